import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { buildCommit, buildWorker, buildWorkingTree } from './builds.js';
import { workloads } from './catalog.js';
import type { Ours } from './libraries/ours.js';
import { judge, judgeGrowth, judgeLimits, spreads } from './report/targets.js';
import { fastest, formatFigure, formatRatio, meanRatio, type Cell, type Results } from './results.js';
import { measure, type Setup } from './rounds.js';
import { confirm, oddCells } from './second-look.js';
import { AGAINST, MILLION, OURS, idOf, type Workload } from './workload.js';

const USAGE = `npm run bench -- [filter] [options]
  filter          a regular expression on group/input/size/mode, such as "set/words.*/1000/single"
  --against REF   also build that git commit, and measure it as one more library
  --quick         no peers: only against that commit, or else the last one
  --self          only against a copy of this build, to show the noise
  --recheck       measure until two readings agree, and put those in place of the last full run's
  --profile       show where this build spends its time
  --effort N      spend N times as long on each workload
  --node N        measure on Node 24 (the default), Node 20, or the binary at this path
  --smoke         tiny sizes, only to check the results
A run of everything saves its results for "npm run bench:report".`;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    against: { type: 'string' },
    quick: { type: 'boolean' },
    self: { type: 'boolean' },
    recheck: { type: 'boolean' },
    profile: { type: 'boolean' },
    effort: { type: 'string' },
    node: { type: 'string' },
    smoke: { type: 'boolean' },
    help: { type: 'boolean' },
  },
});

function choose(): Workload[] {
  const matching = workloads.filter((workload) => new RegExp(positionals[0] ?? '').test(idOf(workload)));
  if (options.self) return matching.filter(({ size, once }) => size < MILLION && !once);
  if (!options.smoke) return matching;
  return matching.filter(
    (workload) =>
      workload === matching.find(({ group, input }) => group === workload.group && input === workload.input),
  );
}

const chosen = choose();
const effort = Number(options.effort ?? (options.profile ? 10 : 1));
if (options.help || chosen.length === 0 || !(effort > 0)) {
  console.log(
    `${options.help ? '' : chosen.length === 0 ? 'No workload matches.\n' : 'The effort must be positive.\n'}${USAGE}`,
  );
  process.exit(options.help ? 0 : 1);
}

await buildWorker();
const PROFILE = 'perf/.build/profile.log';
const ref = options.against ?? (options.quick ? 'HEAD' : undefined);
const against = options.self ? buildWorkingTree('copy') : ref === undefined ? undefined : buildCommit(ref);
const setup: Setup = {
  node: (options.node ?? '24').replace(/^\d+$/, 'perf/node_modules/node$&/bin/node'),
  ours: buildWorkingTree('ours').url,
  against: against?.url,
  smoke: options.smoke ?? false,
  effort,
  flags: options.profile ? ['--prof', `--logfile=${PROFILE}`, '--no-logfile-per-isolate'] : [],
};
const runNode = (...args: string[]): string =>
  execFileSync(setup.node, args, { encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });

function summary(cell: Cell): string {
  const versus = (library: string | undefined, name = library): string =>
    library !== undefined && library in cell.figures
      ? ` ${formatRatio(meanRatio([cell], library))} (${name ?? ''} ${formatFigure(cell.figures[library])})`
      : '';
  return `${cell.operation} ${formatFigure(cell.figures[OURS])}${versus(fastest(cell))}${versus(AGAINST, against?.name)}`;
}

const machine = `Node ${runNode('--version').trim().slice(1)}, ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
const FULL_RUN = 'perf/.build/results.json';
const saved = options.recheck ? (JSON.parse(readFileSync(FULL_RUN, 'utf8')) as Results) : undefined;
if (saved !== undefined && saved.machine !== machine)
  throw new Error(`The last full run was on ${saved.machine}.`);
const olderBuild = against && ((await import(against.url)) as Ours);
const isFull = positionals.length === 0 && Object.keys(options).every((name) => name === 'against');

async function run(workload: Workload, progress: string): Promise<Cell[]> {
  const isCompared = olderBuild && (workload.runsOn?.(olderBuild) ?? true);
  const others = [...(isCompared ? [AGAINST] : []), ...(options.quick || options.self ? [] : workload.peers)];
  const measured = await measure(workload, [OURS, ...(options.profile ? [] : others)], setup);
  const outcome = options.smoke ? 'results right' : measured.map(summary).join('; ');
  console.log(`[${progress}] ${idOf(workload)}: ${outcome}`);
  if (options.profile) console.log(runNode('--prof-process', PROFILE).split('\n').slice(0, 35).join('\n'));
  return measured;
}

const byWorkload = new Map<Workload, Cell[]>();
for (const workload of chosen)
  byWorkload.set(workload, await run(workload, `${byWorkload.size + 1}/${chosen.length}`));

const firstReadings = [...byWorkload.values()].flat();
const odd = options.recheck ? firstReadings : isFull ? oddCells(firstReadings) : [];
for (const [workload, first] of byWorkload) {
  if (workload.once || !first.some((cell) => odd.includes(cell))) continue;
  const confirmed = await confirm(first, () => run(workload, 'again'));
  if (confirmed.length < first.length)
    console.log(`Left out ${first.length - confirmed.length}, of which no two readings agree.`);
  byWorkload.set(workload, confirmed);
}
const cells = [...byWorkload.values()].flat();

if (options.self) console.table(spreads(cells));
else if (!options.smoke && !options.profile)
  console.table({ ...judge(cells, against?.name), ...judgeGrowth(cells), ...judgeLimits(cells) });
console.log(`Done in ${(process.uptime() / 60).toFixed(1)} minutes.`);
const save = (file: string, all: Cell[]): void =>
  writeFileSync(file, JSON.stringify({ machine, cells: all } satisfies Results));
if (saved === undefined) save(isFull ? FULL_RUN : 'perf/.build/partial.json', cells);
else {
  const savedFor = (workload: Workload): Cell[] =>
    saved.cells.filter((cell) => idOf(cell) === idOf(workload));
  save(
    FULL_RUN,
    workloads.flatMap((workload) => byWorkload.get(workload) ?? savedFor(workload)),
  );
}
