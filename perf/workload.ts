export const OURS = 'sorted-collections';
/** The way to keep a leaderboard without `RankedMap`. */
export const OUR_SET_BESIDE_MAP = 'a Map beside our SortedSet';
/** The build that `--against` names. It runs the same code as ours. */
export const AGAINST = 'against';

/** A process is `single` if it only ever sees the timed key type, and `mixed` if it has used others first. */
export type Mode = 'single' | 'mixed';
export const MODES: readonly Mode[] = ['single', 'mixed'];

/** Nanoseconds an operation, or bytes, by the name of what was measured. */
export type Figures = Record<string, number>;

export interface Workload {
  readonly group: string;
  readonly input: string;
  readonly size: number;
  readonly mode: Mode;
  /** The first is the one that the workload is about. */
  readonly libraries: readonly string[];
  /** Runs in a process of its own. The smoke pass gives a smaller `size`. */
  run(library: string, size: number): Promise<Figures>;
}

export function idOf({ group, input, size, mode }: Omit<Workload, 'run' | 'libraries'>): string {
  return `${group}/${input}/${size}/${mode}`;
}

export const SIZES: readonly number[] = [1000, 100_000, 1_000_000];

/** One workload for each size and mode. */
export function grid(
  group: string,
  input: string,
  libraries: readonly string[],
  run: (library: string, size: number, mode: Mode) => Promise<Figures>,
  sizes: readonly number[] = SIZES,
  modes: readonly Mode[] = MODES,
): Workload[] {
  return sizes.flatMap((size) =>
    modes.map((mode) => ({
      group,
      input,
      size,
      mode,
      libraries,
      run: (library, actual) => run(library, actual, mode),
    })),
  );
}

export function check(actual: unknown, expected: unknown, what: string): void {
  if (actual !== expected) throw new Error(`Wrong ${what}: ${String(actual)}, not ${String(expected)}`);
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Nanoseconds for each of the `count` operations that `work` does. */
export function time(count: number, work: () => void): number {
  // Otherwise the work would pay for moving the freshly made input out of the young generation.
  if (count >= 50_000) for (let pass = 0; pass < 2; pass++) globalThis.gc?.(true);
  const start = performance.now();
  work();
  return ((performance.now() - start) * 1e6) / count;
}

export const SMOKE = process.env.BENCH_SMOKE !== undefined;

/** The smoke pass only checks results, so it spends no time on warming up or repeating. */
const BUDGET_MS = SMOKE ? 0 : 70;

function repeat(milliseconds: number, round: () => Figures): Figures[] {
  const end = performance.now() + milliseconds;
  const rounds = [round()];
  while (performance.now() < end) rounds.push(round());
  return rounds;
}

/** Warms up on small rounds, then gives the medians of as many full rounds as fit the budget. */
export function measure(size: number, round: (size: number) => Figures): Figures {
  // Short rounds would otherwise be timed while the compiler is still at work. Long ones outlast it.
  repeat((size < 100_000 ? 4 : 1) * BUDGET_MS, () => round(Math.min(size, 5000)));
  const rounds = repeat(1.5 * BUDGET_MS, () => round(size));
  return Object.fromEntries(
    Object.keys(rounds[0]).map((name) => [name, median(rounds.map((figures) => figures[name]))]),
  );
}

/** Nanoseconds a step, for steps so uneven between libraries that they get a time and not a count. */
export function timeSteps(most: number, step: (index: number) => void): number {
  let done = 0;
  const total = time(1, () => {
    const end = performance.now() + BUDGET_MS / 2;
    do {
      for (const stop = Math.min(most, 2 * done + 1); done < stop; done++) step(done);
    } while (done < most && performance.now() < end);
  });
  return total / done;
}

/** The bytes in use after a full collection, typed arrays included. */
export function bytesInUse(): number {
  if (globalThis.gc === undefined) throw new Error('Run with --expose-gc.');
  for (let pass = 0; pass < 3; pass++) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
