export default {
  testRunner: 'mocha',
  testRunnerNodeArgs: ['--import=tsx', '--no-experimental-require-module', '--max-old-space-size=1024'],
  mochaOptions: {
    'no-config': true,
    spec: ['spec/{algorithms,containers,heap,ordering,promises,tree}/*.spec.ts'],
    // A surviving mutant runs every test that reaches it, so the slowest are left out. That can only lower the score.
    ignore: ['spec/promises/retention.spec.ts'],
    grep: '^(?!.*(a million|over streams|among other tools|under a key and a comparer (is unchanged|stays sound)))',
  },
  mutate: ['lib/**/*.ts'],
  // Code that runs while a file loads would need the whole suite for each mutant.
  ignoreStatic: true,
  incremental: true,
  ignorePatterns: ['perf', 'dist', 'reports', 'spec/consumers'],
  reporters: ['progress-append-only', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportMutants: false, reportTests: false },
  timeoutMS: 2500,
  concurrency: 2,
};
