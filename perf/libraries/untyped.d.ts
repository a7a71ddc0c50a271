declare module 'fast-fifo' {
  export default class FastFifo {
    push(item: unknown): void;
    shift(): unknown;
  }
}

declare module 'tlhunter-sorted-set' {
  export default class SortedSet {
    add(key: number, score: number): unknown;
    rank(key: number): number;
    range(start: number, stop: number, options?: { withScores: boolean }): unknown[];
  }
}
