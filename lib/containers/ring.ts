import { allocateSlots, resizeSlots } from '../contracts/arrays.js';
import { changedWhileIterating, checkArraySize } from '../contracts/checks.js';
import { FINISHED, RuntimeIterator, type Direction } from '../contracts/iterator.js';

const FIRST_CAPACITY = 4;
const SMALL_CAPACITY = 64;

/** A ring buffer. Its capacity is a power of two, so an index wraps by masking. Indexes are not checked. */
export class Ring<T> {
  size: number = 0;
  version: number = 0;
  private slots: T[] = allocateSlots(FIRST_CAPACITY);
  private mask: number = FIRST_CAPACITY - 1;
  private head: number = 0;

  get(index: number): T {
    return this.slots[(this.head + index) & this.mask];
  }

  set(index: number, item: T): void {
    this.slots[(this.head + index) & this.mask] = item;
    this.version++;
  }

  push(item: T): void {
    if (this.size > this.mask) this.grow();
    this.set(this.size++, item);
  }

  unshift(item: T): void {
    if (this.size > this.mask) this.grow();
    this.head = (this.head - 1) & this.mask;
    this.size++;
    this.set(0, item);
  }

  /** The ring must not be empty. */
  pop(): T {
    return this.vacate((this.head + this.size - 1) & this.mask);
  }

  /** The ring must not be empty. */
  shift(): T {
    const slot = this.head;
    this.head = (slot + 1) & this.mask;
    return this.vacate(slot);
  }

  /** Moves the shorter side. */
  insert(index: number, item: T): void {
    if (index < this.size - index) {
      this.unshift(item);
      for (let at = 0; at < index; at++) this.set(at, this.get(at + 1));
    } else {
      this.push(item);
      for (let at = this.size - 1; at > index; at--) this.set(at, this.get(at - 1));
    }
    this.set(index, item);
  }

  /** Moves the shorter side. */
  remove(index: number): T {
    const item = this.get(index);
    if (index < this.size - index) {
      for (let at = index; at > 0; at--) this.set(at, this.get(at - 1));
      this.shift();
    } else {
      for (let at = index + 1; at < this.size; at++) this.set(at - 1, this.get(at));
      this.pop();
    }
    return item;
  }

  clear(): void {
    if (this.size === 0) return;
    this.size = 0;
    this.version++;
    this.resize(FIRST_CAPACITY);
  }

  private vacate(slot: number): T {
    const item = this.slots[slot];
    this.slots[slot] = undefined as T;
    this.version++;
    // Shrinking late, and to half full, keeps a size that hovers from resizing again and again.
    if (--this.size < this.mask >> 4 && this.mask > SMALL_CAPACITY) this.resize((this.mask + 1) >> 3);
    return item;
  }

  /** Doubles a full ring. The engine copies the slots as one block, and only the wrapped part moves. */
  private grow(): void {
    const { head, size } = this;
    checkArraySize(2 * size);
    const slots = (this.slots = resizeSlots(this.slots, 2 * size));
    this.mask = 2 * size - 1;
    const movesFront = size - head < head;
    for (let slot = movesFront ? head : 0, end = movesFront ? size : head; slot < end; slot++) {
      slots[slot + size] = slots[slot];
      slots[slot] = undefined as T;
    }
    if (movesFront) this.head += size;
  }

  private resize(capacity: number): void {
    const slots = allocateSlots<T>(capacity);
    for (let index = 0; index < this.size; index++) slots[index] = this.get(index);
    this.slots = slots;
    this.mask = capacity - 1;
    this.head = 0;
  }
}

export class RingIterator<T> extends RuntimeIterator<T> {
  private readonly ring: Ring<T>;
  private readonly direction: Direction;
  private readonly stop: number;
  private index: number;
  private version: number;

  constructor(ring: Ring<T>, direction: Direction) {
    super();
    this.ring = ring;
    this.direction = direction;
    this.stop = direction > 0 ? ring.size : -1;
    this.index = direction > 0 ? 0 : ring.size - 1;
    this.version = ring.version;
  }

  override next(): IteratorResult<T, undefined> {
    if (this.version !== this.ring.version && this.version !== FINISHED) throw changedWhileIterating();
    let value: T | undefined;
    const done = this.index === this.stop;
    if (done) {
      this.version = FINISHED;
    } else {
      value = this.ring.get(this.index);
      this.index += this.direction;
    }
    return { value, done } as IteratorResult<T, undefined>;
  }
}
