// The reads that take an item, a key, bounds or another set.
import { assert } from 'chai';
import type { IComparer } from '../../../lib/index.js';
import { assertSame } from '../fixtures.js';
import { call, type Reading, type Reads, type Row } from './reading.js';

const countBefore = ({ rows }: Reading, rank: number) => rows.filter((row) => row.rank < rank).length;
const firstTie = ({ rows }: Reading, { rank }: Row) => rows.findIndex((row) => row.rank === rank);
const keyOfEntry = ({ element }: Row) => (element as unknown[])[0];

/** A check that is made for several probes, because each finds only one thing. */
const probing =
  (check: (reading: Reading, name: string, probe: Row) => void): Reads[string] =>
  (reading, name) => {
    for (let count = 0; count < 3; count++) check(reading, name, reading.probe());
  };

/** What `has` and `indexOf` take for `probe`, and the index that they should match. */
function matchOf(reading: Reading, probe: Row): [unknown, number] {
  const { tag, rows, elements } = reading;
  if (tag === 'SortedSet') return [probe.element, firstTie(reading, probe)];
  if (tag === 'SortedMap') return [probe.key, firstTie(reading, probe)];
  if (tag === 'RankedMap') return [keyOfEntry(probe), rows.map(keyOfEntry).indexOf(keyOfEntry(probe))];
  return [probe.element, elements.indexOf(probe.element)];
}

/**
 * A search that gives the element `offset` places from the first of the key's ties, or from the first after
 * them.
 */
const neighbour = (afterTies: boolean, offset: number) =>
  probing((reading, name, { key, rank }) =>
    reading.assertElement(
      reading.call(name, key),
      reading.elements[countBefore(reading, rank + Number(afterTies)) + offset],
    ),
  );

const bound = (afterTies: boolean) =>
  probing((reading, name, { key, rank }) =>
    assert.equal(reading.call(name, key), countBefore(reading, rank + Number(afterTies))),
  );

/**
 * Calls a method of set algebra with a part of the set and perhaps a stranger. `expected` gets the rows of
 * each region.
 */
const algebra =
  (expected: (onlyHere: Row[], inBoth: Row[], onlyThere: Row[]) => Row[] | boolean): Reads[string] =>
  (reading, name) => {
    const { rows, random } = reading;
    const [start, end] = [0, rows.length].map((edge) =>
      random.below(2) ? edge : random.below(rows.length + 1),
    );
    const extra = random.below(2) ? [reading.contents.stranger()] : [];
    const operand = reading.call('clone');
    call(operand, 'deleteSlice', end);
    call(operand, 'deleteSlice', 0, start);
    for (const { element } of extra) call(operand, 'add', element);
    const isInBoth = (row: Row, index: number) =>
      (index >= start && index < end) || row.rank === extra[0]?.rank;
    const wanted = expected(
      rows.filter((row, index) => !isInBoth(row, index)),
      rows.filter(isInBoth),
      extra.filter((row) => firstTie(reading, row) < 0),
    );
    const result = reading.call(name, operand);
    if (typeof wanted === 'boolean') assert.strictEqual(result, wanted);
    else
      reading.assertElements(
        result,
        wanted.sort((a, b) => a.rank - b.rank).map(({ element }) => element),
      );
  };

export const READS_BY_KEY: Reads = {
  comparer: probing((reading, name, probe) => {
    const other = reading.probe();
    const order = (reading.get(name) as IComparer<unknown>).compare(probe.key, other.key);
    assert.equal(Math.sign(order), Math.sign(probe.rank - other.rank));
  }),
  range(reading) {
    const { bounds, rows } = reading.anyBounds();
    reading.checkRange(reading.call('range', bounds) as object, rows);
  },

  has: probing((reading, name, probe) => {
    const [argument, index] = matchOf(reading, probe);
    assert.strictEqual(reading.call(name, argument), index >= 0);
  }),
  indexOf: probing((reading, name, probe) => {
    const [argument, index] = matchOf(reading, probe);
    assert.strictEqual(reading.call(name, argument), index);
  }),
  get: probing((reading, name, probe) => {
    if (reading.tag.endsWith('Map')) {
      const [key, index] = matchOf(reading, probe);
      assertSame([reading.call(name, key)], [(reading.elements[index] as unknown[] | undefined)?.[1]]);
    } else {
      reading.assertElement(reading.call(name, probe.key), reading.elements[firstTie(reading, probe)]);
    }
  }),
  hasKey: probing((reading, name, probe) =>
    assert.strictEqual(reading.call(name, probe.key), firstTie(reading, probe) >= 0),
  ),
  count: probing((reading, name, { key, rank }) =>
    assert.equal(reading.call(name, key), countBefore(reading, rank + 1) - countBefore(reading, rank)),
  ),

  lowerBound: bound(false),
  upperBound: bound(true),
  lower: neighbour(false, -1),
  floor: neighbour(true, -1),
  ceiling: neighbour(false, 0),
  higher: neighbour(true, 0),
  partitionPoint: probing((reading, name, { rank }) => {
    const passes = (element: unknown) => {
      const parts = reading.partsOf(element);
      const row = reading.rows.find((each) =>
        reading.partsOf(each.element).every((part, at) => part === parts[at]),
      );
      return (row ?? assert.fail('The predicate got no element.')).rank < rank;
    };
    assert.equal(reading.call(name, passes), countBefore(reading, rank));
  }),

  union: algebra((here, both, there) => [...here, ...both, ...there]),
  intersection: algebra((_, both) => both),
  difference: algebra((here) => here),
  symmetricDifference: algebra((here, _, there) => [...here, ...there]),
  isSubsetOf: algebra((here) => here.length === 0),
  isSupersetOf: algebra((_here, _both, there) => there.length === 0),
  isDisjointFrom: algebra((_, both) => both.length === 0),
};
