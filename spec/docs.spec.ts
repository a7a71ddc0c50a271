import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { assert } from 'chai';
import { typeErrors } from './support/compile.js';
import { TOOLS_PAGE, blocksIn, filesIn, findAll, withAssertions } from './support/examples.js';

const OUTPUT = 'spec/.build/examples';

describe('the documentation', () => {
  const pages = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs', '.md')];
  const examples = [
    ...blocksIn(pages.filter((page) => page !== TOOLS_PAGE)),
    ...findAll(filesIn('lib', '.ts'), /@example\n(.*?)\*\//gs).map((found) => ({
      ...found,
      text: found.text.replace(/^ *\* ?/gm, ''),
    })),
  ].map(({ place, text }) => ({ place, text, path: `${OUTPUT}/${place.replace(/\W/g, '-')}.ts` }));

  before(() => {
    rmSync(OUTPUT, { recursive: true, force: true });
    mkdirSync(OUTPUT, { recursive: true });
    for (const { path, text } of examples) writeFileSync(path, withAssertions(text));
  });

  for (const { place, path } of examples) {
    it(`is right at ${place}`, async () => {
      await import(pathToFileURL(path).href);
    });
  }

  it('has examples that type-check', () => {
    assert.equal(
      typeErrors(
        examples.map(({ path }) => path),
        'es2023',
        ['node'],
      ),
      '',
    );
  });

  it('links only to files that exist', () => {
    for (const { file, place, text } of findAll(pages, /\]\((?!https?:)([^)#]+)[^)]*\)/g)) {
      assert.isTrue(existsSync(resolve(dirname(file), text)), `${place}: ${text}`);
    }
  });
});
