import fc from 'fast-check';

/** Set SEED to replay a run, or to try other cases. */
export const SEED = Number(process.env.SEED ?? 20_260_101);
console.log(`Random tests use SEED=${SEED}`);

/** Mutation testing runs the suite thousands of times, so there the long tests do a sample of their work. */
export const SAMPLING = process.env.STRYKER_MUTATOR_WORKER !== undefined;
fc.configureGlobal({ seed: SEED, numRuns: SAMPLING ? 20 : 150 });

/** Marsaglia's xorshift: enough for choosing operations. */
export class Random {
  #state: number;

  constructor(salt = 0) {
    this.#state = Math.imul(SEED + salt, 0x9e3779b1) || 1;
  }

  /** An integer in 0..limit-1. */
  below(limit: number) {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * limit);
  }

  pick<T>(choices: readonly T[]) {
    return choices[this.below(choices.length)];
  }

  shuffled<T>(items: readonly T[]) {
    return items
      .map((item) => ({ item, rank: this.below(2 ** 30) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);
  }
}

export const upTo = (size: number) => Array.from({ length: size }, (_, index) => index);
