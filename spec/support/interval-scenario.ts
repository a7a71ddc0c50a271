import { assert } from 'chai';
import { IntervalMap, IntervalSet, type IInterval, type IIntervalEntry } from '../../lib/index.js';
import { applyChanges } from './changes.js';
import { assertSame } from './fixtures.js';
import { checkTreeOrder, checkTreeStructure, freezeShared, treeOf } from './invariants.js';
import type { Model, Scenario } from './model.js';
import { upTo } from './random.js';
import { sharedTotals } from './shared-totals.js';

type Element = IInterval<unknown> & { value?: unknown };
/** An interval by the ranks of its ends. In a set, the value is `true`. */
type Ranks = [start: number, end: number, value: unknown];

/** `cells` has the value of each unit from one rank to the next, or `undefined` for a gap. */
interface Member {
  container: IntervalMap<unknown, unknown>;
  cells: unknown[];
}

const VALUES = [0, '', false, true, null, NaN, 'a'];
const MOST_MEMBERS = 4;

/** The longest stretches of one value among the cells `from..to-1`, gaps among them. */
function stretchesOf(cells: unknown[], from = 0, to = cells.length) {
  const stretches: Ranks[] = [];
  for (let rank = from; rank < to; rank++) {
    if (rank > from && Object.is(cells[rank], cells[rank - 1])) stretches[stretches.length - 1][1]++;
    else stretches.push([rank, rank + 1, cells[rank]]);
  }
  return stretches;
}

const intervalsOf = (cells: unknown[]) => stretchesOf(cells).filter(([, , value]) => value !== undefined);

/** A forest of interval sets or maps, each against an array of cells. Whatever they share is frozen. */
export function intervalScenario(model: Model, isMap: boolean): Scenario {
  const { random, kind, ranks } = model;
  const ranksOfKeys = new Map<unknown, number>();
  function keyAt(rank: number) {
    // Among integers, the outermost keys are infinite.
    const isInfinite = kind.name === 'integers' && (rank === 0 || rank === ranks);
    const key = isInfinite ? (rank - 1) * Infinity : model.keyOf(model.entry(rank));
    ranksOfKeys.set(key, rank);
    return key;
  }
  const ranksOf = (element: Element | undefined) =>
    element && [
      ranksOfKeys.get(element.start),
      ranksOfKeys.get(element.end),
      'value' in element ? element.value : true,
    ];
  const anyValue = () => (isMap ? random.pick(VALUES) : true);
  function anyStretch(widest = random.below(12) ? 4 : ranks / 6) {
    const start = random.below(ranks + 1);
    return [start, Math.min(ranks, start + random.below(widest))];
  }

  const order = kind.key ? { comparer: (kind.order as { comparer?: never }).comparer } : kind.order;
  const Class = (isMap ? IntervalMap : IntervalSet) as typeof IntervalMap;
  const members: Member[] = [
    { container: new Class<unknown, unknown>([], order), cells: upTo(ranks).map(() => undefined) },
  ];
  const readTotals = sharedTotals<Element>(random, (element) => ranksOf(element) ?? []);
  const onAny = (action: (member: Member, other: Member) => void) => () =>
    action(random.pick(members), random.pick(members));
  function plant(container: unknown, cells: unknown[]) {
    members.push({ container: container as Member['container'], cells });
    if (members.length > MOST_MEMBERS) verify(members.splice(random.below(MOST_MEMBERS), 1)[0]);
    for (const member of members) freezeShared(treeOf(member.container));
  }

  function set({ container, cells }: Member) {
    const [[start, end], value] = [anyStretch(), anyValue()];
    if (container instanceof IntervalSet) container.add(keyAt(start), keyAt(end));
    else container.set(keyAt(start), keyAt(end), value);
    cells.fill(value, start, end);
  }

  function addBatch({ container, cells }: Member) {
    const batch = upTo(random.below(6)).map((): Ranks => [...(anyStretch() as [number, number]), anyValue()]);
    container.addAll(batch.map(([start, end, value]) => ({ start: keyAt(start), end: keyAt(end), value })));
    for (const [start, end, value] of batch) cells.fill(value, start, end);
  }

  /** Most often the two lie apart, or touch. */
  function addOther({ container, cells }: Member, other: Member) {
    const [part, taken] = [other.container.clone(), [...other.cells]];
    const cut = random.below(ranks);
    const [own, theirs] = random.shuffled([
      [0, cut],
      [cut, ranks],
    ]);
    if (random.below(4) > 0) {
      container.delete(keyAt(theirs[0]), keyAt(theirs[1]));
      cells.fill(undefined, theirs[0], theirs[1]);
    }
    part.delete(keyAt(own[0]), keyAt(own[1]));
    container.addAll(part);
    for (const [start, end, value] of intervalsOf(taken.fill(undefined, own[0], own[1])))
      cells.fill(value, start, end);
  }

  function update({ container, cells }: Member) {
    const [start, end] = anyStretch(20);
    const pieces = stretchesOf(cells, start, end);
    container.update(keyAt(start), keyAt(end), (value, from, to) => {
      const piece = pieces.shift() ?? assert.fail('too many pieces');
      assertSame([ranksOfKeys.get(from), ranksOfKeys.get(to), value], piece);
      const next = random.pick([value, undefined, anyValue(), anyValue()]);
      cells.fill(next, piece[0], piece[1]);
      return next;
    });
    assert.isEmpty(pieces);
  }

  function combine(a: Member, b: Member) {
    const [method, holds] = random.pick([
      ['union', (inA: unknown, inB: unknown) => inA ?? inB],
      ['intersection', (inA: unknown, inB: unknown) => inA && inB],
      ['difference', (inA: unknown, inB: unknown) => (inB ? undefined : inA)],
    ] as const);
    const [first, second] = [a, b].map(({ container }) => container as unknown as IntervalSet<unknown>);
    plant(
      first[method](second),
      a.cells.map((cell, rank) => holds(cell, b.cells[rank])),
    );
  }

  function cutOut({ container, cells }: Member) {
    const [start, end] = anyStretch(random.pick([4, ranks]));
    const part = container.within(keyAt(start), keyAt(end));
    const inside = cells.map((cell, rank) => (rank >= start && rank < end ? cell : undefined));
    if (random.below(4) === 0) plant(part, inside);
    else verify({ container: part, cells: inside });
  }

  function remove({ container, cells }: Member) {
    const [start, end] = anyStretch();
    assert.equal(
      container.delete(keyAt(start), keyAt(end)),
      cells.slice(start, end).some((cell) => cell !== undefined),
    );
    cells.fill(undefined, start, end);
  }

  function removeWhole({ container, cells }: Member) {
    const intervals = intervalsOf(cells);
    if (intervals.length === 0) return;
    const index = random.below(intervals.length);
    assert.deepEqual(ranksOf(container.deleteAt(index)), intervals[index]);
    cells.fill(undefined, intervals[index][0], intervals[index][1]);
  }

  function search({ container, cells }: Member) {
    const [start, end] = anyStretch(random.pick([3, 30]));
    const [from, to] = [keyAt(start), keyAt(end)];
    const intervals = intervalsOf(cells);
    const within = cells.slice(start, end);
    assert.deepEqual(
      [container.containing(from), container.floor(from), container.ceiling(from)].map(ranksOf),
      [
        intervals.find(([a, b]) => a <= start && start < b),
        intervals.findLast(([a]) => a <= start),
        intervals.find(([, b]) => start < b),
      ],
    );
    assertSame(
      [container.has(from), container.overlaps(from, to), container.covers(from, to)],
      [cells[start] !== undefined, within.some((cell) => cell !== undefined), !within.includes(undefined)],
    );
    if (isMap) assertSame([container.get(from)], [cells[start]]);
    assert.deepEqual(
      container.overlapping(from, to).map(ranksOf),
      intervals.filter(([a, b]) => Math.max(a, start) < Math.min(b, end)),
    );
    assert.deepEqual(
      container.gaps(from, to).map(ranksOf),
      stretchesOf(cells, start, end).flatMap(([a, b, value]) => (value === undefined ? [[a, b, true]] : [])),
    );
  }

  function compare(older: Member, newer: Member) {
    const changes = Array.from(newer.container.changesSince(older.container), (change) => ({
      ...change,
      item: ranksOf(change.item),
      ...('previous' in change && { previous: ranksOf(change.previous) }),
    }));
    assert.deepEqual(
      applyChanges<unknown>(intervalsOf(older.cells), changes as never),
      intervalsOf(newer.cells),
    );
    for (const change of changes)
      if ('previous' in change) assert.notDeepEqual<unknown>(change.item, change.previous);
  }

  function restore(target: Member, source: Member) {
    target.container.restore(source.container);
    target.cells = [...source.cells];
  }

  function verify({ container, cells }: Member) {
    const tree = treeOf(container);
    freezeShared(tree);
    checkTreeStructure(tree);
    checkTreeOrder(tree, true);
    assertSame(
      container.toArray().flatMap((element: IIntervalEntry<unknown, unknown>) => ranksOf(element)),
      intervalsOf(cells).flat(),
    );
  }

  return {
    container: members[0].container,
    grow: [set, set, set, set, addBatch, isMap ? update : set].map(onAny),
    shrink: [remove, remove, removeWhole].map(onAny),
    other: [
      ...[search, search, search, compare, restore, cutOut, addOther, isMap ? update : combine].map(onAny),
      onAny(({ container, cells }) => plant(container.clone(), [...cells])),
      onAny(({ container }, relative) => readTotals(container, relative.container)),
    ],
    verify: () => members.forEach(verify),
  };
}
