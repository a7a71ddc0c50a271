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
  /** Another form of the same order, for this library alone. */
  readonly build?: (library: typeof Library) => Library.Order<unknown>;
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
  get collator(): Kind {
    return kind('comparers', new Intl.Collator('en').compare, (count) => parsed(words(count)), parsed);
  },
};

export type KindName = keyof typeof kinds;

interface Pair<A, B> {
  readonly first: A;
  readonly second: B;
}

/**
 * Rows of two fields, in each form of their order. `fieldsOf` must give no two rows alike. A `sign` of -1
 * puts the highest first field first.
 */
function formsOf<A extends number | string, B extends number | string>(
  compare: (a: Pair<A, B>, b: Pair<A, B>) => number,
  fieldsOf: (value: number, word: string) => [A, B],
  sign: 1 | -1 = 1,
): Record<'comparer' | 'thenBy' | 'tuple', Kind> {
  const make = (count: number): Pair<A, B>[] => {
    const names = words(count);
    const fields = integers(count).map((value, index) => fieldsOf(value, names[index]));
    return parsed(fields.map(([first, second]) => ({ first, second })));
  };
  const comparer = kind('comparers', compare, make, parsed);
  const thenBy = ({ by, descending }: typeof Library): unknown =>
    by((row: Pair<A, B>) => row.first, sign > 0 ? undefined : descending).thenBy((row) => row.second);
  const key = (row: Pair<A, B>): unknown => [sign > 0 ? row.first : -(row.first as number), row.second];
  return {
    comparer,
    thenBy: { ...comparer, build: thenBy } as Kind,
    tuple: { ...comparer, build: () => ({ key }) } as Kind,
  };
}

const byNumbers = (a: Pair<number, number>, b: Pair<number, number>): number =>
  a.first - b.first || a.second - b.second;
const byText = (a: Pair<string, number>, b: Pair<string, number>): number =>
  compareStrings(a.first, b.first) || a.second - b.second;

export const twoFields = {
  'time and id': formsOf(byNumbers, (value) => [instant(below(2 ** 30)), value]),
  'priority and time': formsOf(byNumbers, (value) => [1 + below(5), instant(value)]),
  // Most scores are low, and many players share each of those.
  'score and name': formsOf<number, string>(
    (a, b) => b.first - a.first || compareStrings(a.second, b.second),
    (_, word) => [below(1 + below(1 + below(1000))), word],
    -1,
  ),
  'tenant and number': formsOf(byText, (value) => [`tenant-${below(40)}`, value]),
  'surname and number': formsOf(byText, (value, word) => [word, value]),
};

const withKey = (comparer: Kind): Record<'comparer' | 'key', Kind> => ({
  comparer,
  key: { ...comparer, build: () => ({ key: keyOfRow }) },
});

/** Rows of one field, in each form of their order. */
export const oneField = {
  number: withKey(kinds.comparer),
  word: withKey(
    kind<{ key: string }>(
      'comparers',
      (a, b) => compareStrings(a.key, b.key),
      (count) => parsed(words(count).map((key) => ({ key }))),
      parsed,
    ),
  ),
};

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
  ...[(row: Row) => row.key % 7, (row: Row) => `${row.key % 900}`].map((first): Kind => ({
    ...kinds.comparer,
    build: ({ by }) => by<Row>(first).thenBy(keyOfRow) as Compare,
  })),
];
