// Changes to many entries at once. Each is all or nothing, and costs the lesser of O(m log n) and O(n + m).
import { Mode, coderFor, noCoder, type Coder } from '../../ordering/coder.js';
import { Kind } from '../../ordering/natural.js';
import { upTo } from '../../support/arrays.js';
import { checkArraySize, checkUnchanged } from '../../support/checks.js';
import { numberColumn, type Entries } from './entries.js';
import { Permutation } from './permutation.js';

const isFew = (count: number, size: number): boolean => count * Math.log2(size + 1) < size;

function blanks<T>(length: number): T[] {
  const column = [undefined as T];
  while (column.length < length) column.push(undefined as T);
  return column;
}

/** A code that decides the order of its key, or `NaN`. Several bigints may share a code, so they get none. */
export function exactCode<K>(coder: Coder<K>, key: K): number {
  return coder.mode !== Mode.Exact || typeof key === 'bigint' ? NaN : coder.encode(key);
}

/** The coder for a heap whose first key is `key`. */
export function coderOfFirst<K>({ ordering }: Coder<K>, key: K): Coder<K> {
  const coder = ordering.traits?.plain ? coderFor(ordering, key) : undefined;
  return coder && !Number.isNaN(exactCode(coder, key)) ? coder : noCoder(ordering);
}

/** Gives the heap the column that `coder` calls for. Unless the heap is empty, that must be keys. */
export function switchCoder<K, V>(heap: Entries<K, V>, coder: Coder<K>): void {
  const hasCodes = coder.mode === Mode.Exact;
  const { length } = heap.tickets;
  if (hasCodes !== (heap.codes !== undefined)) {
    const keys = hasCodes ? undefined : blanks<K>(length);
    for (let place = 0; keys !== undefined && place < heap.size; place++) keys[place] = heap.keyAt(place);
    heap.keys = keys;
    heap.codes = hasCodes ? numberColumn() : undefined;
    while (heap.codes !== undefined && heap.codes.length < length) heap.codes.push(0);
  }
  // A date cannot be had back from its code.
  heap.values = heap.hasValues || coder.kind === Kind.Dates ? (heap.values ?? blanks(length)) : undefined;
  heap.coder = coder;
}

/** Adds entries. A key without a code makes the heap change to keys. */
export function addAll<K, V>(heap: Entries<K, V>, keys: readonly K[], values: readonly V[]): void {
  const { size, version, tickets } = heap;
  const total = size + keys.length;
  checkArraySize(total);
  const { ordering } = heap.coder;
  let coder = size === 0 ? coderOfFirst(heap.coder, keys[0]) : heap.coder;
  const codes = new Float64Array(coder.mode === Mode.Exact ? keys.length : 0);
  for (let index = 0; index < keys.length; index++) {
    ordering.check(keys[index]);
    if (coder.mode === Mode.Exact && Number.isNaN((codes[index] = exactCode(coder, keys[index]))))
      coder = noCoder(ordering);
  }
  checkUnchanged(heap, version);

  const hasCodes = coder.mode === Mode.Exact;
  const codeOf = (entry: number): number =>
    entry < size ? (heap.codes as number[])[entry] : codes[entry - size];
  const keyOf = (entry: number): K => (entry < size ? heap.keyAt(entry) : keys[entry - size]);
  const permutation = new Permutation(
    size,
    (a, b) =>
      (hasCodes ? codeOf(a) - codeOf(b) : heap.compare(keyOf(a), keyOf(b))) ||
      (a < size && b < size ? tickets[a] - tickets[b] : a - b),
  );
  if (isFew(keys.length, size)) while (permutation.size < total) permutation.add();
  else permutation.rebuild(upTo(total), total);

  switchCoder(heap, coder);
  for (; heap.size < total; heap.size++) {
    const place = heap.size;
    const slot = heap.freeSlot(place);
    tickets[place] = heap.issueTicket(slot);
    if (heap.codes !== undefined) heap.codes[place] = codes[place - size];
    else (heap.keys as K[])[place] = keys[place - size];
    if (heap.values !== undefined) heap.values[slot] = values[place - size];
    if (heap.places !== undefined) heap.places[slot] = place;
  }
  apply(heap, permutation);
}

export function removeAll<K, V>(heap: Entries<K, V>, places: readonly number[]): void {
  const { size } = heap;
  const permutation = new Permutation(size, (a, b) => heap.comparePlaces(a, b));
  if (isFew(places.length, size)) {
    for (const place of places) permutation.remove(place);
  } else {
    const leaving = new Uint8Array(size);
    for (const place of places) leaving[place] = 1;
    const all = new Uint32Array(size);
    for (let place = 0, front = 0, back = size; place < size; place++)
      all[leaving[place] ? --back : front++] = place;
    permutation.rebuild(all, size - places.length);
  }
  apply(heap, permutation);
  while (heap.size > permutation.size) heap.dropLast();
  heap.shrinkIfSparse();
}

function apply<K, V>(heap: Entries<K, V>, permutation: Permutation): void {
  const { codes, keys, tickets, places } = heap;
  const moved = { codes: [] as number[], keys: [] as K[], tickets: [] as number[] };
  permutation.forEach((entry) => {
    if (codes !== undefined) moved.codes.push(codes[entry]);
    if (keys !== undefined) moved.keys.push(keys[entry]);
    moved.tickets.push(tickets[entry]);
  });
  let index = 0;
  permutation.forEach((_, place) => {
    if (codes !== undefined) codes[place] = moved.codes[index];
    if (keys !== undefined) keys[place] = moved.keys[index];
    tickets[place] = moved.tickets[index++];
    if (places !== undefined) places[heap.slotAt(place)] = place;
  });
  heap.version++;
}
