import { readFileSync, readdirSync } from 'node:fs';
import ts from 'typescript';
import * as library from '../../lib/index.js';

/** Its examples need other packages, so they run with the consumers. */
export const TOOLS_PAGE = 'docs/tools.md';

export const filesIn = (folder: string, ending: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`);

export function findAll(files: string[], pattern: RegExp) {
  return files.flatMap((file) => {
    const text = readFileSync(file, 'utf8');
    return [...text.matchAll(pattern)].map((match) => ({
      file,
      place: `${file}:${text.slice(0, match.index).split('\n').length}`,
      text: match[1],
    }));
  });
}

export const blocksIn = (pages: string[]) => findAll(pages, /^```ts\n(.*?)^```/gms);

/** A program in which `expression; // => value` and `expression; // throws Class` are assertions. */
export function withAssertions(code: string) {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest);
  let unchecked = code.match(/\/\/ (=>|throws) /g)?.length ?? 0;
  if (unchecked === 0) throw new Error(`This example shows no result:\n${code}`);
  const statements = source.statements.map((statement) => {
    const text = statement.getText(source);
    const claim = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(statement.end));
    if (!claim) return text;
    unchecked--;
    const expression = text.slice(0, -1);
    return claim[1] === '=>'
      ? `assert.deepStrictEqual(${expression}, ${claim[2]});`
      : `assert.throws(() => ${expression}, ${claim[2]});`;
  });
  if (unchecked > 0) throw new Error(`A result in this example is not on a top-level statement:\n${code}`);
  // Node adds `default` to the names of the CommonJS build.
  const names = Object.keys(library).filter((name) => name !== 'default');
  const imports = code.includes("from 'sorted-collections'")
    ? ''
    : `import { ${names.join(', ')} } from 'sorted-collections';`;
  return ["import assert from 'node:assert';", imports, ...statements].join('\n');
}
