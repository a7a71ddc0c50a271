import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { WORKER, buildCommit, buildWorker } from './builds.js';
import { workloads } from './catalog.js';
import { judge } from './report/targets.js';
import {
  figureOf,
  formatFigure,
  formatRatio,
  peersOf,
  ratioOf,
  record,
  type Cell,
  type Results,
} from './results.js';
import { AGAINST, OURS, SIZES, idOf, type Workload } from './workload.js';

const USAGE = `npm run bench -- [filter] [options]
  filter          a regular expression on group/input/size/mode, such as "set/integers, random"
  --libraries RE  only these peers
  --against REF   also build that git commit, and measure it as one more library
  --quick         one mixed process a library, at 100,000 only
  --smoke         tiny sizes, only to check the results
  --node PATH     measure on another Node binary
A run of everything saves its results for "npm run bench:report".`;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    libraries: { type: 'string' },
    against: { type: 'string' },
    quick: { type: 'boolean' },
    smoke: { type: 'boolean' },
    node: { type: 'string' },
    help: { type: 'boolean' },
  },
});

/** A peer gets a second process only if it is within this factor of the best peer in some cell. */
const REPEAT_WITHIN = 1.05;
/** A peer within this factor at one size is run at the next. At 1,000,000, no other peer is. */
const SCALE_WITHIN = 1.05;

function choose(): Workload[] {
  const matching = workloads.filter((workload) => new RegExp(positionals[0] ?? '').test(idOf(workload)));
  if (options.quick) return matching.filter(({ size, mode }) => size === 100_000 && mode === 'mixed');
  if (!options.smoke) return matching;
  return matching.filter(
    (workload) =>
      workload === matching.find(({ group, input }) => group === workload.group && input === workload.input),
  );
}

const chosen = choose();
if (options.help || chosen.length === 0) {
  console.log(`${options.help ? '' : 'No workload matches.\n'}${USAGE}`);
  process.exit(options.help ? 0 : 1);
}
await buildWorker();
const against = options.against === undefined ? undefined : buildCommit(options.against);

function runOnce(workload: Workload, library: string): Record<string, number> {
  // The young generation starts at the size that it grows to in any busy process.
  const flags = ['--expose-gc', '--min-semi-space-size=16', '--max-old-space-size=8192'];
  const size = String(options.smoke ? 1000 : workload.size);
  const env = { ...process.env, BENCH_AGAINST: against?.url, BENCH_SMOKE: options.smoke ? '1' : undefined };
  const args = [...flags, WORKER, idOf(workload), library, size];
  const output = execFileSync(options.node ?? process.execPath, args, { encoding: 'utf8', env });
  return JSON.parse(output) as Record<string, number>;
}

/** Whether `library` is near the best peer in one of `cells`, or is no peer and so always runs. */
function contends(cells: Cell[], library: string, factor: number): boolean {
  const rivalled = cells.filter((cell) => peersOf(cell).includes(library));
  if (rivalled.length === 0) return cells.some((cell) => library in cell.samples);
  return rivalled.some((cell) => figureOf(cell, library) <= factor * figureOf(cell, peersOf(cell)[0]));
}

function passesFor({ group, size }: Workload): number {
  // The other groups have enough cells to even out their noise, as a long round does.
  return !options.quick && !options.smoke && /^(job|index|snapshot)$/.test(group) && size < 1_000_000 ? 2 : 1;
}

function run(workload: Workload, earlier: Cell[]): Cell[] {
  const cells: Cell[] = [];
  const smaller = earlier.filter(
    (cell) => idOf(cell) === idOf({ ...workload, size: SIZES[SIZES.indexOf(workload.size) - 1] }),
  );
  const promoted = smaller.flatMap(peersOf).filter((library) => contends(smaller, library, SCALE_WITHIN));
  const peers = [...new Set([...workload.libraries.slice(1), ...promoted])]
    .filter((library) => new RegExp(options.libraries ?? '').test(library))
    .filter(
      (library) =>
        workload.size < 1_000_000 || smaller.length === 0 || contends(smaller, library, SCALE_WITHIN),
    );
  let libraries = [OURS, ...(against ? [AGAINST] : []), ...peers];
  for (let pass = 0; pass < passesFor(workload); pass++) {
    for (const library of libraries) record(cells, workload, library, runOnce(workload, library));
    libraries = libraries.filter((library) => contends(cells, library, REPEAT_WITHIN)).reverse();
  }
  return cells;
}

function summary(cell: Cell): string {
  const versus = (library: string | undefined, name = library): string =>
    library !== undefined && library in cell.samples
      ? ` ${formatRatio(ratioOf(cell, library))} (${name ?? ''} ${formatFigure(figureOf(cell, library))})`
      : '';
  return `${cell.operation} ${formatFigure(figureOf(cell))}${versus(peersOf(cell).at(0))}${versus(AGAINST, against?.commit)}`;
}

const cells: Cell[] = [];
chosen.forEach((workload, index) => {
  const measured = run(workload, cells);
  const outcome = options.smoke ? 'results right' : measured.map(summary).join('; ');
  console.log(`[${index + 1}/${chosen.length}] ${idOf(workload)}: ${outcome}`);
  cells.push(...measured);
});

if (!options.smoke) console.table(judge(cells));
console.log(`Done in ${(process.uptime() / 60).toFixed(1)} minutes.`);
const machine = `Node ${process.versions.node}, ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
const isFull = positionals.length === 0 && Object.keys(options).every((name) => name === 'against');
writeFileSync(
  `perf/.build/${isFull ? 'results' : 'partial'}.json`,
  JSON.stringify({ machine, cells } satisfies Results),
);
