import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { workloads } from './catalog.js';
import { judge } from './report/targets.js';
import {
  figureOf,
  formatFigure,
  formatRatio,
  peersOf,
  ratioOf,
  record,
  subjectOf,
  type Cell,
  type Results,
} from './results.js';
import { idOf, type Workload } from './workload.js';

const USAGE = `npm run bench -- [filter] [options]
  filter          a regular expression on group/input/size/mode, such as "set/integers, random"
  --libraries RE  only these peers
  --quick         one mixed process a library, at 100,000 only
  --smoke         tiny sizes, only to check the results
  --node PATH     measure on another Node binary
A run with no filter or option saves its results for "npm run bench:report".`;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    libraries: { type: 'string' },
    quick: { type: 'boolean' },
    smoke: { type: 'boolean' },
    node: { type: 'string' },
    help: { type: 'boolean' },
  },
});

const WORKER = 'perf/.build/worker.js';

/** After the first pass, a peer runs again only if it is within this factor of the best peer in some cell. */
const REPEAT_WITHIN = 1.15;
/** A peer is timed at 1,000,000 only if it was within this factor at 100,000. */
const SCALE_WITHIN = 1.3;

function choose(): Workload[] {
  const matching = workloads.filter((workload) => new RegExp(positionals[0] ?? '').test(idOf(workload)));
  if (options.quick) return matching.filter(({ size, mode }) => size === 100_000 && mode === 'mixed');
  if (!options.smoke) return matching;
  return matching.filter(
    (workload) =>
      workload === matching.find(({ group, input }) => group === workload.group && input === workload.input),
  );
}

function runOnce(workload: Workload, library: string): Record<string, number> {
  // The young generation starts at the size that it grows to in any busy process.
  const flags = ['--expose-gc', '--min-semi-space-size=16', '--max-old-space-size=8192'];
  const size = String(options.smoke ? 1000 : workload.size);
  const env = options.smoke ? { ...process.env, BENCH_SMOKE: '1' } : process.env;
  const output = execFileSync(
    options.node ?? process.execPath,
    [...flags, WORKER, idOf(workload), library, size],
    { encoding: 'utf8', env },
  );
  return JSON.parse(output) as Record<string, number>;
}

function contends(cells: Cell[], library: string, factor: number): boolean {
  return cells.some(
    (cell) =>
      library === subjectOf(cell) ||
      (peersOf(cell).includes(library) &&
        figureOf(cell, library) < factor * figureOf(cell, peersOf(cell)[0])),
  );
}

function passesFor({ group, size }: Workload): number {
  // Memory does not vary from one process to the next.
  if (options.quick || options.smoke || group === 'memory') return 1;
  return size < 100_000 ? 3 : 2;
}

function run(workload: Workload, earlier: Cell[]): Cell[] {
  const cells: Cell[] = [];
  let libraries = workload.libraries.filter(
    (library, index) => index === 0 || new RegExp(options.libraries ?? '').test(library),
  );
  const smaller = earlier.filter((cell) => idOf(cell) === idOf({ ...workload, size: 100_000 }));
  if (smaller.length > 0 && workload.group !== 'list')
    libraries = libraries.filter((library) => contends(smaller, library, SCALE_WITHIN));
  for (let pass = 0; pass < passesFor(workload); pass++) {
    for (const library of libraries) record(cells, workload, library, runOnce(workload, library));
    libraries = libraries.filter((library) => contends(cells, library, REPEAT_WITHIN)).reverse();
  }
  return cells;
}

function summary(cell: Cell): string {
  const peer = peersOf(cell).at(0);
  const against =
    peer === undefined
      ? ''
      : ` ${formatRatio(ratioOf(cell))} (${peer} ${formatFigure(figureOf(cell, peer))})`;
  return `${cell.operation} ${formatFigure(figureOf(cell))}${against}`;
}

const chosen = choose();
if (options.help || chosen.length === 0) {
  console.log(`${options.help ? '' : 'No workload matches.\n'}${USAGE}`);
  process.exit(options.help ? 0 : 1);
}

// Workers are compiled once, so that they run without a loader. They import the built package as it is.
await build({
  entryPoints: ['perf/worker.ts'],
  outfile: WORKER,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  plugins: [
    {
      name: 'built-package',
      setup: (plugin) =>
        plugin.onResolve({ filter: /^sorted-collections$/ }, () => ({
          path: '../../dist/esm/index.js',
          external: true,
        })),
    },
  ],
});

const cells: Cell[] = [];
chosen.forEach((workload, index) => {
  const measured = run(workload, cells);
  console.log(
    `[${index + 1}/${chosen.length}] ${idOf(workload)}: ${options.smoke ? 'results right' : measured.map(summary).join('; ')}`,
  );
  cells.push(...measured);
});

if (!options.smoke) console.table(judge(cells), ['work', 'target', 'measured', 'met']);
if (process.argv.length === 2) {
  const machine = `Node ${process.versions.node}, ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  writeFileSync('perf/.build/results.json', JSON.stringify({ machine, cells } satisfies Results));
}
