// One code for the first two fields of a key. Such a code is only a hint: it may be stale, or come from a
// field of the wrong kind, so the comparer confirms whatever place the code leads to.
//
// An integer n in the first field has the codes from n to n + 0.5 to itself, and the second field picks one
// of them. The fractions above n have the codes from n + 0.5 to n + 1. Rounding can make two codes tie, but
// does not swap them.
//
//   fields   [1, 5]   [1, 9000]   [1.5, 0]   [2, -7]   [2, 'a']
//   code     1.375    1.376       1.75       2.124     2.259
import { timeOf } from './natural.js';
import { bytesCode, stringCode } from './text-codes.js';

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/**
 * A number that rises with any value but a string. A value that has no such number counts as the lowest, as a
 * missing element does.
 */
function numberOf(value: unknown): number {
  if (typeof value === 'bigint' || typeof value === 'boolean') return Number(value);
  const number =
    typeof value === 'number' ? value : value instanceof Uint8Array ? bytesCode(value, 0) : timeOf(value);
  return Number.isNaN(number) ? -Infinity : number;
}

/** The code of a first field alone. `direction` is 1 or -1. */
export function firstHint(value: unknown, direction: number): number {
  if (typeof value === 'string') return stringCode(value, 0) * direction;
  const number = numberOf(value) * direction;
  const whole = Math.floor(number);
  return whole === number ? number : (number + whole + 1) / 2;
}

/**
 * How far a second field can raise the code that `firstHint` gave. Beyond 32 bits, too little of a double is
 * left to be of use. That also rules out texts, as it must, because different texts can share a code.
 */
export const roomAfter = (first: number): number => ((first | 0) === first ? 0.5 : 0);

/**
 * What a second field adds to a code that has room for it. The bits of a double rise with its size, so the
 * leading ones serve.
 */
export function secondHint(value: unknown, direction: number): number {
  if (typeof value === 'string') return 0.25 + direction * (stringCode(value, 0) / 2 ** 54 - 0.25);
  bits.setFloat64(0, numberOf(value));
  const high = bits.getInt32(0);
  const size = ((high & 0x7fff_ffff) * 2 ** 32 + bits.getUint32(4)) / 2 ** 65;
  return 0.25 + direction * (high < 0 ? -size : size);
}
