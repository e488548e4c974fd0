foreach name : ['answer', 'layer']
  test('app-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [sketch_dep, app_dep]),
    args: ['--tap'],
    protocol: 'tap',
    env: test_env,
    timeout: 300,
  )
endforeach
