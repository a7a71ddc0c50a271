import { assert } from 'chai';
import { SortedList, SortedSet, isSorted, sorted } from '../../lib/index.js';
import { stringCode } from '../../lib/ordering/text-codes.js';
import { addEach, assertSame, callsOf, withRunLimit } from '../support/fixtures.js';
import { assertSound, keysReadIn, runsOf, treeOf } from '../support/invariants.js';
import { Random, upTo } from '../support/random.js';

describe('the codes of texts', () => {
  it('neither code a full run of long texts again, nor split it again, for each add and pop beside it', () => {
    const url = (rank: number) => `https://example.com/catalogue/${String(rank).padStart(5, '0')}`;
    for (const urls of [upTo(256).map(url), upTo(256).map(() => url(1)), upTo(127).map(url)]) {
      for (const added of [url(300), 'https://example.org/', 'z']) {
        const list = new SortedList(urls);
        const runs = new Set<object>();
        const encodings = callsOf(treeOf(list).coder, 'encode', () => {
          for (let step = 0; step < 200; step++) {
            for (const run of runsOf(treeOf(list.add(added)))) runs.add(run.identity);
            assert.equal(list.pop(), added);
          }
        });
        assert.isBelow(encodings, 200 * 5);
        assert.isBelow(runs.size, 8);
      }
    }
  });

  const serviceKeys: Record<string, (rank: number) => unknown> = {
    paths: (rank) => `${['orders', 'users', 'invoices'][rank % 3]}/organisation_${rank % 7}/${rank}`,
    timestamps: (rank) => new Date(1.75e12 + rank * 997).toISOString(),
    Cyrillic: (rank) =>
      `привет${rank.toString(16).replace(/./g, (digit) => 'абвгдежзиклмнопр'[parseInt(digit, 16)])}`,
    CJK: (rank) => `東京都${String.fromCharCode(0x4e00 + (rank % 50), 0x4e00 + rank)}`,
    bytes: (rank) => Uint8Array.of(...upTo(13), rank >> 8, rank),
    bigints: (rank) => 2n ** 62n + BigInt(rank) * 4096n,
  };

  for (const [name, make] of Object.entries(serviceKeys)) {
    it(`find ${name} by reading few keys, however they come`, () => {
      const keys = new Random().shuffled(upTo(3000)).map(make);
      const inOrder = sorted(keys);
      for (const set of [
        new SortedSet(keys),
        new SortedSet(inOrder),
        ...[keys, inOrder, inOrder.toReversed()].map((feed) => addEach(new SortedSet<unknown>(), feed)),
      ]) {
        assertSound(set);
        // One stored key confirms a match. Without codes it would take seven. These bytes share more than a
        // code holds, so each of the five or six runs on the way down gives one too.
        const reads = keysReadIn(set, () => assert.isTrue(keys.every((key) => set.has(key))));
        assert.isBelow(reads / keys.length, name === 'bytes' ? 8 : 2);
      }
    });
  }

  it('give a string a code that rises with each unit, at every position', () => {
    for (const position of upTo(7)) {
      const codeOf = (text: string) => stringCode(`skip${text}`, 4);
      const stem = 'm'.repeat(position);
      const codes = upTo(0x10000).map((unit) => codeOf(stem + String.fromCharCode(unit)));
      const rises = codes.filter((code, unit) => code > (codes[unit - 1] ?? codeOf(stem))).length;
      assert.isTrue(
        isSorted([
          ...codes,
          codeOf(`${'m'.repeat(Math.max(0, position - 1))}${position ? 'n' : '\uffff\0'}`),
        ]),
      );
      assert.equal(rises, [0x10000, 11_149, 129][Math.max(0, position - 4)]);
      assert.isTrue(Number.isSafeInteger(codes.at(-1)));
    }
  });

  it('find the first of the ties of a text, wherever they end', () => {
    for (const ties of upTo(9).slice(1)) {
      const rows = upTo(ties).map((serial) => ({ serial, name: 'same' }));
      const list = new SortedList<(typeof rows)[0], string>([], { key: (row) => row.name });
      for (const row of [{ serial: -1, name: 'a' }, ...rows]) list.add(row);
      assert.strictEqual(list.get('same'), rows[0]);
    }
  });

  it('find every bound among texts whose ties span runs, for keys with and without their stem', () => {
    const texts = upTo(30).map((index) => `b/m${Math.floor(index / 6)}`);
    withRunLimit(4, () => {
      const list = new SortedList(texts);
      for (const key of [...texts, '', 'a/zzz', 'b', 'b/a9', 'b/m', 'b/z0', 'c', 'c/a0']) {
        assertSame(
          [list.lowerBound(key), list.upperBound(key)],
          [texts.filter((text) => text < key).length, texts.filter((text) => text <= key).length],
        );
        assertSound(new SortedSet(texts).add(key));
      }
    });
  });

  it('skip the stem of texts that come one by one, in any order', () => {
    const ids = upTo(100).map((id) => `tenant/0042/${1000 + id}`);
    for (const arrivals of [ids, ids.toReversed(), new Random().shuffled(ids)])
      assert.isAtLeast(runsOf(treeOf(addEach(new SortedSet<string>(), arrivals)))[0].stemLength, 12);
  });

  it('need no comparer for ascending strings', () => {
    const ids = upTo(1000).map(String);
    const set = new SortedSet(ids);
    assert.equal(
      callsOf(treeOf(set).coder.ordering, 'comparison', () => assert.isTrue(ids.every((id) => set.has(id)))),
      0,
    );
  });
});
