// A key is spelt as a list of numbers, its digits. Where two keys' digits first differ, the smaller digit belongs to
// the earlier key. Digits that all agree say nothing. No user code runs here.
import { isTuple, kindOf, timeOf, type Kind } from './natural.js';

/** Digits beyond these are never looked at, which bounds the cost of a long key. */
export const MOST_DIGITS = 24;

/** How the keys of one container are spelt. It is taken from the first key, and others must fit it. */
export interface Shape {
  readonly isTuple: boolean;
  /** The kind of the key, or of each leading element of a tuple. */
  readonly kinds: readonly Kind[];
  /** For each of `kinds`, 1 if it ascends and -1 if it descends. */
  readonly signs: readonly number[];
  /** What follows the end of a key. It puts a tuple before those that extend it. */
  readonly padding: number;
}

/* eslint-disable @typescript-eslint/no-unsafe-enum-comparison -- An enum of constants, as the bundler inlines those. */
/** Seven symbols in base 190 stay below 2^53, so a double holds them exactly. Symbol 0 ends a string. */
const enum Text {
  Base = 190,
  Symbols = 7,
  /** Units up to here take two symbols, led by 129 to 186. The rest take three, led by 187 or 188. */
  TwoSymbolEnd = 11_148,
  /** Ends a digit that has no room for the next unit. It is the highest symbol, as that unit is a high one. */
  Continued = 189,
}

const BYTE_BASE = 257;
const BYTES_A_DIGIT = 6;
/** Returned in place of a position when a value does not fit its kind. */
const MISFIT = -1;

/** What pads a digit with zeros, by the number of symbols that it has: the powers of 190, from the seventh down. */
const TEXT_SCALES: readonly number[] = [
  8_938_717_390_000_000, 47_045_881_000_000, 247_609_900_000, 1_303_210_000, 6_859_000, 36_100, 190, 1,
];

/** The shape of keys like `key`. `positions` has the direction of each leading element, or 0 for one that is not natural. */
export function shapeOf(key: unknown, direction: number, positions: readonly number[] = []): Shape {
  const kinds: Kind[] = [];
  const signs: number[] = [];
  for (const element of isTuple(key) ? key.slice(0, MOST_DIGITS) : [key]) {
    const kind = kindOf(element);
    const sign = direction * (positions.at(kinds.length) ?? 1);
    if (kind === undefined || kind === 'arrays' || kind === 'comparables' || sign === 0) break;
    kinds.push(kind);
    signs.push(sign);
  }
  return { isTuple: isTuple(key), kinds, signs, padding: -direction * Infinity };
}

/** A list that starts with the first `count` digits of `key`, or `undefined` if it does not fit `shape`. */
export function spell(key: unknown, shape: Shape, count: number): number[] | undefined {
  const { kinds, signs, padding } = shape;
  // A literal is made several times as fast as an array of a given length.
  const digits = [padding, padding, padding, padding, padding, padding];
  while (digits.length < count) digits.push(padding);
  if (!shape.isTuple) return write(digits, 0, count, key, kinds[0], signs[0]) === MISFIT ? undefined : digits;
  if (!isTuple(key)) return undefined;
  const length = Math.min(key.length, kinds.length);
  for (let position = 0, at = 0; position < length && at < count; position++) {
    at = write(digits, at, count, key[position], kinds[position], signs[position]);
    if (at === MISFIT) return undefined;
  }
  return digits;
}

/** Each writer fills `digits` from `at` on, but not past `count`, and returns the position after its last. */
function write(
  digits: number[],
  at: number,
  count: number,
  value: unknown,
  kind: Kind,
  sign: number,
): number {
  if (typeof value === 'string')
    return kind === 'strings' ? writeText(digits, at, count, value, sign) : MISFIT;
  if (typeof value === 'number' && kind === 'numbers' && !Number.isNaN(value))
    return writeNumber(digits, at, count, value, sign);
  if (kindOf(value) !== kind) return MISFIT;
  if (kind === 'numbers') return writeNumber(digits, at, count, value as number | bigint, sign);
  if (kind === 'byte arrays') return writeBytes(digits, at, count, value as Uint8Array, sign);
  digits[at] = (kind === 'dates' ? timeOf(value) : Number(value)) * sign;
  return at + 1;
}

function writeNumber(
  digits: number[],
  at: number,
  count: number,
  value: number | bigint,
  sign: number,
): number {
  const rounded = typeof value === 'number' ? value : Number(value);
  digits[at++] = rounded * sign;
  if (Math.abs(rounded) <= Number.MAX_SAFE_INTEGER) return at;
  // Several bigints round to this double, so what the rounding lost comes next.
  if (typeof value === 'bigint' && !Number.isFinite(rounded)) return MISFIT;
  if (at === count) return at;
  return writeNumber(digits, at, count, typeof value === 'bigint' ? value - BigInt(rounded) : 0, sign);
}

function writeText(digits: number[], at: number, count: number, text: string, sign: number): number {
  for (let index = 0; at < count;) {
    let digit = 0;
    let used = 0;
    for (; used < Text.Symbols && index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit < 128) {
        digit = digit * Text.Base + (unit + 1);
        used++;
      } else if (unit < Text.TwoSymbolEnd && used + 2 <= Text.Symbols) {
        digit = digit * Text.Base ** 2 + (129 * Text.Base + unit - 128);
        used += 2;
      } else if (used + 3 <= Text.Symbols) {
        digit = digit * Text.Base ** 3 + (187 * Text.Base ** 2 + unit - Text.TwoSymbolEnd);
        used += 3;
      } else {
        digit = (digit * Text.Base + Text.Continued) * TEXT_SCALES[used + 1];
        used = Text.Symbols;
        break;
      }
    }
    digits[at++] = digit * TEXT_SCALES[used] * sign;
    if (used < Text.Symbols) break;
  }
  return at;
}

function writeBytes(digits: number[], at: number, count: number, bytes: Uint8Array, sign: number): number {
  const length = bytes.length;
  for (let index = 0; index <= length && at < count;) {
    let digit = 0;
    for (const end = index + BYTES_A_DIGIT; index < end; index++)
      digit = digit * BYTE_BASE + (index < length ? bytes[index] + 1 : 0);
    digits[at++] = digit * sign;
  }
  return at;
}
