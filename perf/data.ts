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

/** Distinct, in random order, and small enough for V8 to store unboxed. */
export function integers(count: number): number[] {
  const stride = Math.floor(2 ** 30 / count);
  return shuffled(times(count, (index) => index * stride + below(stride)));
}
