test('layout',
  executable('test-layout', 'test-layout.c', dependencies: [layout_dep, scratch_dep]),
  env: test_env,
  protocol: 'tap',
  args: ['--tap'],
  timeout: 300,
)
