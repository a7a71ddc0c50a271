// The reads that need no key: by index, by loop and by callback.
import { throws } from 'node:assert';
import { inspect } from 'node:util';
import { assert } from 'chai';
import type { Change, IAggregate, ILinkedListNode } from '../../../lib/index.js';
import { assertSame } from '../fixtures.js';
import { call, type Reading, type Reads } from './reading.js';

const isMap = ({ tag }: Reading) => /^(Sorted|Ranked)Map$|^MapRange$/.test(tag);
const partOfEntries = (reading: Reading, part: number) =>
  isMap(reading) ? reading.elements.map((entry) => (entry as unknown[])[part]) : reading.elements;

const givesAll: Reads[string] = (reading, name) => {
  const array = reading.call(name) as unknown[];
  assert.isTrue(Array.isArray(array));
  reading.assertElements(array);
  // The reads that follow fail if this array is the container's own storage.
  array.fill('overwritten');
};

const givesFirst: Reads[string] = (reading, name) =>
  reading.assertElement(reading.call(name), reading.elements[0]);

/**
 * Calls the member on the source and on a plain array. The two must agree in the result, and in all that the
 * callback got.
 */
const asOnAnArray: Reads[string] = (reading, name) => {
  const { random, elements } = reading;
  const extra = random.pick([['extra'], [undefined], []]);
  const [oddOne, step] = [random.below(elements.length + 2), 1 + random.below(3)];
  const trace = (target: object) => {
    const log: unknown[] = [];
    function callback(this: unknown, ...args: unknown[]) {
      const [element, index, owner] = args.slice(-3) as [unknown, number, unknown];
      log.push(this, args.length, owner === target, index, ...reading.partsOf(element));
      if (name === 'reduce' && args[0] !== extra[0]) log.push(...reading.partsOf(args[0]));
      if (name === 'reduce' || name === 'map') return element;
      const isOdd = name === 'filter' ? index % step === 0 : index === oddOne;
      return isOdd === (name === 'every') ? 0 : 'yes';
    }
    if (name === 'reduce' && elements.length + extra.length === 0) {
      throws(() => call(target, name, callback), TypeError);
      return log;
    }
    const result = call(target, name, callback, ...extra);
    if (name === 'map' || name === 'filter')
      for (const element of result as unknown[]) log.push(...reading.partsOf(element));
    else if (name === 'find' || (name === 'reduce' && elements.length > 0))
      log.push(...reading.partsOf(result));
    else log.push(result);
    return log;
  };
  assertSame(trace(reading.source), trace(elements));
};

function valuesOfNodes(node: unknown, link: 'next' | 'previous') {
  const values: unknown[] = [];
  for (let at = node as ILinkedListNode<unknown> | undefined; at; at = at[link]) values.push(at.value);
  return values;
}

export const READS_BY_INDEX: Reads = {
  size: (reading) => assert.equal(reading.get('size'), reading.rows.length),
  maxSize: (reading) => assert.equal(reading.get('maxSize'), Infinity),
  [Symbol.toStringTag]: (reading) =>
    assert.equal(reading.get(Symbol.toStringTag), reading.tag.replace('MapRange', 'Range')),
  [inspect.custom](reading) {
    const shown = inspect(reading.source, { maxArrayLength: 2 });
    assert.include(shown, `${String(reading.get(Symbol.toStringTag))}(${reading.rows.length}) {`);
    for (const part of reading.tag.startsWith('Interval') ? [] : reading.partsOf(reading.elements[1]))
      if (typeof part === 'number') assert.include(shown, inspect(part));
  },
  '@items': (reading) => reading.assertElements(reading.get('@items')),

  toArray: givesAll,
  toJSON: givesAll,
  first: givesFirst,
  peek: givesFirst,
  last: (reading) => reading.assertElement(reading.call('last'), reading.elements.at(-1)),
  at(reading) {
    const index = reading.anyIndex();
    reading.assertElement(reading.call('at', index), reading.elements.at(index));
  },
  elementAt(reading) {
    const index = Math.abs(reading.anyIndex());
    if (index >= reading.rows.length) throws(() => reading.call('elementAt', index), RangeError);
    else reading.assertElement(reading.call('elementAt', index), reading.elements[index]);
  },
  slice(reading) {
    const start = reading.anyIndex();
    for (const end of [start + 3, reading.anyIndex(), undefined])
      reading.assertElements(reading.call('slice', start, end), reading.elements.slice(start, end));
  },

  [Symbol.iterator]: (reading) => reading.assertElements(reading.source),
  reversed: (reading) => reading.assertElements(reading.call('reversed'), reading.elements.toReversed()),
  unordered(reading) {
    const positionOf = (item: unknown) => reading.elements.indexOf(item);
    const inOrder = (items: Iterable<unknown>) => Array.from(items, positionOf).sort((a, b) => a - b);
    assertSame(inOrder(reading.call('unordered') as unknown[]), inOrder(reading.elements));
  },
  keys: (reading) => assertSame(reading.call('keys') as unknown[], partOfEntries(reading, 0)),
  values: (reading) => assertSame(reading.call('values') as unknown[], partOfEntries(reading, 1)),
  entries: (reading) =>
    assertSame(
      [...(reading.call('entries') as unknown[][])].flat(),
      reading.elements.flatMap((element) => (isMap(reading) ? element : [element, element])),
    ),

  find: asOnAnArray,
  findIndex: asOnAnArray,
  filter: asOnAnArray,
  map: asOnAnArray,
  some: asOnAnArray,
  every: asOnAnArray,
  reduce: asOnAnArray,
  forEach(reading, name) {
    if (!/^(SortedSet|SortedMap|RankedMap)$/.test(reading.tag)) {
      asOnAnArray(reading, name);
      return;
    }
    const log: unknown[] = [];
    function callback(this: unknown, ...args: unknown[]) {
      log.push(this, ...args);
    }
    assert.isUndefined(reading.call(name, callback, 'extra'));
    const keys = partOfEntries(reading, 0);
    assertSame(
      log,
      partOfEntries(reading, 1).flatMap((value, index) => ['extra', value, keys[index], reading.source]),
    );
  },

  firstNode: (reading) => reading.assertElements(valuesOfNodes(reading.get('firstNode'), 'next')),
  lastNode: (reading) => reading.assertElements(valuesOfNodes(reading.get('lastNode'), 'previous').reverse()),
  findNode(reading) {
    const index = reading.random.below(reading.rows.length + 1);
    const seen: unknown[] = [];
    const node = reading.call('findNode', (...args: unknown[]) => seen.push(...args) > index);
    reading.assertElements(seen, reading.elements.slice(0, index + 1));
    reading.assertElements(valuesOfNodes(node, 'next'), reading.elements.slice(index));
  },

  clone(reading) {
    const copy = reading.call('clone') as object;
    assert.strictEqual(copy.constructor, reading.source.constructor);
    reading.assertElements(copy);
  },
  changesSince(reading) {
    const start = reading.random.below(reading.rows.length + 1);
    const gone = reading.elements.slice(start, start + 1 + reading.random.below(reading.rows.length));
    const other = reading.call('clone');
    // The edits among repeats need not be the fewest, so there everything goes.
    const isRepeated = new Set(reading.elements).size < reading.elements.length;
    const [from, elements] = isRepeated ? [0, reading.elements] : [start, gone];
    call(other, 'deleteSlice', from, from + elements.length);
    for (const [type, changes] of Object.entries({
      added: reading.call('changesSince', other),
      removed: call(other, 'changesSince', reading.source),
    })) {
      const all = [...(changes as Change<unknown>[])];
      reading.assertElements(
        all.map(({ item }) => item),
        elements,
      );
      assertSame(
        all.flatMap((change) => [change.type, change.index]),
        elements.flatMap((_, at) => [type, type === 'added' ? from + at : from]),
      );
    }
  },
  aggregate(reading) {
    const joined = reading.call('aggregate', {
      empty: [],
      measure: (element: unknown) => [element],
      combine: (a: unknown[], b: unknown[]) => a.concat(b),
    }) as IAggregate<unknown, unknown[]>;
    reading.assertElements(joined.total());
    reading.assertElements(joined.where(() => true));
  },
};
