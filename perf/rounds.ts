// Paired rounds: each library has a process for the whole workload, and they take short turns, so drift hits
// all alike.
import { fork, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { WORKER } from './builds.js';
import type { Cell } from './results.js';
import { AGAINST, MILLION, idOf, type Figures, type Workload } from './workload.js';

export interface Setup {
  readonly node: string;
  /** The URLs of our build, and of the one that it is compared with. */
  readonly ours: string;
  readonly against: string | undefined;
  /** Tiny sizes and one round, only to check the results. */
  readonly smoke: boolean;
  /** How many times the usual time to spend. */
  readonly effort: number;
  readonly flags: readonly string[];
}

/** About how long each library is measured for. */
const LIBRARY_MS = 250;

const FLAGS = [
  '--expose-gc',
  '--max-old-space-size=8192',
  // The young generation stays at the size that it grows to in any busy process.
  '--min-semi-space-size=16',
  '--max-semi-space-size=16',
  // Compiling in the background is a race, which gives two copies of one build different code.
  '--no-concurrent-recompilation',
];

interface Player {
  /** Gives figures if the turn ended a round. */
  takeTurn(): Promise<Figures | undefined>;
  stop(): Promise<unknown>;
}

async function start(
  workload: Workload,
  library: string,
  setup: Setup,
  children: ChildProcess[],
): Promise<Player> {
  const child = fork(WORKER, [idOf(workload), library, ...(setup.smoke ? ['1000'] : [])], {
    execPath: setup.node,
    execArgv: [...FLAGS, ...setup.flags],
    env: { ...process.env, BENCH_BUILD: library === AGAINST ? setup.against : setup.ours },
  });
  children.push(child);
  const exited = new AbortController();
  const exit = once(child, 'exit').then(() => exited.abort(`${library} failed on ${idOf(workload)}.`));
  const reply = async (): Promise<Figures | undefined> => {
    const [message] = (await once(child, 'message', { signal: exited.signal })) as [{ figures?: Figures }];
    return message.figures;
  };
  await reply();
  // Cores differ from moment to moment, so all main threads share one. Without taskset, the figures are only
  // noisier.
  spawnSync('taskset', ['-pc', '0', String(child.pid)]);
  return {
    takeTurn: () => (child.send('play'), reply()),
    stop: () => (child.disconnect(), exit),
  };
}

/** One round of every player, a turn at a time. */
async function playRound(players: readonly Player[]): Promise<Figures[]> {
  const round: (Figures | undefined)[] = players.map(() => undefined);
  while (round.includes(undefined))
    for (const [index, player] of players.entries()) round[index] ??= await player.takeTurn();
  return round as Figures[];
}

function median(values: number[]): number {
  values.sort((a, b) => a - b);
  return Math.sqrt(values[(values.length - 1) >> 1] * values[values.length >> 1]);
}

/** The first of `libraries` is ours. */
export async function measure(
  workload: Workload,
  libraries: readonly string[],
  setup: Setup,
): Promise<Cell[]> {
  const { group, input, size, mode } = workload;
  const isBrief = setup.smoke || workload.once;
  const effort = setup.effort * (workload.effort ?? 1);
  const leastRounds = isBrief ? 1 : (size < MILLION ? 3 : 1) * effort;
  // At a million, reads need longer to get past their first round, in which the compiler is still at work.
  const share = size < 1000 ? 0.5 : size < MILLION ? 1 : 4;
  const rounds: Figures[][] = [];
  const children: ChildProcess[] = [];
  try {
    const players = await Promise.all(libraries.map((library) => start(workload, library, setup, children)));
    const end = isBrief ? 0 : performance.now() + LIBRARY_MS * share * libraries.length * effort;
    while (rounds.length < leastRounds || performance.now() < end) rounds.push(await playRound(players));
    await Promise.all(players.map((player) => player.stop()));
  } finally {
    // If one has failed, the others are still waiting for their turn.
    for (const child of children) child.kill();
  }

  // In the first rounds the compiler is still at work, and memory is touched for the first time.
  const settled = rounds.slice(rounds.length > 1 ? Math.ceil(rounds.length / 4) : 0);
  return Object.keys(settled[0][0]).map((operation) => {
    const ours = median(settled.map(([own]) => own[operation]));
    const figures: Figures = { [libraries[0]]: ours };
    // The machine's speed changes from round to round, but little within one, so the ratios are taken there.
    for (const [index, library] of libraries.entries())
      if (index > 0 && operation in settled[0][index])
        figures[library] =
          ours * median(settled.map((round) => round[index][operation] / round[0][operation]));
    return { group, input, size, mode, operation, figures };
  });
}
