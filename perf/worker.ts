// Serves one library for one workload. It plays rounds only when it is told to, so that the libraries take
// turns.
import { workloads } from './catalog.js';
import { times } from './data.js';
import { idOf, type Figures, type Round, type Trial } from './workload.js';

/**
 * Small containers are timed several at once, with this many items in all, so that reading the clock costs
 * nothing.
 */
const ITEMS_A_ROUND = 4000;
/**
 * They come from a stock of this many batches, which is too much for the CPU to learn its branches by heart.
 */
const BATCHES = 4;

const SLICE = 20_000;
/** A turn lasts at least this long, so that a very short round is not timed with cold caches. */
const TURN_MS = 2;
const WARM_UP_MS = 150;

/**
 * Plays the rounds side by side, and times each step across all of them. It pauses after each slice of a long
 * step.
 */
function* play(rounds: readonly Round[]): Generator<undefined, Figures> {
  const running = rounds.map((round) => round());
  const figures: Figures = {};
  for (;;) {
    const results = running.map((round) => round.next());
    if (results[0].done) return { ...figures, ...(results[0].value as Figures | undefined) };
    const steps = results.flatMap((result) => (result.done ? [] : [result.value]));
    const [name, count, work] = steps[0];
    // Otherwise this step would pay for moving what the last one made out of the young generation.
    if (count >= 50_000) for (let pass = 0; pass < 2; pass++) globalThis.gc?.(true);
    const slices = work.length === 0 ? 1 : Math.min(Math.ceil(count / SLICE), 50);
    let elapsed = 0;
    for (let slice = 0; slice < slices; slice++) {
      const start = performance.now();
      for (const step of steps)
        step[2](Math.floor((step[1] * slice) / slices), Math.floor((step[1] * (slice + 1)) / slices));
      elapsed += performance.now() - start;
      if (slices > 1) yield;
    }
    const figure = (elapsed * 1e6) / steps.reduce((sum, step) => sum + step[1], 0);
    figures[name] = name in figures ? Math.min(figures[name], figure) : figure;
  }
}

/** Each step of this is one turn. It gives the figures of a round if the turn ended one. */
function* turns(trial: Trial, size: number, once: boolean): Generator<Figures | undefined, never> {
  const count = once ? 1 : Math.ceil(ITEMS_A_ROUND / size);
  const batches = times(count > 1 ? BATCHES : 1, () => times(count, () => trial(size)));
  globalThis.gc?.();
  yield undefined;
  for (let played = 0; ;) {
    const end = performance.now() + (once ? 0 : TURN_MS);
    let figures: Figures;
    do figures = yield* play(batches[played++ % batches.length]);
    while (performance.now() < end);
    yield figures;
  }
}

function warmUp(player: Iterator<unknown>): void {
  player.next();
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) player.next();
}

const [id, library, smokeSize] = process.argv.slice(2) as [string, string, string?];
const workload = workloads.find((candidate) => idOf(candidate) === id);
if (workload === undefined) throw new Error(`No workload is named ${id}.`);
const once = workload.once ?? smokeSize !== undefined;
const trial = await workload.load(library, workload.mode);
const player = turns(trial, Number(smokeSize ?? workload.size), once);
// Long rounds warm up on short ones, or they would be timed in code that was compiled in the middle of a
// loop.
if (!once) warmUp(workload.size > ITEMS_A_ROUND ? turns(trial, ITEMS_A_ROUND, false) : player);
const takeTurn = (): unknown => process.send?.({ figures: player.next().value });
process.on('message', takeTurn);
takeTurn();
