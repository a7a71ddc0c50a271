// Runs the page on other tools, and the checks under test runners, against the installed package.
import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { typeErrors } from '../support/compile.js';
import { TOOLS_PAGE, blocksIn, findAll, withAssertions } from '../support/examples.js';
import { checkFailureReports } from './runners.js';

const here = import.meta.dirname;
const folder = join(here, '.build');
const run = (...args: string[]) => execFileSync(process.execPath, args, { cwd: folder, stdio: 'inherit' });

rmSync(folder, { recursive: true, force: true });
cpSync(process.argv[2], join(folder, 'node_modules/sorted-collections'), { recursive: true });
writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');

const examples = blocksIn([TOOLS_PAGE]).map(({ place, text }) => {
  const path = join(folder, `${place.replace(/\W/g, '-')}.ts`);
  writeFileSync(path, withAssertions(text));
  return path;
});
const errors = typeErrors(examples, 'es2023.full', ['node']);
if (errors) throw new Error(errors);
for (const path of examples) run('--import=tsx', path);
console.log(`the ${examples.length} examples of ${TOOLS_PAGE} are right`);

copyFileSync(join(here, 'equality.cjs'), join(folder, 'equality.test.cjs'));
findAll([TOOLS_PAGE], /^```js\n(.*?)^```/gms).forEach(({ text }, index) => {
  writeFileSync(join(folder, `page-${index}.test.cjs`), text);
});
run('../node_modules/jest/bin/jest.js', '--runInBand', '--config={"transform":{},"testRegex":"test.cjs$"}');
run('../node_modules/vitest/vitest.mjs', 'run', '--globals', '--no-file-parallelism');
checkFailureReports(folder);
