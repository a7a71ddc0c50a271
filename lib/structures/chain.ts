import { changedWhileIterating } from '../support/checks.js';
import type { ILinkedListNode } from '../contracts/collection.js';
import { RuntimeIterator, type Direction } from '../support/iterator.js';
import { Scan } from './scan.js';
import { formatFields, inspectable, type Inspect, type InspectOptions } from '../support/inspect.js';

/** A node of a chain. Users get it as an `ILinkedListNode`, whose links cannot be assigned. */
class ChainLink<T> implements ILinkedListNode<T> {
  value: T;
  owner: Chain<T> | undefined = undefined;
  before: Link<T> | undefined = undefined;
  after: Link<T> | undefined = undefined;

  constructor(value: T) {
    this.value = value;
  }

  get next(): Link<T> | undefined {
    return this.after;
  }

  get previous(): Link<T> | undefined {
    return this.before;
  }

  get [Symbol.toStringTag](): string {
    return 'LinkedListNode';
  }

  /** A node's JSON is empty, because its links are circular, and so is a value that holds its own node. */
  toJSON(): object {
    return {};
  }

  /** Without this, logging a node would print its whole list. */
  '@inspect'(depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return formatFields(this, ['value'], depth, options, inspect);
  }
}

export type Link<T> = ChainLink<T>;
export const Link: typeof ChainLink = /* @__PURE__ */ inspectable(ChainLink);

/** A version that no chain ever has. It marks an iterator as finished. */
const FINISHED = -1;

const LINKS_IN_A_PIECE = 32;
const valueOfLink = <T>(link: Link<T>): T => link.value;

/** The links of a doubly linked list. Arguments are not checked. */
export class Chain<T> {
  first: Link<T> | undefined = undefined;
  last: Link<T> | undefined = undefined;
  size: number = 0;
  version: number = 0;
  /** The link that `linkAt` found last, so that a loop over indexes is linear. Any change forgets it. */
  private visited: Link<T> | undefined = undefined;
  #visitedIndex: number = 0;

  /** False for a Proxy of a chain, which is what a deep Proxy of a link gives as its owner. */
  static isOriginal(chain: object): boolean {
    return #visitedIndex in chain;
  }

  /** Puts the loose `link` between two neighbours, either of which is `undefined` at an end. */
  attach(link: Link<T>, before: Link<T> | undefined, after: Link<T> | undefined): Link<T> {
    link.owner = this;
    link.before = before;
    link.after = after;
    if (before === undefined) this.first = link;
    else before.after = link;
    if (after === undefined) this.last = link;
    else after.before = link;
    this.size++;
    this.changed();
    return link;
  }

  /** Takes `link` out and leaves it loose, so that a kept node holds nothing but its value. */
  detach(link: Link<T>): T {
    const { before, after } = link;
    if (before === undefined) this.first = after;
    else before.after = after;
    if (after === undefined) this.last = before;
    else after.before = before;
    link.owner = link.before = link.after = undefined;
    this.size--;
    this.changed();
    return link.value;
  }

  /**
   * Moves `link` to just before `next`, or to the back if there is none. If it is there already, nothing has
   * changed.
   */
  moveBefore(link: Link<T>, next: Link<T> | undefined): void {
    if (link === next || link.after === next) return;
    this.detach(link);
    this.attach(link, next === undefined ? this.last : next.before, next);
  }

  /**
   * Finds the link at `index`. It walks from the front, the back or the link that it found last, whichever is
   * nearest.
   */
  linkAt(index: number): Link<T> {
    let at = index < this.size - index ? 0 : this.size - 1;
    let link = (at === 0 ? this.first : this.last) as Link<T>;
    // Reading an end does not count as a visit, so it does not slow a loop that is under way.
    if (at === index) return link;
    if (this.visited !== undefined && Math.abs(index - this.#visitedIndex) < Math.abs(index - at)) {
      at = this.#visitedIndex;
      link = this.visited;
    }
    for (; at < index; at++) link = link.after as Link<T>;
    for (; at > index; at--) link = link.before as Link<T>;
    this.visited = link;
    this.#visitedIndex = index;
    return link;
  }

  /**
   * Gives a scan of the chain. Its pieces hold links and not their values, because a callback may assign the
   * value of a later node.
   */
  scan(): Scan<T> {
    let link = this.first;
    const links: Link<T>[] = [];
    const supply = (scan: Scan<T>): number => {
      let count = 0;
      for (; count < LINKS_IN_A_PIECE && link !== undefined; link = link.after) links[count++] = link;
      scan.keys = links;
      scan.project = valueOfLink<T>;
      return count;
    };
    return new Scan<T>(this, { supply }, 0, this.size, 1);
  }

  private changed(): void {
    this.visited = undefined;
    this.version++;
  }
}

/** Iterates over a chain by following its links, which is twice as fast as a scan. */
export class ChainIterator<T> extends RuntimeIterator<T> {
  readonly #chain: Chain<T>;
  readonly #direction: Direction;
  #link: Link<T> | undefined;
  #version: number;

  constructor(chain: Chain<T>, direction: Direction) {
    super();
    this.#chain = chain;
    this.#direction = direction;
    this.#link = direction > 0 ? chain.first : chain.last;
    this.#version = chain.version;
  }

  /** Gives `scanOf` a scan to use in place of this iterator, unless the iterator has been stepped. */
  '@scan'(): Scan<T> | undefined {
    const chain = this.#chain;
    const isAtFront = this.#direction > 0 && this.#link === chain.first && this.#version === chain.version;
    return isAtFront ? chain.scan() : undefined;
  }

  override next(): IteratorResult<T, undefined> {
    if (this.#version !== this.#chain.version && this.#version !== FINISHED) throw changedWhileIterating();
    const link = this.#link;
    if (link === undefined) this.#version = FINISHED;
    else this.#link = this.#direction > 0 ? link.after : link.before;
    return { value: link?.value, done: link === undefined } as IteratorResult<T, undefined>;
  }
}
