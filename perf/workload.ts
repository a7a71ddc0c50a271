export const OURS = 'sorted-collections';
/** The build that ours is compared with. It runs the same code as ours. */
export const AGAINST = 'against';
/** These are measured and shown, but never count as the fastest peer. */
export const OUR_FORMS = { key: 'our key', thenBy: 'our thenBy', tuple: 'our tuple' };
export const OUR_DELETE_AND_ADD = 'our delete and add';
export const FAIR_PEER = 'FastPriorityQueue, made fair by a counter';
export const OUR_FLOOR = 'the floor of our SortedMap';

export const ARRAY = 'an array';
export const PLAIN_TREE = 'an AVL tree with totals in its nodes';

/** A process is `single` if it only ever sees the timed key type, and `mixed` if it has used others first. */
export type Mode = 'single' | 'mixed';
export const MODES: readonly Mode[] = ['single', 'mixed'];

export const MILLION = 1_000_000;
export const SIZES: readonly number[] = [30, 1000, 100_000, MILLION];

/** Nanoseconds an operation, or bytes, by the name of what was measured. */
export type Figures = Record<string, number>;

/**
 * Work to be timed, which does `count` operations. If it takes `from` and `to`, it is done in slices, between
 * which the other libraries take their turns. Of several steps with one name, the fastest counts.
 */
export type Step = readonly [name: string, count: number, work: (from: number, to: number) => unknown];

/** One round. Only the steps that it yields are timed. It may return figures that it took itself. */
export type Round = () => Iterator<Step, unknown>;

/**
 * Makes the data for one container of `size` items, and gives the round to be played on it again and again.
 */
export type Trial = (size: number) => Round;

export interface Place {
  readonly group: string;
  readonly input: string;
  readonly size: number;
  readonly mode: Mode;
}

export interface Workload extends Place {
  readonly peers: readonly string[];
  /** Whether one round, with no warming up, says all. That is so for memory. */
  readonly once?: boolean;
  /** How many times the usual time and rounds to spend on it, for a steadier figure. */
  readonly effort?: number;
  /** Runs in a process that serves this one library. */
  load(library: string, mode: Mode): Promise<Trial>;
}

export const idOf = ({ group, input, size, mode }: Place): string => `${group}/${input}/${size}/${mode}`;

/** One workload for each size and mode. By default, a million items are measured in a mixed process only. */
export function grid(
  group: string,
  input: string,
  peers: readonly string[] | ((size: number) => readonly string[]),
  load: Workload['load'],
  sizes: readonly number[] = SIZES,
  modes?: readonly Mode[],
): Workload[] {
  return sizes.flatMap((size) =>
    (modes ?? MODES.slice(size < MILLION ? 0 : 1)).map((mode) => ({
      group,
      input,
      size,
      mode,
      load,
      peers: typeof peers === 'function' ? peers(size) : peers,
    })),
  );
}

/** A round that takes its own figures. */
export function untimed(take: () => Figures): Round {
  return () => ({ next: () => ({ done: true, value: take() }) });
}

/** Plays a round without timing it. */
export function rehearse(round: Round): void {
  const steps = round();
  for (let step = steps.next(); !step.done; step = steps.next()) step.value[2](0, step.value[1]);
}

export function check(actual: unknown, expected: unknown, what: string): void {
  if (actual !== expected) throw new Error(`Wrong ${what}: ${String(actual)}, not ${String(expected)}`);
}
