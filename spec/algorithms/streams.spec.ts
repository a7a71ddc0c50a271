import { rejects } from 'node:assert';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ReadableStream } from 'node:stream/web';
import { setTimeout as pause } from 'node:timers/promises';
import { assert } from 'chai';
import { mergeSortedAsync } from '../../lib/index.js';
import { assertSame } from '../support/fixtures.js';

const boom = new Error('boom');
const MISSING = 'spec/no-such-file';
const silentStream = () => new PassThrough({ objectMode: true });

function webStream(items: number[], ends: boolean) {
  const state = { cancelled: false, fail: (_error: Error): void => undefined };
  const stream = new ReadableStream<number>({
    start(controller) {
      for (const value of items) controller.enqueue(value);
      if (ends) controller.close();
      state.fail = (error) => controller.error(error);
    },
    cancel: () => void (state.cancelled = true),
  });
  return Object.assign(state, { stream });
}

async function gather<T>(source: AsyncIterable<T>) {
  const items: T[] = [];
  for await (const value of source) items.push(value);
  return items;
}

// Mocha fails a test that leaves an uncaught error or an unhandled rejection.
describe('mergeSortedAsync over streams', () => {
  it('loses no line when the first read comes late', async () => {
    const merged = mergeSortedAsync([createInterface({ input: Readable.from(['a\nc\n']) }), ['b']]);
    await pause(10);
    assertSame(await gather(merged), ['a', 'b', 'c']);
  });

  it('lets an aborted pipeline end while its sources are idle', async () => {
    const [node, web] = [silentStream(), webStream([], false)];
    const sink = new Writable({ objectMode: true, write: (_item, _encoding, done) => done() });
    const controller = new AbortController();
    const piped = pipeline(Readable.from(mergeSortedAsync([node, web.stream])), sink, {
      signal: controller.signal,
    });
    await pause(5);
    controller.abort();
    await rejects(piped, { name: 'AbortError' });
    assertSame([node.destroyed, web.cancelled, web.stream.locked], [true, true, false]);
  });

  for (const readFirst of [[], [1]]) {
    const waitingMerge = async () => {
      const stream = silentStream();
      for (const value of readFirst) stream.write(value);
      const merged = mergeSortedAsync([stream]);
      if (readFirst.length > 0) await merged.next();
      const waiting = [merged.next(), merged.next()];
      await pause(1);
      return { stream, merged, waiting };
    };

    it(`ends the waiting reads on return, after ${readFirst.length} items`, async () => {
      const { stream, merged, waiting } = await waitingMerge();
      const results = await Promise.all([merged.return(undefined), ...waiting, merged.next()]);
      assertSame([...results.map(({ done }) => done), stream.destroyed], [true, true, true, true, true]);
    });

    it(`fails the waiting read on throw, after ${readFirst.length} items`, async () => {
      const { stream, merged, waiting } = await waitingMerge();
      await rejects(merged.throw(boom), boom);
      await pause(1);
      await rejects(waiting[0], boom);
      assertSame([(await waiting[1]).done, stream.destroyed], [true, true]);
    });
  }

  it('fails at once when a stream breaks while another is being waited for', async () => {
    for (const kind of ['node', 'web']) {
      const [node, web, idle] = [silentStream(), webStream([5], false), webStream([1], false)];
      node.write(5);
      const merged = mergeSortedAsync([node, web.stream, idle.stream]);
      await merged.next();
      const waiting = merged.next();
      if (kind === 'node') node.destroy(boom);
      else web.fail(boom);
      await rejects(waiting, boom);
      assertSame(
        [node.destroyed, web.stream.locked, idle.cancelled, idle.stream.locked],
        [true, false, true, false],
      );
    }
  });

  it('reads web streams to their end, and unlocks them', async () => {
    const webs = [webStream([1, 4], true), webStream([2, 3], true)];
    assertSame(await gather(mergeSortedAsync(webs.map(({ stream }) => stream))), [1, 2, 3, 4]);
    assertSame(
      webs.flatMap(({ stream, cancelled }) => [stream.locked, cancelled]),
      [false, false, false, false],
    );
  });

  it('closes the sources after one that cannot be opened', async () => {
    const { stream } = webStream([], false);
    stream.getReader();
    const file = createReadStream('package.json');
    const merged = mergeSortedAsync<unknown>([stream, file]);
    await once(file, 'close');
    await rejects(merged.next(), /locked/);
  });

  it('closes quietly before reading a missing file, and reports it to a late read', async () => {
    assert.isTrue((await mergeSortedAsync([createReadStream(MISSING)]).return(undefined)).done);
    const merged = mergeSortedAsync([createReadStream(MISSING)]);
    await pause(30);
    await rejects(merged.next(), { code: 'ENOENT' });
  });

  it('closes the streams of a merge inside a merge', async () => {
    const stream = silentStream();
    const merged = mergeSortedAsync([mergeSortedAsync([stream])]);
    const waiting = merged.next();
    await pause(1);
    await merged.return(undefined);
    assertSame([(await waiting).done, stream.destroyed], [true, true]);
  });

  it('shows no item to the order once it has closed', async () => {
    const slow = { [Symbol.asyncIterator]: () => ({ next: () => pause(5, { value: 1 }) }) };
    const keys: number[] = [];
    const merged = mergeSortedAsync<number>([slow], { key: (value) => keys.push(value) });
    await Promise.all([merged.next(), merged.return(undefined), pause(15)]);
    assertSame(keys, []);
  });
});
