// Lets assertions on containers fail in the workers of four test runners, and reads what each reports.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const here = import.meta.dirname;
/** A runner starts workers only for more than one file. */
const FILES = ['a.failing.test.cjs', 'b.failing.test.cjs'];
const FAILURES = 16 * FILES.length;

interface JestReport {
  testResults: { assertionResults: { failureMessages: string[] }[] }[];
}

const failuresInJson = (output: string) =>
  (JSON.parse(output) as JestReport).testResults.flatMap(({ assertionResults }) =>
    assertionResults.flatMap(({ failureMessages }) => failureMessages),
  );

const JEST = [
  '../node_modules/jest/bin/jest.js',
  '--no-cache',
  '--config={"transform":{},"testRegex":"failing.test.cjs$"}',
  '--json',
];

/** Each runner's arguments, and how to cut its output into one report for each failure. */
const runners: Record<string, [args: string[], failuresIn: (output: string) => string[]]> = {
  'Jest, in workers': [[...JEST, '--maxWorkers=2'], failuresInJson],
  'Jest, in one process': [[...JEST, '--runInBand'], failuresInJson],
  Vitest: [
    ['../node_modules/vitest/vitest.mjs', 'run', '--globals', '--reporter=tap-flat', ...FILES],
    (output) => output.split(/^not ok /m).slice(1),
  ],
  'node --test': [
    ['--test', '--test-reporter=tap', ...FILES],
    (output) => output.split(/^not ok /m).slice(1),
  ],
  Mocha: [
    [join(here, '../../node_modules/mocha/bin/mocha.js'), '--no-config', '--parallel', '--jobs=2', ...FILES],
    (output) =>
      output
        .slice(output.indexOf(' failing\n'))
        .split(/^ {2}\d+\) /m)
        .slice(1),
  ],
};

/** `folder` has the package installed. */
export function checkFailureReports(folder: string) {
  for (const file of FILES) copyFileSync(join(here, 'failing.cjs'), join(folder, file));
  for (const [name, [args, failuresIn]] of Object.entries(runners)) {
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    const failures = stdout === '' ? [] : failuresIn(stdout);
    assert.equal(
      failures.length,
      FAILURES,
      `${name} reported ${failures.length} failures:\n${stderr}${stdout}`,
    );
    for (const failure of failures)
      assert.match(failure, /111111[^]*222222|222222[^]*111111/, `${name}: ${failure}`);
    console.log(`${name} reports each failed assertion, with both sides`);
  }
  for (const file of FILES) rmSync(join(folder, file));
}
