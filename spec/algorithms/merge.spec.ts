import { PassThrough, Readable } from 'node:stream';
import { setImmediate as tick } from 'node:timers/promises';
import { assert } from 'chai';
import fc from 'fast-check';
import { alignSorted, mergeSorted, mergeSortedAsync } from '../../lib/index.js';
import { itemArrays, itemOrders, once, plainCompare } from '../support/arbitraries.js';
import { assertSame, failingAfter } from '../support/fixtures.js';
import { upTo } from '../support/random.js';

const sortedSources = fc.array(
  itemArrays.map((items) => items.toSorted(plainCompare)),
  { maxLength: 7 },
);
const boom = new Error('boom');

async function gather<T>(source: AsyncIterable<T> | Iterable<T>) {
  const items: T[] = [];
  for await (const value of source) items.push(value);
  return items;
}

async function errorOf(work: () => unknown) {
  try {
    await work();
  } catch (error) {
    return error;
  }
  return assert.fail('nothing was thrown');
}

/** A source that records its reads and closings. */
function spy(items: Iterable<number>, closeError?: Error) {
  const iterator = items[Symbol.iterator]();
  const source = {
    reads: 0,
    closings: 0,
    [Symbol.iterator]: () => ({
      next: () => (source.reads++, iterator.next()),
      return() {
        source.closings++;
        if (closeError) throw closeError;
        return { value: undefined, done: true as const };
      },
    }),
  };
  return source;
}

describe('merging and aligning', () => {
  it('merge as a stable sort of the sources joined', async () => {
    await fc.assert(
      fc.asyncProperty(sortedSources, itemOrders, async (sources, order) => {
        const expected = sources.flat().sort(plainCompare);
        assertSame(mergeSorted(once(sources.map(once)), order), expected);
        const mixed = sources.map((items, index) => (index % 2 ? items : Readable.from(items)));
        assertSame(await gather(mergeSortedAsync(mixed, order)), expected);
      }),
    );
  });

  it('align a row for each occurrence of a key', () => {
    fc.assert(
      fc.property(sortedSources, itemOrders, (sources, order) => {
        const rows = upTo(10).flatMap((key) => {
          const ties = sources.map((items) => items.filter((entry) => entry.key === key));
          return upTo(Math.max(0, ...ties.map((items) => items.length))).map((index) =>
            ties.map((items) => items[index]),
          );
        });
        assert.deepEqual([...alignSorted(sources.map(once), order)], rows);
      }),
    );
    const rows = [
      ...alignSorted([
        [0, 1, 2, 3, 4],
        [2, 3, 4, 5],
        [3, 4],
      ]),
    ];
    assert.equal(rows.join(' '), '0,, 1,, 2,2, 3,3,3 4,4,4 ,5,');
  });

  for (const merge of [mergeSorted, alignSorted, mergeSortedAsync] as ((
    sources: Iterable<number>[],
  ) => Generator | AsyncGenerator)[]) {
    describe(merge.name, () => {
      it('reads only as far as asked, and closes every source on early exit', async () => {
        for (const [steps, reads] of [
          [0, [0, 0]],
          [1, [1, 1]],
          [2, [2, 1]],
        ] as const) {
          const sources = [spy([1, 3]), spy([2, 4])];
          const merged = merge(sources);
          for (let step = 0; step < steps; step++) await merged.next();
          await merged.return(undefined);
          assertSame(
            sources.flatMap((source) => [source.reads, source.closings]),
            [reads[0], 1, reads[1], 1],
          );
        }
      });

      it('names a source that is out of order, even the only one', async () => {
        const sources = [spy([]), spy([1, 9]), spy([2, 5, 4])];
        const error = await errorOf(() => gather(merge(sources)));
        assert.match(String(error), /^RangeError: Source 2 is out of order at position 2: 4 follows 5/);
        assertSame(
          sources.map((source) => source.closings),
          [0, 1, 1],
        );
        assert.instanceOf(await errorOf(() => gather(merge([[2, 1]]))), RangeError);
        assert.instanceOf(await errorOf(() => gather(merge([[NaN]]))), TypeError);
      });

      it("gives a failing source's error, whatever closing the others throws", async () => {
        for (const good of [[], [1]]) {
          const sources = [spy([5], new Error('closing')), spy(failingAfter(good, boom)), spy([6])];
          assert.strictEqual(await errorOf(() => gather(merge(sources))), boom);
          assertSame(
            sources.map((source) => source.closings),
            [1, 0, 1],
          );
        }
      });

      it('reports a failure to close, after closing the rest', async () => {
        const sources = [spy([1], boom), spy([2])];
        const merged = merge(sources);
        await merged.next();
        assert.strictEqual(await errorOf(() => merged.return(undefined)), boom);
        assert.equal(sources[1].closings, 1);
      });

      it('closes every source when an argument is bad, or a source cannot be opened', async () => {
        const locked = { [Symbol.iterator]: () => failingAfter([], boom).next() as never };
        const mistakes: ((a: Iterable<number>, b: Iterable<number>) => Generator | AsyncGenerator)[] = [
          (a, b) => merge([a, locked, b]),
          (a, b) => merge([a, 2 as never, b]),
          (a, b) => merge(failingAfter([a, b], boom) as never),
          (a, b) => Reflect.apply(merge, undefined, [[a, b], { typo: 1 }]) as Generator,
        ];
        for (const mistake of mistakes) {
          const [a, b] = [spy([1]), spy([2])];
          assert.match(String(await errorOf(() => gather(mistake(a, b)))), /boom|Source 1|typo/);
          assertSame([a.reads, a.closings, b.reads, b.closings], [0, 1, 0, 1]);
        }
      });

      it('refuses at once a source that is not iterable', () => {
        assert.throws(() => merge([[1], 2 as never]), TypeError, 'Source 1 must be iterable');
        assert.throws(() => merge([null as never]), TypeError, 'Source 0 must be iterable');
      });
    });
  }
});

describe('mergeSortedAsync', () => {
  it('starts the first reads together', async () => {
    const events: string[] = [];
    async function* slow(value: number) {
      events.push('start');
      await tick();
      events.push('ready');
      yield value;
    }
    assertSame(await gather(mergeSortedAsync<unknown>([slow(2), slow(1), [Promise.resolve(0)]])), [0, 1, 2]);
    assertSame(events, ['start', 'start', 'ready', 'ready']);
  });

  it('fails at once beside idle sources, and leaves no unhandled rejection', async () => {
    const unhandled: unknown[] = [];
    const record = (error: unknown) => unhandled.push(error);
    process.on('unhandledRejection', record);
    const rejectLater = () => tick().then(() => Promise.reject(new Error('later')));
    const late = { [Symbol.asyncIterator]: () => ({ next: rejectLater, return: rejectLater }) };
    const never = { [Symbol.asyncIterator]: () => ({ next: () => new Promise<never>(() => undefined) }) };
    const idle = new PassThrough({ objectMode: true });
    assert.strictEqual(
      await errorOf(() => gather(mergeSortedAsync([late, never, idle, failingAfter([], boom)]))),
      boom,
    );
    await tick().then(tick);
    process.off('unhandledRejection', record);
    assertSame([idle.destroyed, ...unhandled], [true]);
  });

  it('destroys streams on early exit, read or not', async () => {
    for (const steps of [0, 1]) {
      const streams = [Readable.from([1, 2]), Readable.from([3, 4])];
      const merged = mergeSortedAsync(streams);
      if (steps > 0) await merged.next();
      await merged.return(undefined);
      assertSame(
        streams.map((stream) => stream.destroyed),
        [true, true],
      );
    }
  });
});

describe('a merge that ends early', () => {
  it('copes with sources that cannot be closed', async () => {
    const sources = [[1, 3], [2]];
    const [first] = mergeSorted(sources);
    const merged = mergeSortedAsync(sources);
    assertSame([first, (await merged.next()).value, (await merged.return(undefined)).done], [1, 1, true]);
  });

  it('waits for async sources to close, and destroys only streams', async () => {
    const events: string[] = [];
    async function* source() {
      try {
        yield* [1, 2];
      } finally {
        await new Promise((resolve) => setImmediate(resolve));
        events.push('closed');
      }
    }
    const notStream = Object.assign([3], { destroy: () => events.push('destroyed') });
    await mergeSortedAsync([notStream]).return(undefined);
    const merged = mergeSortedAsync([source()]);
    await merged.next();
    await merged.return(undefined);
    assertSame(events, ['closed']);
  });
});
