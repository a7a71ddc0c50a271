// Changes to many entries at once. Each is all or nothing, and costs the lesser of O(m log n) and O(n + m).
import { Kind } from '../../ordering/natural.js';
import { upTo } from '../../support/arrays.js';
import { checkArraySize, checkUnchanged } from '../../support/checks.js';
import { codedKindOf, exactCode, switchKind } from './codes.js';
import type { Entries } from './entries.js';
import { Permutation } from './permutation.js';

const isFew = (count: number, size: number): boolean => count * Math.log2(size + 1) < size;

/** Adds entries. If one of the keys has no code, the heap changes from storing codes to storing keys. */
export function addAll<K, V>(heap: Entries<K, V>, keys: readonly K[], values: readonly V[]): void {
  const { size, version, tickets } = heap;
  const total = size + keys.length;
  checkArraySize(total);
  const { kind, codes } = encodeAll(heap, keys);
  checkUnchanged(heap, version);

  const hasCodes = kind !== Kind.None;
  const codeOf = (entry: number): number =>
    entry < size ? (heap.codes as number[])[entry] : codes[entry - size];
  const keyOf = (entry: number): K => (entry < size ? heap.keyAt(entry) : keys[entry - size]);
  // Ties go by the entries' numbers. New entries are numbered in the order of their arrival, after all old
  // ones. Two old entries are compared only if one was above the other, and that one has the lower number.
  const permutation = new Permutation(
    size,
    (a, b) => (hasCodes ? codeOf(a) - codeOf(b) : heap.compare(keyOf(a), keyOf(b))) || a - b,
  );
  if (isFew(keys.length, size)) while (permutation.size < total) permutation.add();
  else permutation.rebuild(upTo(total), total);

  switchKind(heap, kind);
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

/** Reads every key again. Entries keep their tickets, and so their slots and their order of arrival. */
export function reorder<K, V>(heap: Entries<K, V>, keyOf: (value: V) => K): void {
  const { size, version, tickets } = heap;
  const keys: K[] = [];
  for (let place = 0; place < size; place++) {
    keys.push(keyOf(heap.valueAt(place)));
    checkUnchanged(heap, version);
  }
  const { kind, codes } = encodeAll(heap, keys);
  checkUnchanged(heap, version);
  const permutation = new Permutation(
    size,
    (a, b) =>
      (kind === Kind.None ? heap.compare(keys[a], keys[b]) : codes[a] - codes[b]) || tickets[a] - tickets[b],
  );
  permutation.rebuild(upTo(size), size);

  switchKind(heap, kind);
  for (let place = 0; place < size; place++) {
    if (heap.codes !== undefined) heap.codes[place] = codes[place];
    else (heap.keys as K[])[place] = keys[place];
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
  while (heap.size > permutation.size) heap.dropLast(heap.slotAt(heap.size - 1));
  heap.shrinkIfSparse();
}

/**
 * Checks keys that are to be stored. Returns the kind that the heap will have once it holds them, and their
 * codes, unless that kind is `None`.
 */
function encodeAll<K, V>(heap: Entries<K, V>, keys: readonly K[]): { kind: Kind; codes: Float64Array } {
  let kind = heap.size === 0 ? codedKindOf(heap, keys[0]) : heap.kind;
  const codes = new Float64Array(kind === Kind.None ? 0 : keys.length);
  for (let index = 0; index < keys.length; index++) {
    heap.ordering.check(keys[index]);
    if (kind !== Kind.None && Number.isNaN((codes[index] = exactCode(heap, kind, keys[index]))))
      kind = Kind.None;
  }
  return { kind, codes };
}

function apply<K, V>(heap: Entries<K, V>, permutation: Permutation): void {
  const { codes, keys, tickets, places } = heap;
  const moved: { codes: number[]; keys: K[]; tickets: number[] } = { codes: [], keys: [], tickets: [] };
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
