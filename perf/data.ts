import { readFileSync } from 'node:fs';
import wordListPath from 'word-list';

let state = 0x2545f491;

/** An integer in `0..limit-1`. Every process draws the same sequence, so all libraries get the same data. */
export function below(limit: number): number {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return Math.floor(((state >>> 0) / 2 ** 32) * limit);
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  const items: T[] = [];
  for (let index = 0; index < count; index++) items.push(make(index));
  return items;
}

export function shuffled<T>(items: readonly T[]): T[] {
  const copy = items.slice();
  for (let index = copy.length - 1; index > 0; index--) {
    const other = below(index + 1);
    const item = copy[index];
    copy[index] = copy[other];
    copy[other] = item;
  }
  return copy;
}

export interface Row {
  key: number;
}

export type Compare = (a: unknown, b: unknown) => number;

export interface Kind {
  /** How a library is told the order: not at all, by a numeric key, or by `compare`. */
  readonly order: 'natural' | 'key' | 'comparer';
  readonly compare: Compare;
  /** The same order, for a library that takes a boolean test. */
  readonly precedes: (a: unknown, b: unknown) => boolean;
  /** Fresh, distinct items in random order. */
  make(count: number): unknown[];
}

export const compareNumbers = ((a: number, b: number) => a - b) as Compare;
const compareStrings = ((a: string, b: string) => (a === b ? 0 : a < b ? -1 : 1)) as Compare;
const compareRows = ((a: Row, b: Row) => a.key - b.key) as Compare;
const isLess = (a: unknown, b: unknown): boolean => (a as number) < (b as number);
const hasLessKey = (a: unknown, b: unknown): boolean => (a as Row).key < (b as Row).key;
export const keyOfRow = (row: unknown): number => (row as Row).key;

/** Distinct, and small enough for V8 to store unboxed. */
function integers(count: number): number[] {
  const stride = Math.floor(2 ** 30 / count);
  return shuffled(times(count, (index) => index * stride + below(stride)));
}

/** Parsing gives flat strings, as a service reads them; joined ones would be ropes. */
const flatten = (texts: string[]): string[] => JSON.parse(JSON.stringify(texts)) as string[];

let dictionary: string[] | undefined;

/** The list has about 274,000 words. Beyond that, they come again with a number at the end. */
function words(count: number): string[] {
  const all = (dictionary ??= shuffled(readFileSync(wordListPath, 'utf8').split('\n')));
  const start = below(all.length);
  return flatten(
    shuffled(
      times(count, (index) => `${all[(start + index) % all.length]}${Math.floor(index / all.length) || ''}`),
    ),
  );
}

const rows = (count: number): Row[] => integers(count).map((key) => ({ key }));

export const kinds = {
  integers: { order: 'natural', compare: compareNumbers, precedes: isLess, make: integers },
  doubles: {
    order: 'natural',
    compare: compareNumbers,
    precedes: isLess,
    make: (count) => integers(count).map((value) => value / 1024 + 0.1),
  },
  words: { order: 'natural', compare: compareStrings, precedes: isLess, make: words },
  ids: {
    order: 'natural',
    compare: compareStrings,
    precedes: isLess,
    make: (count) =>
      flatten(integers(count).map((value) => `tenant/0042/orders/${String(value).padStart(10, '0')}`)),
  },
  keyed: { order: 'key', compare: compareRows, precedes: hasLessKey, make: rows },
  comparer: { order: 'comparer', compare: compareRows, precedes: hasLessKey, make: rows },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof kinds;

/** What a mixed process uses before it is timed: every kind, and further comparers over other shapes. */
export const serviceKinds: Kind[] = [
  ...Object.values(kinds),
  {
    order: 'comparer',
    compare: ((a: Row, b: Row) => b.key - a.key) as Compare,
    precedes: (a, b) => (b as Row).key < (a as Row).key,
    make: (count) => integers(count).map((key) => ({ label: 'other', key })),
  },
  {
    order: 'comparer',
    compare: ((a: Date, b: Date) => a.getTime() - b.getTime()) as Compare,
    precedes: (a, b) => (a as Date).getTime() < (b as Date).getTime(),
    make: (count) => integers(count).map((time) => new Date(time)),
  },
];
