// What totals cost after writes, clones and bulk calls, in calls of the aggregator.
import { assert } from 'chai';
import {
  IndexedList,
  RankedMap,
  SortedList,
  SortedMap,
  SortedSet,
  ascending,
  type IAggregate,
} from '../../lib/index.js';
import { assertSame, countingSum } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';

const SIZE = 100_000;
const WRITES = 2000;

/** A container of numbers, or of entries whose values are numbers, behind the methods that they all have. */
type Subject = Pick<SortedSet<unknown, number>, 'aggregate' | 'deleteAt' | 'size' | 'toArray'> & {
  clone(): Subject;
  restore(snapshot: Subject): unknown;
};

const valueOf = (element: unknown) => (Array.isArray(element) ? element[1] : element) as number;
const pairs = () => upTo(SIZE).map((key) => [2 * key, key] as const);
const add = (list: SortedSet<number>, random: Random) => list.add(random.below(2 * SIZE));
const set = (map: SortedMap<number, number>, random: Random) =>
  map.set(random.below(2 * SIZE), random.below(SIZE));

const subjects: Record<string, [make: () => unknown, write: (subject: never, random: Random) => unknown]> = {
  SortedList: [() => new SortedList(upTo(SIZE)), add],
  SortedSet: [() => new SortedSet(upTo(SIZE).map((key) => 2 * key)), add],
  SortedMap: [() => new SortedMap(pairs()), set],
  IndexedList: [
    () => new IndexedList(upTo(SIZE)),
    (list: IndexedList<number>, random) =>
      random.below(2)
        ? list.insertAt(random.below(list.size), 7)
        : list.move(random.below(list.size), random.below(list.size)),
  ],
  RankedMap: [() => new RankedMap(pairs()), set],
  'RankedMap with a comparer and ties': [
    () => new RankedMap(pairs(), { comparer: (a, b) => b - a, ties: ascending }),
    set,
  ],
};

type Totals = IAggregate<unknown, number, number>;
/** Gives a step, which calls `write` once and gives the container and the aggregate to read after it. */
type Pattern = (
  subject: Subject,
  totals: Totals,
  write: (target: Subject) => unknown,
) => () => [Subject, Totals];

const patterns: Record<string, Pattern> = {
  'in place': (subject, totals, write) => () => (write(subject), [subject, totals]),
  'with a snapshot kept before each': (subject, totals, write) => () => (
    subject.clone(),
    write(subject),
    [subject, totals]
  ),
  'on a clone of the last version': (subject, totals, write) => () => {
    write((subject = subject.clone()));
    return [subject, (totals = subject.aggregate(totals))];
  },
  'on drafts that are dropped': (subject, totals, write) => () => {
    const draft = subject.clone();
    write(draft);
    return [draft, draft.aggregate(totals)];
  },
  'on drafts that are committed, and never read there': (subject, totals, write) => () => {
    const draft = subject.clone();
    write(draft);
    subject.restore(draft);
    return [draft, draft.aggregate(totals)];
  },
};

for (const [name, [make, insert]] of Object.entries(subjects)) {
  describe(`a write and a range total in a ${name} of 100,000`, () => {
    const random = new Random();
    const write = (target: Subject) =>
      random.below(3) ? insert(target as never, random) : target.deleteAt(random.below(target.size));
    const read = (totals: Totals) =>
      totals.total({ from: random.below(SIZE / 2), before: SIZE / 2 + random.below(SIZE) });
    const slice = (totals: Totals) => totals.totalOfSlice(random.below(SIZE / 2), -random.below(SIZE / 2));
    const sumOf = (subject: Subject) =>
      subject.toArray().reduce((sum: number, element) => sum + valueOf(element), 0);

    for (const [pattern, start] of Object.entries(patterns)) {
      it(`take at most 2 measures and 120 combines, ${pattern}`, () => {
        const sum = countingSum(valueOf);
        let subject = make() as Subject;
        let totals = subject.aggregate(sum);
        totals.total();
        const step = start(subject, totals, write);
        const { measure, combine } = sum.callsIn(() => {
          for (let count = 0; count < WRITES; count++) {
            [subject, totals] = step();
            (name.includes('comparer') ? slice : read)(totals);
          }
        });
        assert.isAtMost(measure / WRITES, 2);
        assert.isAtMost(combine / WRITES, 120);
        assert.equal(totals.total(), sumOf(subject));
      });
    }

    it('take no more with two aggregates, of which one is read less often', () => {
      const subject = make() as Subject;
      const sums = [countingSum(valueOf), countingSum(valueOf)];
      const [eager, lazy] = sums.map((sum) => subject.aggregate(sum));
      assert.equal(eager.total(), lazy.total());
      const calls: { measure: number; combine: number }[] = [];
      const work = () => {
        for (let count = 1; count <= WRITES; count++) {
          write(subject);
          slice(eager);
          if (count % 5 === 0) slice(lazy);
        }
      };
      calls.push(sums[0].callsIn(() => calls.push(sums[1].callsIn(work))));
      for (const { measure, combine } of calls)
        assertSame([measure / WRITES <= 2, combine / WRITES <= 120], [true, true]);
      assertSame([eager.total(), lazy.total()], [sumOf(subject), sumOf(subject)]);
    });
  });
}

describe('inserts at one index of an IndexedList of 100,000', () => {
  for (const [pattern, start] of Object.entries(patterns)) {
    it(`take at most 2 measures and 120 combines with a total, ${pattern}`, () => {
      for (const index of [0, 1, 50_000, 77_777, Infinity]) {
        const sum = countingSum(valueOf);
        const random = new Random();
        const list = new IndexedList(upTo(SIZE)) as unknown as Subject;
        const totals = list.aggregate(sum);
        totals.total();
        const step = start(list, totals, (target) =>
          (target as unknown as IndexedList<number>).splice(index, 0, 1),
        );
        const { measure, combine } = sum.callsIn(() =>
          upTo(WRITES).forEach(() => step()[1].totalOfSlice(random.below(SIZE / 2), -random.below(SIZE / 2))),
        );
        assert.isAtMost(measure / WRITES, 2, `at ${index}`);
        assert.isAtMost(combine / WRITES, 120, `at ${index}`);
      }
    });
  }
});

describe('shared totals', () => {
  const prepare = () => {
    const sum = countingSum(valueOf);
    const map = new SortedMap(pairs());
    const totals = map.aggregate(sum);
    return { sum, map, totals, whole: totals.total() };
  };

  it('cost next to nothing for a version that any of them has read, whichever was read since', () => {
    const { sum, map, totals, whole } = prepare();
    const [near, far] = [map.clone().set(0, 7), map.clone().merge(map, () => 1)];
    assertSame([near.aggregate(totals).total(), far.aggregate(totals).total()], [whole + 7, SIZE]);
    for (const [version, expected] of [
      [near, whole + 7],
      [far, SIZE],
      [near, whole + 7],
    ] as const) {
      const { measure, combine } = sum.callsIn(() => {
        assert.equal(version.clone().aggregate(totals).total(), expected);
        map.restore(version);
        assert.equal(totals.total(), expected);
      });
      assertSame([measure, combine < 10], [0, true]);
    }
  });

  it('measure one entry for each draft that sets the same key', () => {
    const { sum, map, totals, whole } = prepare();
    const drafts = () =>
      upTo(50).forEach((value) =>
        assert.equal(map.clone().set(0, value).aggregate(totals).total(), whole + value),
      );
    assert.equal(sum.callsIn(drafts).measure, 50);
  });

  it('measure one entry for each write that is rolled back, if the total is read after the restore too', () => {
    const { sum, map, totals, whole } = prepare();
    const snapshot = map.clone();
    const rounds = () =>
      upTo(50).forEach((value) => {
        map.set(1001, value);
        assert.equal(totals.total(), whole + value);
        map.restore(snapshot);
        assert.equal(totals.total(), whole);
      });
    assert.isAtMost(sum.callsIn(rounds).measure, 2 * 50);
  });

  it('measure just the entries of a batch of writes, however close they lie', () => {
    const { sum, map, totals, whole } = prepare();
    for (const key of [1000, 1200, 1100, 1001, 90_000]) map.set(key, (map.get(key) ?? 0) + 1);
    assert.equal(sum.callsIn(() => assert.equal(totals.total(), whole + 5)).measure, 5);
  });

  it('measure only the runs that a bulk call changed', () => {
    const batch = upTo(SIZE / 5).map((index) => [1001 + index / SIZE, 1] as const);
    const calls: Record<string, (map: SortedMap<number, number>) => unknown> = {
      merge: (map) => map.merge(batch),
      deleteWhere: (map) => map.deleteWhere(([key]) => key === 5000),
      deleteSlice: (map) => map.deleteSlice(1000, 50_000),
    };
    for (const [name, call] of Object.entries(calls)) {
      const { sum, map, totals } = prepare();
      call(map);
      assert.isAtMost(sum.callsIn(() => totals.total()).measure, Math.max(0, map.size - SIZE) + 256, name);
    }
  });
});
