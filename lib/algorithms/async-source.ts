import { checkIterable } from '../support/checks.js';

export type Source<T> = AsyncIterable<T> | Iterable<T>;

/** An open source of any kind. */
export interface Reader<T> {
  next(): Promise<IteratorResult<T>>;
  close(): unknown;
}

interface NodeStream {
  pipe: unknown;
  on(event: 'error', listener: (error: unknown) => void): unknown;
  destroy?(): unknown;
}

interface WebStream<T> {
  getReader(): {
    readonly closed: Promise<unknown>;
    read(): Promise<IteratorResult<T>>;
    cancel(): Promise<unknown>;
    releaseLock(): void;
  };
}

/** Treats `value` as a `T` if it has the method `name`. */
function hasMethod<T>(value: unknown, name: keyof T): value is T {
  return typeof (value as T | undefined)?.[name] === 'function';
}

export function checkSource(source: Source<unknown>, index: number): void {
  if (isSync(source)) checkIterable(source, `Source ${index}`);
}

/** Opens `source` without reading it. A stream that fails between reads reports that to `onError`. */
export function openSource<T>(source: Source<T>, onError: (error: unknown) => void): Reader<T> {
  if (isSync(source)) return readSync(source[Symbol.iterator]());
  if (hasMethod<WebStream<T>>(source, 'getReader')) return readWebStream(source, onError);
  const stream =
    hasMethod<NodeStream>(source, 'pipe') && hasMethod<NodeStream>(source, 'on') ? source : undefined;
  // The listener stays for good, as a stream that has been closed may still fail to open its file.
  stream?.on('error', onError);
  const iterator = source[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    close() {
      // A stream's iterator lets go of the stream only between two reads, so the stream itself is told.
      stream?.destroy?.();
      return iterator.return?.();
    },
  };
}

function readSync<T>(iterator: Iterator<T>): Reader<T> {
  return { next: () => Promise.resolve(iterator.next()), close: () => iterator.return?.() };
}

/**
 * Reads a web stream through a reader, which can cancel while a read is waiting. The stream's iterator
 * cannot.
 */
function readWebStream<T>(stream: WebStream<T>, onError: (error: unknown) => void): Reader<T> {
  const reader = stream.getReader();
  const release = (): void => reader.releaseLock();
  reader.closed.catch((error: unknown) => {
    release();
    onError(error);
  });
  return {
    async next() {
      const result = await reader.read();
      if (result.done) release();
      return result;
    },
    close() {
      const cancelled = reader.cancel();
      release();
      return cancelled;
    },
  };
}

/** Whether the items of `source` may be promises, which `for await` would wait for. */
export function isSync<T>(source: Source<T>): source is Iterable<T> {
  return !hasMethod<AsyncIterable<T>>(source, Symbol.asyncIterator);
}
