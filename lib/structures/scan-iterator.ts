// Turns scans into iterators, and iterators into scans.
import type { Versioned } from '../support/checks.js';
import { RuntimeIterator, type Direction } from '../support/iterator.js';
import { NOT_INLINED, Scan } from './scan.js';

/**
 * An iterator over a scan. It keeps the scan out of logs and JSON, because private fields in the scan itself
 * would double the time of a step.
 */
export class ScanIterator<T> extends RuntimeIterator<T> {
  readonly #scan: Scan<T>;

  constructor(scan: Scan<T>) {
    super();
    this.#scan = scan;
  }

  /** Gives `scanOf` a scan to use in place of this iterator, unless the iterator has been stepped. */
  '@scan'(): Scan<T> | undefined {
    return this.#scan.hasStarted ? undefined : this.#scan;
  }

  override next(): IteratorResult<T, undefined> {
    return this.#scan.next();
  }
}

/**
 * Gives `read(0)` to `read(size - 1)`, or the reverse, for elements that lie in no array. It throws once
 * `source` has changed.
 */
export function iterateByIndex<T>(
  source: Versioned,
  size: number,
  direction: Direction,
  read: (index: number) => T,
): ScanIterator<T> {
  const piece = [undefined as T];
  const supply = (scan: Scan<T>, index: number): number => supplyOne(scan, piece, read(index));
  return new ScanIterator(new Scan(source, { supply }, 0, size, direction));
}

function supplyOne<T>(scan: Scan<T>, piece: T[], item: T): number {
  piece[0] = item;
  scan.items = piece;
  scan.slot = 0;
  return 1;
}

const UNCHANGING: Versioned = { version: 0 };

/**
 * A scan of whatever iterating `items` gives. One of our own iterators hands over a scan of its storage,
 * unless it has been stepped or patched. Any other, such as that of a user's subclass, is stepped through.
 */
export function scanOf<T>(items: Iterable<T>): Scan<T> {
  return Reflect.apply(startScan, items, NOT_INLINED) as Scan<T>;
}

function startScan<T>(this: Iterable<T>): Scan<T> {
  const iterator: Iterator<T> & { '@scan'?(): Scan<T> | undefined } = this[Symbol.iterator]();
  const isAsMade =
    iterator.return === undefined &&
    iterator.next === (Object.getPrototypeOf(iterator) as Partial<Iterator<T>> | null)?.next;
  return (isAsMade ? iterator['@scan']?.() : undefined) ?? scanOfIterator(iterator);
}

function scanOfIterator<T>(iterator: Iterator<T>): Scan<T> {
  const piece = [undefined as T];
  let isOpen = false;
  const supply = (scan: Scan<T>): number => {
    // An iterator that has ended or thrown is not to be closed.
    isOpen = false;
    const result = iterator.next();
    isOpen = !result.done;
    // The iterator's length is not known, so the scan's end is kept one element ahead.
    scan.end++;
    return result.done ? 0 : supplyOne(scan, piece, result.value);
  };
  return new Scan(UNCHANGING, { supply, close: () => isOpen && iterator.return?.() }, 0, 1, 1);
}
