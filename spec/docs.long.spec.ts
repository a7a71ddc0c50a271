import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { assert } from 'chai';
import { typeErrors } from './support/compile.js';
import { TOOLS_PAGE, blocksIn, filesIn, findAll, withAssertions } from './support/examples.js';

const OUTPUT = 'spec/.build/examples';

describe('the documentation', () => {
  const pages = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs', '.md')];
  const examples = [
    ...blocksIn(pages.filter((page) => page !== TOOLS_PAGE && !page.startsWith('docs/api/'))),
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

  it('links only to files that the package carries, and to headings that they have', () => {
    const listing = execFileSync('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], {
      encoding: 'utf8',
    });
    const [{ files }] = JSON.parse(listing) as [{ files: { path: string }[] }];
    const packed = files.map(({ path }) => path);
    assert.includeMembers(packed, pages);
    for (const { file, place, text } of findAll(pages, /\]\((?!https?:)([^)]+)\)/g)) {
      const [path, anchor] = text.split('#') as [string, string?];
      const target = path === '' ? file : join(dirname(file), path);
      assert.include(packed, target, place);
      if (anchor === undefined || file.startsWith('docs/api/')) continue;
      const anchors = findAll([target], /^#+ (.*)/gm).map((heading) =>
        heading.text
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
      assert.include(anchors, anchor, place);
    }
  });
});
