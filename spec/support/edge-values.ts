const MAX = Number.MAX_SAFE_INTEGER;
const withNegatives = <T extends number | bigint>(values: T[]) =>
  values.flatMap((value) => [value, -value as T]);
const bytes = (...values: number[]) => Uint8Array.from(values);
const SIX = [9, 9, 9, 9, 9, 9];

/**
 * For each kind with a natural order, the values where a number that stands for a key may round, overflow or
 * run out.
 */
export const edgeValues: Record<string, unknown[]> = {
  numbers: withNegatives([
    ...[0, Number.MIN_VALUE, 0.5, 1, 1 + Number.EPSILON, 1.5, 3, 2 ** 31],
    ...[2 ** 51 + 0.5, 2 ** 52, MAX, 2 ** 53, 2 ** 53 + 2, Number.MAX_VALUE, Infinity],
  ]),
  'bigints among numbers': withNegatives<number | bigint>([
    ...[0n, 1n, 1.5, BigInt(MAX), 2 ** 53, 2n ** 53n, 2n ** 53n + 1n],
    ...[2n ** 120n, 2n ** 120n + 1n, 10n ** 400n, 10n ** 400n + 1n, Infinity],
  ]),
  strings: [
    ...['', '\0', '\0\0', 'a', 'a\0', '\x7f', '\x80', '\xff', '\u0100', 'я', 'яa', 'яяя', 'яяяя', 'яяяю'],
    ...['\u2b8b', '\u2b8c', '東京', '東京都', '\ud800', '😀', '\uffff', '\uffff\uffff\uffff'],
    ...['', '\0', 'g', 'g\0', 'gh', 'я', 'ю', '東', '\uffff'].map((end) => `abcdef${end}`),
    ...['', 'a', 'b'].map((end) => 'x'.repeat(300) + end),
  ],
  'byte arrays': [
    ...[[], [0], [0, 0], [0, 255], [1], [127], [128], [255], [255, 0], SIX.slice(1)].map((all) =>
      bytes(...all),
    ),
    ...[[], [0], [255], [0, 0], SIX, [...SIX, 0]].map((end) => bytes(...SIX, ...end)),
    ...[6, 7, 300, 301].map((length) => new Uint8Array(length).fill(255)),
  ],
  dates: withNegatives([0, 1, 1.75e12, 8.64e15 - 1, 8.64e15]).map((time) => new Date(time)),
  booleans: [false, true],
  arrays: [
    [],
    [[]],
    [[], []],
    [[0]],
    [[-0], [1]],
    [[MAX]],
    [[-1]],
    [[-1.5]],
    [[-1, 'a']],
    [[2n ** 53n + 1n]],
  ],
  comparables: [-Infinity, -1, 0, 0, MAX].map((rank) => ({
    rank,
    compareTo: (other: { rank: number }) => +(rank > other.rank) - +(rank < other.rank),
  })),
};
