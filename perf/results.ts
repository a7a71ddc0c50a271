import { FAIR_PEER } from './libraries/queues.js';
import {
  AGAINST,
  OURS,
  OUR_SET_BESIDE_MAP,
  idOf,
  type Figures,
  type Mode,
  type Workload,
} from './workload.js';

/** One thing measured, for every library that can do it: a figure from each process. */
export interface Cell {
  readonly group: string;
  readonly input: string;
  readonly size: number;
  readonly mode: Mode;
  readonly operation: string;
  readonly samples: Record<string, number[]>;
}

export interface Results {
  readonly machine: string;
  readonly cells: Cell[];
}

export function record(
  cells: Cell[],
  { group, input, size, mode }: Workload,
  library: string,
  figures: Figures,
): void {
  for (const [operation, figure] of Object.entries(figures)) {
    let cell = cells.find((candidate) => candidate.operation === operation);
    if (cell === undefined) cells.push((cell = { group, input, size, mode, operation, samples: {} }));
    (cell.samples[library] ??= []).push(figure);
  }
}

/** The better of the processes. Other work on the machine only ever adds time. */
export const figureOf = (cell: Cell, library: string = OURS): number => Math.min(...cell.samples[library]);

/** How much slower the slowest process was than the figure, as a share of it. */
export const spreadOf = (cell: Cell, library: string): number =>
  Math.max(...cell.samples[library]) / figureOf(cell, library) - 1;

/** Measured and shown, but in no ratio. */
const NO_RIVALS = [OURS, AGAINST, FAIR_PEER, OUR_SET_BESIDE_MAP];

/** The libraries that count towards a cell's ratio, best first. */
export function peersOf(cell: Cell): string[] {
  return Object.keys(cell.samples)
    .filter((library) => !NO_RIVALS.includes(library))
    .sort((a, b) => figureOf(cell, a) - figureOf(cell, b));
}

/** The cells whose `group/input/size/mode/operation` matches. */
export const where = (cells: readonly Cell[], pattern: RegExp): Cell[] =>
  cells.filter((cell) => pattern.test(`${idOf(cell)}/${cell.operation}`));

/** The mean ratio to the best of the peers that `rival` matches, over the cells that have one. `NaN` if none has. */
export function meanRatio(cells: readonly Cell[], rival: RegExp = /./): number {
  return geometricMean(
    cells.flatMap((cell) => {
      const peer = peersOf(cell).find((library) => rival.test(library));
      return peer === undefined ? [] : [ratioOf(cell, peer)];
    }),
  );
}

/** A peer's figure, by default the best, over ours: above 1, we are ahead. */
export const ratioOf = (cell: Cell, peer: string = peersOf(cell)[0]): number =>
  figureOf(cell, peer) / figureOf(cell);

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function formatFigure(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 });
}

export const formatRatio = (ratio: number): string => `${ratio.toFixed(2)}x`;
