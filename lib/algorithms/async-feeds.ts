import type { Ordering } from '../ordering/ordering.js';
import { isSync, openSource, type Reader, type Source } from './async-source.js';
import { Feed } from './feed.js';
import type { Failure } from './sources.js';

export function ignore(): void {}

export class AsyncFeed<T, K> extends Feed<T, K, Reader<T>> {
  readonly #awaitsItems: boolean;
  #reading: boolean = false;

  constructor(index: number, source: Source<T>, onError: (error: unknown) => void) {
    super(index, openSource(source, onError));
    this.#awaitsItems = isSync(source);
  }

  async read(ordering: Ordering<T, K>): Promise<void> {
    let result: IteratorResult<T>;
    this.#reading = true;
    try {
      result = await this.iterator.next();
    } catch (error) {
      this.open = false;
      throw error;
    } finally {
      this.#reading = false;
    }
    if (!result.done && this.#awaitsItems) result = { value: await result.value };
    // An item that arrives after the merge has closed must not reach the user's `key` or comparer.
    if (this.open) this.accept(result, ordering);
  }

  async close(): Promise<void> {
    if (!this.open) return;
    this.open = false;
    const closing = Promise.resolve(this.iterator.close());
    // A generator closes only after its read under way, and an idle one would hold up the merge for ever.
    if (this.#reading && !this.#awaitsItems) closing.catch(ignore);
    else await closing;
  }
}

/** The sources of one merge. It can be stopped from outside at any time, which ends the wait for a read. */
export class AsyncFeeds<T, K> {
  readonly all: AsyncFeed<T, K>[] = [];
  /** Why the merge stopped, unless that was an ordinary end. */
  failure: Failure | undefined = undefined;
  #closing: Promise<Failure | undefined> | undefined = undefined;
  #wake: () => void = ignore;

  get stopped(): boolean {
    return this.#closing !== undefined;
  }

  open(source: Source<T>, index: number): void {
    const feed: AsyncFeed<T, K> = new AsyncFeed(index, source, (error) => {
      if (feed.open) void this.stop({ error });
    });
    this.all.push(feed);
  }

  /** Resolves when `work` is done or the merge has stopped. If `work` fails, that stops the merge. */
  until(work: Promise<unknown>): Promise<unknown> {
    return new Promise((resolve) => {
      this.#wake = () => resolve(undefined);
      work.then(resolve, (error: unknown) => this.stop({ error }));
      if (this.stopped) resolve(undefined);
    });
  }

  /** Closes every source, once. Gives the first failure to close, and never rejects. */
  stop(failure?: Failure): Promise<Failure | undefined> {
    if (this.#closing === undefined) {
      this.failure = failure;
      this.#closing = Promise.allSettled(this.all.map((feed) => feed.close())).then((outcomes) => {
        const rejected = outcomes.find((outcome) => outcome.status === 'rejected');
        return rejected && { error: rejected.reason as unknown };
      });
      this.#wake();
    }
    return this.#closing;
  }
}
