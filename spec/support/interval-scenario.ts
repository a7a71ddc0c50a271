import { assert } from 'chai';
import { IntervalMap, IntervalSet, type IInterval, type IIntervalEntry } from '../../lib/index.js';
import { applyChanges } from './changes.js';
import { assertSame } from './fixtures.js';
import { checkTreeOrder, checkTreeStructure, freezeShared, treeOf } from './invariants.js';
import { ALL_READS, FEW_READS, type Model, type Scenario } from './model.js';
import { upTo } from './random.js';
import { intervalsOf, stretchesOf, type Ranks } from './reads/by-stretch.js';
import { assertReads } from './reads/check.js';
import { sharedTotals } from './shared-totals.js';

type Element = IInterval<unknown> & { value?: unknown };

/** `cells` has the value of each unit from one rank to the next, or `undefined` for a gap. */
interface Member {
  container: IntervalMap<unknown, unknown>;
  cells: unknown[];
}

const VALUES = [0, '', false, true, null, NaN, 'a'];
const MOST_MEMBERS = 4;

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
    const [at, remove] = random.pick<[number, () => Element | undefined]>([
      [index, () => container.deleteAt(index)],
      [0, () => container.shift()],
      [0, () => container.drain().next().value],
      [intervals.length - 1, () => container.pop()],
    ]);
    assert.deepEqual(ranksOf(remove()), intervals[at]);
    cells.fill(undefined, intervals[at][0], intervals[at][1]);
  }

  function removeSeveral({ container, cells }: Member) {
    if (random.below(200) === 0) {
      container.clear();
      cells.fill(undefined);
    }
    const start = random.below(container.size);
    const doomed = intervalsOf(cells).slice(start, start + 2);
    const isDoomed = (element: Element) => doomed.some(([rank]) => rank === ranksOfKeys.get(element.start));
    assert.equal(
      random.below(2) ? container.deleteSlice(start, start + 2) : container.deleteWhere(isDoomed),
      doomed.length,
    );
    for (const [from, to] of doomed) cells.fill(undefined, from, to);
  }

  function read({ container, cells }: Member) {
    const rowOf = ([rank, end, value]: Ranks) => {
      const start = keyAt(rank);
      return { rank, key: start, element: { start, end: keyAt(end), value } };
    };
    const stranger = () => ((rank) => rowOf([rank, rank, true]))(random.below(ranks + 1));
    const partsOf = (element: unknown) => ranksOf(element as Element) ?? [];
    const contents = { rows: intervalsOf(cells).map(rowOf), random, stranger, partsOf, keyAt };
    assertReads(container, contents, random.below(2 * ALL_READS) ? FEW_READS : 1);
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
    shrink: [remove, remove, remove, removeWhole, removeWhole, removeSeveral].map(onAny),
    other: [
      ...[read, read, compare, restore, cutOut, addOther, isMap ? update : combine].map(onAny),
      onAny(({ container, cells }) => plant(container.clone(), [...cells])),
      onAny(({ container }, relative) => readTotals(container, relative.container)),
    ],
    verify: () => members.forEach(verify),
  };
}
