/** Eight digits in base 98 stay below 2^53, so a double holds them exactly. */
const DIGITS = 8;
const BASE = 98;

/**
 * A number that orders strings by the eight characters after `prefix`. A digit is 0 past the end and 2 to 96 for
 * printable ASCII. Anything lower is 1 and anything higher is 97, and as those tell too little, they end the code.
 */
export function encodeString(text: string, prefix: string): number {
  const start = prefix.length;
  // `indexOf` is native code, and three times as fast as `startsWith` on Node 20.
  if (start > 0 && text.indexOf(prefix) !== 0) return text < prefix ? -Infinity : Infinity;
  let end = text.length;
  let code = 0;
  for (let index = start; index < start + DIGITS; index++) {
    let digit = 0;
    if (index < end) {
      digit = text.charCodeAt(index) - 30;
      if (digit < 2 || digit > 96) {
        digit = digit < 2 ? 1 : 97;
        end = 0;
      }
    }
    code = code * BASE + digit;
  }
  return code;
}

/** Longer prefixes are cut, which bounds the cost of a code. */
const LONGEST_PREFIX = 128;

export function commonPrefix(a: string, b: string): string {
  let length = 0;
  while (length < Math.min(a.length, LONGEST_PREFIX) && a[length] === b[length]) length++;
  // Joining makes a copy. A slice would keep the whole key alive after its removal.
  return a.slice(0, length).split('').join('');
}
