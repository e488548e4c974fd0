sketch_dep = declare_dependency(
  link_with: static_library('sketch', 'sketch.c', dependencies: [random_problem_dep, render_dep]),
  dependencies: [random_problem_dep, render_dep],
)

picture_tests = {
  'words': [],
  'why': [],
  'scene': [],
  'plot': [],
  'export': [scratch_dep],
  'answer': [app_dep],
}

foreach name, more : picture_tests
  test('picture-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [sketch_dep, more]),
    args: ['--tap'],
    protocol: 'tap',
    env: test_env,
    timeout: 300,
  )
endforeach
