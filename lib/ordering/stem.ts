// Neighbouring keys share their leading digits, which then tell them apart no more. So their codes skip those.
import { MOST_DIGITS } from './spelling.js';

/** What a stretch of keys has in common. */
export interface Stem {
  /** How many leading digits they all share. */
  readonly depth: number;
  /** An integer near their next digit. */
  readonly base: number;
}

/** A code reads this many digits after the shared ones. */
export const CODED_DIGITS = 2;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Compares at most `limit` leading digits: negative, positive, or 0 if they agree. */
export function compareDigits(a: readonly number[], b: readonly number[], limit: number): number {
  for (let at = 0; at < limit; at++) if (a[at] !== b[at]) return a[at] < b[at] ? -1 : 1;
  return 0;
}

/** The stem of all keys between two that are spelt in full. */
export function stemBetween(first: readonly number[], last: readonly number[]): Stem {
  let depth = 0;
  while (depth < MOST_DIGITS && first[depth] === last[depth]) depth++;
  if (depth > MOST_DIGITS - CODED_DIGITS) depth = 0;
  return { depth, base: Number.isFinite(first[depth]) ? Math.floor(first[depth]) : 0 };
}

/** From 2^45 up lie the digits of text, which are spread evenly. */
const EVEN_FROM = 35_184_372_088_832;

/** Maps all doubles into 0..1, in order. Small ones keep their relative precision, and large ones their absolute. */
function fractionOf(digit: number): number {
  const size = Math.abs(digit);
  let half = 0.25 + Math.min(size, 2 ** 53) * 2 ** -55;
  if (size < EVEN_FROM) {
    bits.setFloat64(0, size);
    half = bits.getUint32(0) * 2 ** -33 + bits.getUint32(4) * 2 ** -65;
  }
  return digit < 0 ? 0.5 - half : 0.5 + half;
}

/**
 * The code of a key among those that have the stem of `shared`; an infinity if it lacks that. The less the first digit after the
 * stem varies, the smaller the code's whole part is, and the more of its bits are left for the second digit.
 */
export function codeUnder(
  { depth, base }: Stem,
  shared: readonly number[],
  digits: readonly number[],
): number {
  const side = compareDigits(digits, shared, depth);
  if (side !== 0) return side * Infinity;
  const digit = digits[depth];
  const whole = Math.floor(digit);
  const offset = whole - base;
  // So far from the base, two whole parts may round to one offset, and their fractions would then reverse them.
  if (Math.abs(offset) >= 2 ** 51) return 2 * offset;
  return 2 * offset + (digit === whole ? fractionOf(digits[depth + 1]) : 1 + (digit - whole));
}
