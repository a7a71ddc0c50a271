// A heap of numbers or of dates in natural order stores their codes in place of its keys.
import { Kind, timeOf } from '../../ordering/natural.js';
import { VACANT } from '../../support/vacant.js';
import { numberColumn, type Entries } from './entries.js';

/** The code of `key` among keys of `kind`, or `NaN`. Several bigints may share a code, so they get none. */
export function exactCode<K, V>({ ordering }: Entries<K, V>, kind: Kind, key: K): number {
  if (kind === Kind.Numbers) return ordering.numberCode(key);
  return kind === Kind.Dates ? timeOf(key) * ordering.sign : NaN;
}

/** The kind for a heap whose first key is `key`. */
export function codedKindOf<K, V>({ ordering }: Entries<K, V>, key: K): Kind {
  if (ordering.sign === 0) return Kind.None;
  return typeof key === 'number' ? Kind.Numbers : Number.isNaN(timeOf(key)) ? Kind.None : Kind.Dates;
}

function blanks<T>(length: number): T[] {
  const column: T[] = [VACANT];
  while (column.length < length) column.push(VACANT);
  return column;
}

/**
 * Gives the heap the columns that `kind` calls for. Unless the heap is empty, `kind` must be `None` or the
 * heap's present kind.
 */
export function switchKind<K, V>(heap: Entries<K, V>, kind: Kind): void {
  const hasCodes = kind !== Kind.None;
  const { length } = heap.tickets;
  if (hasCodes !== (heap.codes !== undefined)) {
    const keys = hasCodes ? undefined : blanks<K>(length);
    for (let place = 0; keys !== undefined && place < heap.size; place++) keys[place] = heap.keyAt(place);
    heap.keys = keys;
    heap.codes = hasCodes ? numberColumn() : undefined;
    while (heap.codes !== undefined && heap.codes.length < length) heap.codes.push(0);
  }
  // A date cannot be had back from its code.
  heap.values = heap.hasValues || kind === Kind.Dates ? (heap.values ?? blanks(length)) : undefined;
  heap.kind = kind;
}
