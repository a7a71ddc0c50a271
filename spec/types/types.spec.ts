import { readFileSync, readdirSync } from 'node:fs';
import { assert } from 'chai';
import { typeErrors } from '../support/compile.js';

describe('the published types', () => {
  for (const lib of ['es2022', 'esnext']) {
    it(`infer and refuse as they should under lib ${lib}`, () => {
      assert.equal(typeErrors(['spec/types/consumer.ts'], lib), '');
    });
  }

  it('have no any', () => {
    const files = readdirSync('dist/esm', { recursive: true, encoding: 'utf8' }).filter((file) =>
      file.endsWith('.d.ts'),
    );
    assert.isAbove(files.length, 10);
    for (const file of files) {
      assert.notMatch(readFileSync(`dist/esm/${file}`, 'utf8').replace(/\/\*.*?\*\//gs, ''), /\bany\b/, file);
    }
  });
});
