import { collect, isSameItem } from '../support/arrays.js';
import {
  behindProxy,
  checkArraySize,
  checkFunction,
  checkIndex,
  checkUnchanged,
  notOneItem,
  readCallback,
  wrongType,
  type Versioned,
} from '../support/checks.js';
import type { ICollection, ILinkedListNode } from '../contracts/collection.js';
import { tagOf } from '../support/describe.js';
import type { ExplainedOrder, IfKeyDiffers, KeylessOrder } from '../contracts/construction.js';
import type { Order } from '../contracts/order.js';
import { readOrder } from '../ordering/ordering.js';
import { Chain, ChainIterator, Link } from '../structures/chain.js';
import { SequenceCollection } from './base/sequence-collection.js';
import { belongsAfter, sortedIndexes } from './sequences.js';

/**
 * A doubly linked list whose nodes can be kept, to move or remove their items later. It holds any value, and
 * uses its order only in `insertInPlace`, `range` and `sort`. Changing it during iteration makes the next
 * step throw.
 *
 * | operation | cost |
 * | --- | --- |
 * | anything at an end or at a node | O(1) |
 * | `elementAt`, `insertAt`, `deleteAt` | a walk from the nearest of the ends and the last index read |
 * | `insertInPlace` | a scan from the back |
 *
 * @example
 * const list = new LinkedList(['a', 'b']);
 * const node = list.push('c');
 * list.moveToFront(node);
 * list.toArray(); // => ['c', 'a', 'b']
 */
export class LinkedList<T, K = T> extends SequenceCollection<T, K> implements ICollection<T, K> {
  readonly #chain: Chain<T> = new Chain();

  /**
   * @deprecated Nothing gives keys of this type, so searches would compare a key with an item. Pass a `key`,
   * as in `{ key: (user: User) => user.name }`, or leave out the second type argument.
   */
  constructor(items?: Iterable<T> | null, order?: KeylessOrder<T, K> | null, ...none: IfKeyDiffers<T, K>);
  /**
   * Makes a linked list of `items`, first to last. `order` is a comparer, or the options `key` and
   * `comparer`, for `insertInPlace`, `range` and `sort`. O(n).
   */
  constructor(items?: Iterable<T> | null, order?: ExplainedOrder<T, K> | null);
  constructor(items?: Iterable<T> | null, order?: Order<T, K> | null) {
    super(order);
    if (items != null) this.addAll(items);
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.#chain.size;
  }

  /** The front node, if any. O(1). */
  get firstNode(): ILinkedListNode<T> | undefined {
    return this.#chain.first;
  }

  /** The back node, if any. O(1). */
  get lastNode(): ILinkedListNode<T> | undefined {
    return this.#chain.last;
  }

  get [Symbol.toStringTag](): string {
    return 'LinkedList';
  }

  /** The items, front to back. O(1) a step. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return new ChainIterator(this.#chain, 1);
  }

  /**
   * The items, back to front. O(1) a step.
   *
   * @example
   * [...new LinkedList([1, 2]).reversed()]; // => [2, 1]
   */
  reversed(): IteratorObject<T, undefined> {
    return new ChainIterator(this.#chain, -1);
  }

  /**
   * Calls `callback` for each item, front to back, as `Array#forEach` does. O(n).
   *
   * @example
   * const lines: string[] = [];
   * new LinkedList(['b', 'a']).forEach((item, index) => lines.push(index + item));
   * lines; // => ['0b', '1a']
   */
  forEach(callback: (item: T, index: number, list: LinkedList<T, K>) => void, thisArg?: unknown): void {
    const visit = readCallback(callback, thisArg);
    // Where V8 inlines the callback, this loop is twice as fast as a scan of the links.
    let index = 0;
    for (const item of this) visit(item, index++, this);
  }

  /**
   * Adds one item at the back, and returns its node. O(1).
   *
   * @example
   * new LinkedList(['a']).push('b').previous?.value; // => 'a'
   */
  push(item: T): ILinkedListNode<T> {
    if (arguments.length !== 1) throw notOneItem('push');
    return this.#chain.attach(new Link(item), this.#chain.last, undefined);
  }

  /**
   * Adds one item at the front, and returns its node. O(1).
   *
   * @example
   * new LinkedList(['b']).unshift('a').next?.value; // => 'b'
   */
  unshift(item: T): ILinkedListNode<T> {
    if (arguments.length !== 1) throw notOneItem('unshift');
    return this.#chain.attach(new Link(item), undefined, this.#chain.first);
  }

  /**
   * Removes and returns the back item, if any. O(1).
   *
   * @example
   * new LinkedList([1, 2]).pop(); // => 2
   */
  pop(): T | undefined {
    const link = this.#chain.last;
    return link === undefined ? undefined : this.#chain.detach(link);
  }

  /**
   * Removes and returns the front item, if any. O(1).
   *
   * @example
   * new LinkedList([1, 2]).shift(); // => 1
   */
  shift(): T | undefined {
    const link = this.#chain.first;
    return link === undefined ? undefined : this.#chain.detach(link);
  }

  /**
   * Adds all of `items` at the back, or none if it throws. O(m).
   *
   * @example
   * new LinkedList([1]).addAll([3, 2]).toArray(); // => [1, 3, 2]
   */
  addAll(items: Iterable<T>): this {
    for (const item of collect(items)) this.push(item);
    return this;
  }

  /**
   * Inserts `item` after the last item that is not later in the order, and returns its node. That keeps a
   * sorted list sorted. It scans from the back, so it is O(1) for items that arrive nearly in order.
   *
   * @example
   * new LinkedList([10, 30]).insertInPlace(20).next?.value; // => 30
   */
  insertInPlace(item: T): ILinkedListNode<T> {
    const chain = this.#chain;
    const isAfter = belongsAfter(chain, item, this['@ordering']);
    let before = chain.last;
    while (before !== undefined && !isAfter(before.value)) before = before.before;
    return chain.attach(new Link(item), before, before === undefined ? chain.first : before.after);
  }

  /**
   * Inserts `item` just before `node`, and returns the new node. O(1).
   *
   * @throws `Error` if `node` is not in this list.
   * @example
   * const list = new LinkedList<string>();
   * list.insertBefore(list.push('b'), 'a');
   * list.toArray(); // => ['a', 'b']
   */
  insertBefore(node: ILinkedListNode<T>, item: T): ILinkedListNode<T> {
    const link = this.#requireOwn(node);
    return this.#chain.attach(new Link(item), link.before, link);
  }

  /**
   * Inserts `item` just after `node`, and returns the new node. O(1).
   *
   * @throws `Error` if `node` is not in this list.
   * @example
   * const list = new LinkedList<string>();
   * list.insertAfter(list.push('a'), 'b');
   * list.toArray(); // => ['a', 'b']
   */
  insertAfter(node: ILinkedListNode<T>, item: T): ILinkedListNode<T> {
    const link = this.#requireOwn(node);
    return this.#chain.attach(new Link(item), link, link.after);
  }

  /**
   * Inserts `item` at `index`, and returns its node. O(n).
   *
   * @throws `RangeError` unless `index` is an integer in `0..size`.
   * @example
   * new LinkedList(['a', 'c']).insertAt(1, 'b').next?.value; // => 'c'
   */
  insertAt(index: number, item: T): ILinkedListNode<T> {
    checkIndex(index, this.size + 1);
    return index === this.size ? this.push(item) : this.insertBefore(this.#chain.linkAt(index), item);
  }

  /**
   * Removes and returns the item at `index`. O(n).
   *
   * @throws `RangeError` unless `index` is an integer in `0..size-1`.
   * @example
   * new LinkedList(['a', 'b', 'c']).deleteAt(1); // => 'b'
   */
  deleteAt(index: number): T {
    checkIndex(index, this.size);
    return this.#chain.detach(this.#chain.linkAt(index));
  }

  /**
   * The first index of this very item, as `has` matches it, or `-1`. O(n).
   *
   * @example
   * new LinkedList(['a', 'b']).indexOf('b'); // => 1
   */
  indexOf(item: T): number {
    let index = 0;
    for (let link = this.#chain.first; link !== undefined; link = link.after, index++) {
      if (isSameItem(link.value, item)) return index;
    }
    return -1;
  }

  /**
   * Removes the first occurrence of this very item, and says whether there was one. O(n).
   *
   * @example
   * new LinkedList(['a', 'b']).delete('b'); // => true
   */
  delete(item: T): boolean {
    const node = this.findNode((value) => isSameItem(value, item));
    return node !== undefined && this.remove(node);
  }

  /**
   * The first node whose item passes `predicate`, if any. O(n).
   *
   * @example
   * new LinkedList([1, 4, 6]).findNode((n) => n % 2 === 0)?.value; // => 4
   */
  findNode(predicate: (item: T) => unknown): ILinkedListNode<T> | undefined {
    checkFunction(predicate, 'The predicate');
    const chain = this.#chain;
    const version = chain.version;
    for (let link = chain.first; link !== undefined; link = link.after) {
      const passes = predicate(link.value);
      checkUnchanged(chain, version);
      if (passes) return link;
    }
    return undefined;
  }

  /**
   * Removes `node`. Returns `false` if it is gone already or belongs to another list. O(1).
   *
   * @example
   * const list = new LinkedList<string>();
   * const node = list.push('a');
   * list.remove(node); // => true
   * list.remove(node); // => false
   */
  remove(node: ILinkedListNode<T>): boolean {
    const link = this.#ownLink(node);
    if (link !== undefined) this.#chain.detach(link);
    return link !== undefined;
  }

  /**
   * Makes `node` the front one. O(1).
   *
   * @throws `Error` if `node` is not in this list.
   * @example
   * const list = new LinkedList(['a']);
   * list.moveToFront(list.push('b'));
   * list.first(); // => 'b'
   */
  moveToFront(node: ILinkedListNode<T>): void {
    this.#chain.moveBefore(this.#requireOwn(node), this.#chain.first);
  }

  /**
   * Makes `node` the back one. O(1).
   *
   * @throws `Error` if `node` is not in this list.
   * @example
   * const list = new LinkedList(['a']);
   * list.moveToBack(list.unshift('b'));
   * list.last(); // => 'b'
   */
  moveToBack(node: ILinkedListNode<T>): void {
    this.#chain.moveBefore(this.#requireOwn(node), undefined);
  }

  /**
   * Moves `node` to just before `target`. If they are the same node, nothing changes. O(1).
   *
   * @throws `Error` if either node is not in this list.
   * @example
   * const list = new LinkedList(['a']);
   * const [b, c] = [list.push('b'), list.push('c')];
   * list.moveBefore(c, b);
   * list.toArray(); // => ['a', 'c', 'b']
   */
  moveBefore(node: ILinkedListNode<T>, target: ILinkedListNode<T>): void {
    this.#chain.moveBefore(this.#requireOwn(node), this.#requireOwn(target));
  }

  /**
   * Moves `node` to just after `target`. If they are the same node, nothing changes. O(1).
   *
   * @throws `Error` if either node is not in this list.
   * @example
   * const list = new LinkedList(['c']);
   * const [b, a] = [list.unshift('b'), list.unshift('a')];
   * list.moveAfter(a, b);
   * list.toArray(); // => ['b', 'a', 'c']
   */
  moveAfter(node: ILinkedListNode<T>, target: ILinkedListNode<T>): void {
    this.#chain.moveBefore(this.#requireOwn(node), this.#requireOwn(target).after);
  }

  /**
   * Removes the items that pass `predicate`, which is called once for each, front to back. Returns how many
   * went. O(n).
   *
   * @example
   * new LinkedList([1, 2, 3]).deleteWhere((n) => n > 1); // => 2
   */
  deleteWhere(predicate: (item: T) => unknown): number {
    checkFunction(predicate, 'The predicate');
    const chain = this.#chain;
    const { flags, count } = chain.scan().select(predicate);
    for (let index = 0, link = chain.first; link !== undefined; index++) {
      const next: Link<T> | undefined = link.after;
      if (flags[index]) chain.detach(link);
      link = next;
    }
    return count;
  }

  /**
   * Reverses the list in place. Nodes stay valid. O(n).
   *
   * @example
   * new LinkedList([1, 2, 3]).reverse().toArray(); // => [3, 2, 1]
   */
  reverse(): this {
    const first = this.#chain.first;
    while (first?.after !== undefined) this.#chain.moveBefore(first.after, this.#chain.first);
    return this;
  }

  /**
   * Sorts stably, by the list's own order or just this once by `order`. Nodes stay valid. O(n log n).
   *
   * @example
   * new LinkedList([10, 9, 1]).sort().toArray(); // => [1, 9, 10]
   */
  sort(order?: Order<T, K>): this {
    const chain = this.#chain;
    checkArraySize(chain.size);
    const links: Link<T>[] = [];
    for (let link = chain.first; link !== undefined; link = link.after) links.push(link);
    const indexes = sortedIndexes(chain, this.toArray(), readOrder(order ?? this['@ordering']));
    for (const index of indexes) chain.moveBefore(links[index], undefined);
    return this;
  }

  /**
   * Removes everything. O(n), because every node is released.
   *
   * @example
   * const list = new LinkedList([1, 2]);
   * list.clear();
   * list.size; // => 0
   */
  clear(): void {
    while (this.size > 0) this.pop();
  }

  /**
   * A copy, with nodes of its own, that shares the items and the order. O(n).
   *
   * @example
   * new LinkedList([2, 1]).clone().toArray(); // => [2, 1]
   */
  clone(): LinkedList<T, K> {
    const copy = emptyList<T, K>(this['@ordering']);
    for (const item of this) copy.push(item);
    return copy;
  }

  /** @internal */
  protected get '@storage'(): Versioned {
    return this.#chain;
  }

  /** @internal */
  protected '@read'(index: number): T {
    return this.#chain.linkAt(index).value;
  }

  /** The link that `node` stands for, if that is in this list. */
  #ownLink(node: ILinkedListNode<T> | undefined): Link<T> | undefined {
    const link = node as Link<T> | undefined;
    // Going by way of its neighbour gives the link itself, even if `node` is a Proxy of it.
    if (link?.owner === this.#chain) return link.before === undefined ? this.#chain.first : link.before.after;
    if (tagOf(node) !== 'LinkedListNode') throw wrongType('The node', 'one that a list gave out', node);
    if (link instanceof Link && link.owner && !Chain.isOriginal(link.owner)) throw behindProxy('node');
    return undefined;
  }

  #requireOwn(node: ILinkedListNode<T>): Link<T> {
    const link = this.#ownLink(node);
    if (link !== undefined) return link;
    throw new Error('The node is not in this list: it was removed, or belongs to another list.');
  }
}

/** This function stands outside the class, because the bundler renames a class that refers to itself. */
function emptyList<T, K>(order: Order<T, K>): LinkedList<T, K> {
  return new LinkedList<T, K>(null, order);
}
