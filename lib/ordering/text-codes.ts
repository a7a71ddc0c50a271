// The code of a string or a byte array packs its next few units into a double. Every code is an integer below
// 2^53, so nothing rounds. Texts that agree in those units share a code.

/* eslint-disable @typescript-eslint/no-unsafe-enum-comparison -- An enum of constants, as the bundler inlines those. */
/**
 * A string's code is seven symbols in base 190. Symbol 0 ends the string, and an ASCII unit takes one symbol.
 */
const enum Text {
  Base = 190,
  Symbols = 7,
  /** Other units up to here take two symbols, led by 129 to 186. The rest take three, led by 187 or 188. */
  TwoSymbolEnd = 11_148,
  /** Stands for a unit that there is no room for. It is the highest symbol, as that unit is a high one. */
  Overflow = 189,
}

/**
 * What pads a code with zeros, by the number of symbols that it has: the powers of 190, from the seventh
 * down.
 */
const PADDING: readonly number[] = [
  8_938_717_390_000_000, 47_045_881_000_000, 247_609_900_000, 1_303_210_000, 6_859_000, 36_100, 190, 1,
];

export function stringCode(text: string, start: number): number {
  let code = 0;
  let used = 0;
  for (let index = start; used < Text.Symbols && index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 128) {
      code = code * Text.Base + (unit + 1);
      used++;
    } else if (unit < Text.TwoSymbolEnd && used + 2 <= Text.Symbols) {
      code = code * Text.Base ** 2 + (129 * Text.Base + unit - 128);
      used += 2;
    } else if (used + 3 <= Text.Symbols) {
      code = code * Text.Base ** 3 + (187 * Text.Base ** 2 + unit - Text.TwoSymbolEnd);
      used += 3;
    } else {
      return (code * Text.Base + Text.Overflow) * PADDING[used + 1];
    }
  }
  return code * PADDING[used];
}

/** The code of a byte array is six symbols in base 257. Symbol 0 ends the array. */
export function bytesCode(bytes: Uint8Array, start: number): number {
  let code = 0;
  for (let index = start; index < start + 6; index++)
    code = code * 257 + (index < bytes.length ? bytes[index] + 1 : 0);
  return code;
}

/**
 * How many leading units two strings have in common, or elements two arrays. The first `known` of them are
 * not compared again.
 */
export function sharedLength(a: unknown, b: unknown, known: number = 0): number {
  const first = a as ArrayLike<unknown>;
  const second = b as ArrayLike<unknown>;
  const limit = Math.min(first.length, second.length);
  let length = known;
  if (typeof a === 'string' && typeof b === 'string')
    while (length < limit && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  else while (length < limit && first[length] === second[length]) length++;
  return length;
}
