import { readFileSync } from 'node:fs';
import { assert } from 'chai';
import { editorReport, typeErrors } from '../support/compile.js';

describe('the published types', () => {
  for (const lib of ['es2022', 'esnext']) {
    it(`infer and refuse as they should under lib ${lib}`, () => {
      assert.equal(typeErrors(['spec/types/consumer.ts'], lib), '');
    });
  }

  const prelude = `import * as lib from 'sorted-collections'; interface User { name: string } declare const users: User[]; declare const byName: (a: User, b: User) => number;`;
  const classes = ['SortedList', 'SortedSet', 'PriorityQueue', 'Deque', 'LinkedList', 'IndexedList'];
  const reportOn = (lines: string[]) => editorReport([prelude, ...lines].join('\n'));

  it('flag a key type that no key provides, and nothing else', () => {
    const flagged = classes.flatMap((name) => [
      `new lib.${name}<User, string>(users, byName);`,
      `new lib.${name}<User, string>(users, (a, b) => a.name.length - b.name.length);`,
      `new lib.${name}<User, string>(users, { comparer: lib.descending });`,
      `new lib.${name}<number, string>([1]);`,
      `export const a${name}: lib.${name}<User, string> = new lib.${name}(users, byName);`,
    ]);
    const sound = classes.flatMap((name) => [
      `new lib.${name}<User, string>(users, { key: (user) => user.name });`,
      `new lib.${name}(users, { key: (user) => user.name, comparer: lib.descending });`,
      `new lib.${name}(users, (a, b) => a.name.length - b.name.length);`,
      `new lib.${name}<User>(users, byName);`,
      `new lib.${name}(['b'], { comparer: new Intl.Collator() });`,
      `new lib.${name}([1], lib.descending);`,
      `new lib.${name}<number>();`,
      `new lib.${name}();`,
      `export const b${name} = <T, K>(all: T[], order: lib.Order<T, K>) => new lib.${name}(all, order);`,
      `export const c${name} = <T>(all: T[], order: lib.Comparison<T>) => new lib.${name}(all, order);`,
    ]);
    const lines = [...flagged, ...sound];
    const { errors, deprecations } = reportOn(lines);
    assert.deepEqual(errors, []);
    assert.deepEqual(
      deprecations.map(({ line }) => lines[line - 1]),
      flagged,
    );
  });

  it('name the remedy where an order is missing, which is no key for a container that takes none', () => {
    const remedies = {
      'pass { key } or a comparer': [
        'new lib.SortedSet(users);',
        'new lib.SortedList([1, null]);',
        `new lib.RankedMap([['a', users[0]!]]);`,
        'export const generic = <T extends User>(all: T[]) => new lib.PriorityQueue(all);',
      ],
      'pass a comparer as the second argument': [
        'new lib.SortedMap<User, number>();',
        'new lib.IntervalSet<User>();',
        'new lib.IntervalMap<User, number>([]);',
        'export const generic = <T extends User>() => new lib.SortedMap<T, number>();',
      ],
    };
    for (const [remedy, lines] of Object.entries(remedies)) {
      const { errors } = reportOn(lines);
      assert.lengthOf(errors, lines.length);
      for (const { text } of errors) assert.include(text, remedy);
    }
  });

  it("name the remedy, in three lines, where a key's type is missing", () => {
    const lines = [...classes.map((name) => `${name}<User>`), 'RankedMap<string, User>'].map(
      (type) => `new lib.${type}([], { key: (user) => user.name });`,
    );
    const { errors } = reportOn(lines);
    assert.lengthOf(errors, lines.length);
    for (const { text } of errors) {
      assert.include(text, 'Add the key type, as in <Item, number>');
      assert.isAtMost(text.split('\n').length, 3);
    }
  });

  it('give that remedy for no other mistake in a key', () => {
    const mistakes = [
      `users, { key: 'name' }`,
      `users, { key: ['name'] }`,
      `users, { key: (user) => user.name || null, comparer: lib.descending }`,
      `users, { key: (user: User) => user.name.at(0), comparer: new Intl.Collator() }`,
      `users, { key: (user) => user, comparer: lib.descending }`,
      `users, { key: (user: User) => user.name, comparer: 'descending' }`,
      `users, { key: (user: { id: number }) => user.id }`,
      `users, { keys: (user: User) => user.name }`,
      `users, 'name'`,
      `[1], { key: (n) => n || null, comparer: lib.descending }`,
    ];
    const lines = mistakes.flatMap((args) => [
      ...classes.map((name) => `new lib.${name}(${args});`),
      `new lib.RankedMap(${args.replace(',', '.entries(),')});`,
    ]);
    lines.push(...classes.map((name) => `new lib.${name}<User, number>([], { key: (user) => user.name });`));
    const { errors } = reportOn(lines);
    assert.deepEqual([...new Set(errors.map(({ line }) => lines[line - 1]))], lines);
    assert.deepEqual(
      errors.filter(({ text }) => text.includes('Add the key type')).map(({ line }) => lines[line - 1]),
      [],
    );
  });

  it('say in each hover of a constructor what it makes, and which options it takes', () => {
    const calls = [...classes, 'SortedMap', 'RankedMap', 'IntervalSet', 'IntervalMap'].flatMap((name) => {
      const types = name.endsWith('Map') ? '<T, T>' : '<T>';
      return [`${name}()`, `${name}(null, lib.descending)`, `${name}${types}()`];
    });
    const { hoverAt } = reportOn([
      `export const all = <T extends string>() => [${calls.map((call) => `new lib.${call}`).join()}];`,
    ]);
    for (const call of calls) assert.match(hoverAt(call), /^Makes a .*options?\s.*`comparer`.*O\(n/s, call);
  });

  it('speak of values in the hovers of the searches of a RankedMap', () => {
    const calls = [
      'lowerBound(1)',
      'upperBound(1)',
      'floor(1)',
      'ceiling(1)',
      'lower(1)',
      'higher(1)',
      'range({})',
    ];
    const { hoverAt } = reportOn(calls.map((call) => `new lib.RankedMap([['a', 1]]).${call};`));
    for (const call of calls) assert.match(hoverAt(call), /whose value/, call);
  });

  it("give the cost of pop order in the hovers of a queue's array methods", () => {
    const calls = ['find', 'findIndex', 'some', 'every', 'filter', 'map'].map((name) => `${name}(Boolean)`);
    const { hoverAt } = reportOn(calls.map((call) => `new lib.PriorityQueue([1]).${call};`));
    for (const call of calls) assert.match(hoverAt(call), /O\(n log n\)/, call);
  });

  it('explain no other class in the hovers of the sorted containers', () => {
    const methods = ['add(1)', 'insertInPlace(1)', 'floor(1)', 'higher(1)', 'range({})', 'deleteSlice()'];
    for (const [name, other] of [
      ['SortedSet', /list|map/i],
      ['SortedList', /set|map/i],
    ] as const) {
      const { hoverAt } = reportOn(methods.map((call) => `new lib.${name}([1]).${call};`));
      for (const call of methods) {
        assert.match(hoverAt(call), /O\(log n\)/, call);
        assert.notMatch(hoverAt(call), other, call);
      }
    }
  });

  it('have no any', () => {
    const declarations = readFileSync('dist/esm/index.d.ts', 'utf8').replace(/\/\*.*?\*\//gs, '');
    assert.include(declarations, 'class SortedSet');
    assert.notMatch(declarations, /\bany\b/);
  });
});
