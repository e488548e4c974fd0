test('run-script', find_program('test-run.sh'), args: files('../../run'), protocol: 'tap')
