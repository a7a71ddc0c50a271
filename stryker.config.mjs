// A surviving mutant runs every test that reaches it, so the slowest are left out. That can only lower the
// score.
const skipped = [
  'a million',
  'over streams',
  '(under a key and a comparer|under by and thenBy) (is unchanged|gives the same|stays sound)',
  'gives the same when user code reads',
  'stays sound when user code adds',
];

// Stryker stops with an error if it tries to mutate the name of a member such as '@read'.
const shouldIgnore = (path) => (path.isStringLiteral() && path.key === 'key' ? 'It is a name.' : undefined);
export const strykerPlugins = [{ kind: 'Ignore', name: 'member names', value: { shouldIgnore } }];

export default {
  plugins: ['@stryker-mutator/*', './stryker.config.mjs'],
  ignorers: ['member names'],
  testRunner: 'mocha',
  testRunnerNodeArgs: ['--import=tsx', '--no-experimental-require-module', '--max-old-space-size=1024'],
  mochaOptions: {
    'no-config': true,
    // The tests that catch most come first, as the first failure ends a mutant's run.
    spec: [
      // Mocha expands braces only in a pattern that also has a star.
      ...['scans', 'edited', 'reads.long'].map((name) => `spec/containers/${name}.spec.ts`),
      'spec/ordering/sort.spec.ts',
      'spec/models/*.spec.ts',
      'spec/{tree,heap}/*.spec.ts',
      'spec/{algorithms,containers,ordering,promises}/*.spec.ts',
    ],
    ignore: ['spec/promises/{retention,memory.long}.spec.ts'],
    grep: `^(?!.*(${skipped.join('|')}))`,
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
