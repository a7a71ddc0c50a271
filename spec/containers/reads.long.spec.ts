// What a read does depends on the container, on the columns of its storage, and on the member. These tests
// cross all three.
import { assert } from 'chai';
import * as library from '../../lib/index.js';
import { ascending, descending, type Comparer, type Comparison, type IInterval } from '../../lib/index.js';
import { containers, withRunLimit } from '../support/fixtures.js';
import { keyKinds, type KeyKind } from '../support/key-kinds.js';
import { Random, upTo } from '../support/random.js';
import { assertReads } from '../support/reads/check.js';
import { Reading, call, type Contents, type Row } from '../support/reads/reading.js';

/**
 * The ranks of the fixtures start here, so that no key equals an index. They span the rare bigints of each
 * kind.
 */
const LOWEST = 1000;
const RANKS = 90;

/** Keys of one kind, and a comparer that puts them in the order of their ranks. */
interface Keys {
  keyAt: (rank: number) => unknown;
  comparer: Comparison<unknown> | undefined;
}

function keysOf({ make, key, order }: KeyKind, isReversed: boolean): Keys {
  const comparer = (key ? (order as { comparer?: unknown }).comparer : order) as
    Comparison<unknown> | undefined;
  const keyAt = (rank: number) => (key ? key(make(rank)) : make(rank));
  if (!isReversed) return { keyAt, comparer };
  const given = comparer ?? (ascending as Comparison<unknown>);
  const reversed: Comparison<unknown> =
    'reversed' in given ? (given as Comparer<unknown>).reversed() : (a, b) => given(b, a);
  return {
    keyAt: (rank) => keyAt(2 * LOWEST + RANKS - rank),
    comparer: given === descending ? undefined : reversed,
  };
}

/**
 * A class with a way to store keys in it. An item, its key and its value all differ, unless the keys are
 * bare.
 */
interface Layout {
  name: string;
  keepsTies: boolean;
  isOrdered: boolean;
  make: (elements: unknown[], comparer: Keys['comparer']) => object;
  elementOf: (key: unknown, serial: number, keyAfter: unknown) => unknown;
  insert: (container: object, element: unknown) => unknown;
  isEntry?: true;
}

const keyOfItem = (item: unknown) => (item as { key: unknown }).key;
const setEntry: Layout['insert'] = (map, entry) => call(map, 'set', ...(entry as unknown[]));
const addInterval: Layout['insert'] = (container, interval) => call(container, 'addAll', [interval]);

const layouts: Layout[] = [
  ...containers.flatMap(({ name, make, ordered, unique }) => {
    // A sequence is filled from the front, so that its storage does not start at slot 0.
    const insert: Layout['insert'] = (container, item) => call(container, ordered ? 'add' : 'unshift', item);
    const shared = { keepsTies: !unique, isOrdered: ordered, insert };
    return [
      { ...shared, name: `a ${name} of bare keys`, make, elementOf: (key: unknown) => key },
      {
        ...shared,
        name: `a ${name} with a key`,
        make: (items: unknown[], comparer: Keys['comparer']) => make(items, { key: keyOfItem, comparer }),
        elementOf: (key: unknown, serial: number) => ({ key, serial }),
      },
    ];
  }),
  {
    name: 'a SortedMap',
    keepsTies: false,
    isOrdered: true,
    isEntry: true,
    make: (entries, comparer) => new library.SortedMap(entries as never[], { comparer }),
    elementOf: (key, serial) => [key, `value ${serial}`],
    insert: setEntry,
  },
  ...[undefined, keyOfItem].map((key): Layout => ({
    name: key ? 'a RankedMap with a key' : 'a RankedMap of bare values',
    keepsTies: true,
    isOrdered: true,
    isEntry: true,
    make: (entries, comparer) => new library.RankedMap(entries as never[], { key, comparer }),
    elementOf: (score, serial) => [`id ${serial}`, key ? { key: score } : score],
    insert: setEntry,
  })),
  {
    name: 'an IntervalSet',
    keepsTies: false,
    isOrdered: true,
    make: (intervals, comparer) => new library.IntervalSet(intervals as never[], { comparer }),
    elementOf: (start, _, end) => ({ start, end }),
    insert: addInterval,
  },
  {
    name: 'an IntervalMap',
    keepsTies: false,
    isOrdered: true,
    make: (intervals, comparer) => new library.IntervalMap(intervals as never[], { comparer }),
    elementOf: (start, serial, end) => ({ start, end, value: `value ${serial}` }),
    insert: addInterval,
  },
];

/** A container of `size` elements, filled by its constructor or one by one, with what it should then hold. */
function fixture(layout: Layout, keys: Keys, size: number, random: Random) {
  const hasIntervals = layout.name.includes('Interval');
  const ranksOfKeys = new Map<unknown, number>();
  const keyAt = (rank: number) => {
    const key = keys.keyAt(rank);
    ranksOfKeys.set(key, rank);
    return key;
  };
  let serial = 0;
  const rowAt = (rank: number): Row => {
    const key = keyAt(rank);
    return { key, rank, element: layout.elementOf(key, serial++, hasIntervals && keyAt(rank + 1)) };
  };
  // Intervals that touch would be joined.
  const all = upTo(RANKS).filter((offset) => !hasIntervals || offset % 2 === 0);
  const ranks = random.shuffled(all).slice(0, size);
  if (layout.keepsTies && size > 1) ranks.push(...ranks.slice(0, 3));
  const rows = ranks.map((offset) => rowAt(LOWEST + offset));
  const elements = rows.map(({ element }) => element);
  const isLoaded = random.below(2) === 0;
  const source = layout.make(isLoaded ? elements : [], keys.comparer);
  if (!isLoaded)
    for (const element of layout.isOrdered ? elements : elements.toReversed()) layout.insert(source, element);
  const ranksOf = (interval: unknown) => {
    const { start, end, value = true } = interval as IInterval<unknown> & { value?: unknown };
    return [ranksOfKeys.get(start), ranksOfKeys.get(end), value];
  };
  const contents: Contents = {
    rows: layout.isOrdered ? rows.toSorted((a, b) => a.rank - b.rank) : rows,
    random,
    stranger: () => rowAt(LOWEST - 2 + random.below(RANKS + 4)),
    partsOf: hasIntervals ? ranksOf : layout.isEntry && ((entry) => entry as unknown[]),
    keyAt,
  };
  return { source, contents };
}

/** Runs `check` on a fixture for each kind of key, up and down. */
function forEachKind(layout: Layout, size: number, check: (source: object, contents: Contents) => void) {
  keyKinds.forEach((kind, salt) => {
    for (const isReversed of [false, true]) {
      try {
        const { source, contents } = fixture(layout, keysOf(kind, isReversed), size, new Random(salt + size));
        check(source, contents);
      } catch (error) {
        if (error instanceof Error) error.message += ` (under ${kind.name}${isReversed ? ', reversed' : ''})`;
        throw error;
      }
    }
  });
}

for (const layout of layouts) {
  describe(`every read of ${layout.name}, and of its ranges`, () => {
    it('is right when it is empty', () => forEachKind(layout, 0, assertReads));
    it('is right with one element', () => forEachKind(layout, 1, assertReads));
    it('is right with one run', () => forEachKind(layout, 7, assertReads));
    it('is right with several runs', () => withRunLimit(8, () => forEachKind(layout, 60, assertReads)));

    if (layout.keepsTies) return;

    it('carries on past its last key when the callback changes it, across several runs', () => {
      const carriesOn = (method: string) => (source: object, contents: Contents) => {
        const reading = new Reading(source, contents, () => assert.fail());
        const seen: unknown[] = [];
        // Each call removes the element after the one that it was given.
        call(source, method, (first: unknown, second: unknown) => {
          seen.push(layout.isEntry && method === 'forEach' ? [second, first] : first);
          call(source, 'deleteAt', seen.length);
        });
        reading.assertElements(
          seen,
          reading.elements.filter((_, index) => index % 2 === 0),
        );
      };
      withRunLimit(4, () =>
        ['forEach', 'map'].forEach((method) => forEachKind(layout, 12, carriesOn(method))),
      );
    });
  });
}

describe('every read of a Deque', () => {
  it('is right across pages', () => {
    const layout = layouts.find(({ name }) => name === 'a Deque with a key') as Layout;
    const { source, contents } = fixture(layout, keysOf(keyKinds[0], false), RANKS, new Random());
    const more = upTo(5000).map(contents.stranger);
    for (const { element } of more) layout.insert(source, element);
    assertReads(source, { ...contents, rows: [...more.reverse(), ...contents.rows] });
  });
});
