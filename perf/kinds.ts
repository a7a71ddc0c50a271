// The kinds of key that are measured, each with the comparer that a careful user would give to a peer.
import { readFileSync } from 'node:fs';
import wordListPath from 'word-list';
import type * as Library from 'sorted-collections';
import { below, integers, shuffled, times } from './data.js';

export interface Row {
  key: number;
}

export type Compare = (a: unknown, b: unknown) => number;

export interface Kind {
  readonly family: 'numbers' | 'strings' | 'composite keys' | 'keyed objects' | 'comparers';
  /** How this library is told the order: not at all, by a numeric key, or by `compare`. */
  readonly order: 'natural' | 'key' | 'comparer';
  readonly compare: Compare;
  /** The comparer that our docs advise in its place, if there is one. */
  readonly build?: (library: typeof Library) => Compare;
  /** Fresh, distinct items in random order. */
  make(count: number): unknown[];
  /** Items that are equal but not the same, as the keys in a request are. */
  copy(items: unknown[]): unknown[];
}

function kind<T>(
  family: Kind['family'],
  compare: (a: T, b: T) => number,
  make: (count: number) => T[],
  copy: (items: T[]) => T[],
): Kind {
  const order = family === 'keyed objects' ? 'key' : family === 'comparers' ? 'comparer' : 'natural';
  return { family, order, compare: compare as Compare, make, copy };
}

export const compareNumbers = ((a: number, b: number) => a - b) as Compare;
const compareStrings = (a: string, b: string): number => (a === b ? 0 : a < b ? -1 : 1);
const compareRows = (a: Row, b: Row): number => a.key - b.key;
export const keyOfRow = (row: unknown): number => (row as Row).key;

function compareBytes(a: Uint8Array, b: Uint8Array): number {
  for (let index = 0; index < 16; index++) if (a[index] !== b[index]) return a[index] - b[index];
  return 0;
}

/** Parsing gives flat strings, as a service reads them; joined ones would be ropes. */
const parsed = <T>(items: T[]): T[] => JSON.parse(JSON.stringify(items)) as T[];
const same = <T>(items: T[]): T[] => items;
const rows = (count: number): Row[] => integers(count).map((key) => ({ key }));
const copyRows = (items: Row[]): Row[] => items.map(({ key }) => ({ key }));
const text = (make: (count: number) => string[]): Kind =>
  kind('strings', compareStrings, (count) => parsed(make(count)), parsed);
const fromIntegers =
  <T>(make: (value: number) => T) =>
  (count: number): T[] =>
    integers(count).map(make);

let dictionary: string[] | undefined;

/** The list has about 274,000 words. Beyond that, they come again with a number at the end. */
function words(count: number): string[] {
  const all = (dictionary ??= readFileSync(wordListPath, 'utf8').split('\n'));
  const start = below(all.length);
  // A prime stride visits every word once.
  const wordAt = (index: number): string => all[(start + index * 104_729) % all.length];
  return shuffled(times(count, (index) => `${wordAt(index)}${Math.floor(index / all.length) || ''}`));
}

/** The same word, with each letter moved to the Cyrillic alphabet. */
function cyrillic(word: string): string {
  const units = times(word.length, (index) => word.charCodeAt(index));
  return String.fromCharCode(...units.map((unit) => (unit >= 97 ? unit - 97 + 0x430 : unit)));
}

/** Two to four of 3,000 characters, of which a few are far more common than the rest. */
function cjkWords(count: number): string[] {
  const found = new Set<string>();
  const unit = (): number => 0x4e00 + ((below(1 + below(1 + below(3000))) * 7919) % 20_000);
  while (found.size < count) found.add(String.fromCharCode(...times(2 + below(3), unit)));
  return [...found];
}

const hex = (digits: number): string => (2 ** (4 * digits) + below(2 ** (4 * digits))).toString(16).slice(1);
const uuid = (value: number): string =>
  `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(4)}${value.toString(16).padStart(8, '0')}`;

function bytes(value: number): Uint8Array {
  const id = new Uint8Array(16);
  for (let index = 0; index < 16; index++) id[index] = index < 12 ? below(256) : value >>> (8 * (index - 12));
  return id;
}

/** A time in about one year, in milliseconds. */
const instant = (value: number): number => 1_750_000_000_000 + value * 29;
const FOLDERS = ['orders', 'users', 'invoices', 'sessions'];

interface Player {
  id: number;
  score: number;
}

const tenantTimes = (count: number): [string, number][] =>
  parsed(integers(count).map((value) => [`tenant-${below(50)}`, instant(value)]));

export const kinds = {
  integers: kind('numbers', compareNumbers, integers, same),
  doubles: kind(
    'numbers',
    compareNumbers,
    fromIntegers((value) => value / 1024 + 0.1),
    same,
  ),
  words: text(words),
  ids: text(fromIntegers((value) => `tenant/0042/orders/${String(value).padStart(10, '0')}`)),
  UUIDs: text(fromIntegers(uuid)),
  timestamps: text(fromIntegers((value) => new Date(instant(value)).toISOString())),
  paths: text(fromIntegers((value) => `${FOLDERS[below(4)]}/org_${below(20)}/${value}`)),
  Cyrillic: text((count) => words(count).map(cyrillic)),
  CJK: text(cjkWords),
  pairs: kind<number[]>(
    'composite keys',
    (a, b) => a[0] - b[0] || a[1] - b[1],
    fromIntegers((value) => [below(1000), value]),
    parsed,
  ),
  'tenant and time': kind<[string, number]>(
    'composite keys',
    (a, b) => compareStrings(a[0], b[0]) || a[1] - b[1],
    tenantTimes,
    parsed,
  ),
  bytes: kind('composite keys', compareBytes, fromIntegers(bytes), (ids) => ids.map((id) => id.slice())),
  bigints: kind<bigint>(
    'composite keys',
    (a, b) => (a < b ? -1 : a > b ? 1 : 0),
    fromIntegers((value) => (BigInt(instant(value)) << 22n) + BigInt(below(2 ** 22))),
    (ids) => ids.map((id) => id + 1n - 1n),
  ),
  dates: kind<Date>(
    'composite keys',
    (a, b) => a.getTime() - b.getTime(),
    fromIntegers((value) => new Date(instant(value))),
    (dates) => dates.map((date) => new Date(date)),
  ),
  keyed: kind('keyed objects', compareRows, rows, copyRows),
  comparer: kind('comparers', compareRows, rows, copyRows),
  tupleOrder: {
    ...kind<[string, number]>(
      'comparers',
      (a, b) => compareStrings(a[0], b[0]) || b[1] - a[1],
      tenantTimes,
      parsed,
    ),
    build: ({ tupleOrder, ascending, descending }: typeof Library) =>
      tupleOrder(ascending, descending) as Compare,
  },
  thenBy: {
    ...kind<Player>(
      'comparers',
      (a, b) => b.score - a.score || a.id - b.id,
      fromIntegers((id) => ({ id, score: below(1000) })),
      parsed,
    ),
    build: ({ by, descending }: typeof Library) =>
      by((player: Player) => player.score, descending).thenBy((player) => player.id) as Compare,
  },
  get collator(): Kind {
    return kind('comparers', new Intl.Collator('en').compare, (count) => parsed(words(count)), parsed);
  },
};

export type KindName = keyof typeof kinds;

/** What a mixed process uses before it is timed. */
export const serviceKinds: Kind[] = [
  ...(['integers', 'doubles', 'ids', 'paths', 'pairs', 'bigints', 'dates', 'keyed', 'comparer'] as const).map(
    (name) => kinds[name],
  ),
  kind<Row>(
    'comparers',
    (a, b) => b.key - a.key,
    fromIntegers((key) => ({ label: 'other', key })),
    same,
  ),
];
