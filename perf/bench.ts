import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { buildCommit, buildWorker, buildWorkingTree } from './builds.js';
import { workloads } from './catalog.js';
import { writeLocalReport } from './report/local.js';
import { RUNS, RUNS_FILE, isPublished } from './report/tables.js';
import { judge, judgeGrowth, spreads } from './report/targets.js';
import { fastest, formatFigure, formatRatio, meanRatio, type Cell, type Results } from './results.js';
import { measure, type Setup } from './rounds.js';
import { AGAINST, MILLION, OURS, idOf, type Workload } from './workload.js';

const USAGE = `npm run bench -- [filter] [options]
  filter          a regular expression on group/input/size/mode, such as "set/words.*/1000/single"
  --against REF   also build that git commit, and measure it as one more library
  --quick         no peers: only against that commit, or else the last one
  --self          only against a copy of this build, to show the noise
  --published     three runs of the workloads in the docs, for "npm run bench:report"
  --profile       show where this build spends its time
  --effort N      spend N times as long on each workload
  --node N        measure on Node 24 (the default), Node 20, or the binary at this path
  --smoke         tiny sizes, only to check the results
A run lists its cells in reports/benchmark.md.`;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    against: { type: 'string' },
    quick: { type: 'boolean' },
    self: { type: 'boolean' },
    published: { type: 'boolean' },
    profile: { type: 'boolean' },
    effort: { type: 'string' },
    node: { type: 'string' },
    smoke: { type: 'boolean' },
    help: { type: 'boolean' },
  },
});

function choose(): Workload[] {
  if (options.published) return workloads.filter(isPublished);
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

if (options.published && process.argv.length > 3) {
  console.log('--published takes no filter and no other option.');
  process.exit(1);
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

async function run(workload: Workload, progress: string): Promise<Cell[]> {
  const peers = options.quick || options.self || options.profile ? [] : workload.peers;
  const withPeers = (): Promise<Cell[]> => measure(workload, [OURS, ...peers], setup);
  // An older build fails on work that it has no method for. If the fault is ours or a peer's, the second try
  // fails too.
  const measured = await (against === undefined || options.profile
    ? withPeers()
    : measure(workload, [OURS, AGAINST, ...peers], setup).catch(withPeers));
  const outcome = options.smoke ? 'results right' : measured.map(summary).join('; ');
  console.log(`[${progress}] ${idOf(workload)}: ${outcome}`);
  if (options.profile) console.log(runNode('--prof-process', PROFILE).split('\n').slice(0, 35).join('\n'));
  return measured;
}

const runs: Results[] = [];
while (runs.length < (options.published ? RUNS : 1)) {
  const cells: Cell[] = [];
  for (const [index, workload] of chosen.entries())
    cells.push(...(await run(workload, `${index + 1}/${chosen.length}`)));
  runs.push({ machine, cells });
}
const latest = runs[runs.length - 1];

if (options.published) writeFileSync(RUNS_FILE, JSON.stringify(runs));
if (options.self) console.table(spreads(latest.cells));
else if (!options.smoke && !options.profile) {
  console.table({
    ...judge(latest.cells, against?.name),
    ...judgeGrowth(latest.cells),
  });
  writeLocalReport(latest);
}
console.log(`Done in ${(process.uptime() / 60).toFixed(1)} minutes.`);
