import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { assert } from 'chai';
import ts from 'typescript';
import * as library from '../lib/index.js';
import { typeErrors } from './support/compile.js';

const OUTPUT = 'spec/.build/examples';

const filesIn = (folder: string, ending: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`);

function findAll(files: string[], pattern: RegExp) {
  return files.flatMap((file) => {
    const text = readFileSync(file, 'utf8');
    return [...text.matchAll(pattern)].map((match) => ({
      file,
      place: `${file}:${text.slice(0, match.index).split('\n').length}`,
      text: match[1],
    }));
  });
}

/** Turns `expression; // => value` and `expression; // throws Class` into assertions. */
function withAssertions(code: string) {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest);
  const statements = source.statements.map((statement) => {
    const text = statement.getText(source);
    const claim = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(statement.end));
    if (!claim) return text;
    const expression = text.slice(0, -1);
    return claim[1] === '=>'
      ? `assert.deepStrictEqual(${expression}, ${claim[2]});`
      : `assert.throws(() => ${expression}, ${claim[2]});`;
  });
  const imports = code.includes("from 'sorted-collections'")
    ? ''
    : `import { ${Object.keys(library).join(', ')} } from 'sorted-collections';`;
  return ["import assert from 'node:assert';", imports, ...statements].join('\n');
}

describe('the documentation', () => {
  const pages = [
    'README.md',
    'CONTRIBUTING.md',
    ...filesIn('docs', '.md').filter((file) => !file.endsWith('.api.md')),
  ];
  const examples = [
    ...findAll(pages, /^```ts\n(.*?)^```/gms),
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

  for (const { place, path, text } of examples) {
    it(`is right at ${place}`, async () => {
      const claims = text.match(/\/\/ (=>|throws) /g) ?? [];
      assert.isNotEmpty(claims, 'an example shows a result');
      assert.lengthOf(
        readFileSync(path, 'utf8').match(/^assert\./gm) ?? [],
        claims.length,
        'every result is checked',
      );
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
