import { HASHING_PEER } from './libraries/sorted.js';
import { OURS, median, type Figures, type Mode, type Workload } from './workload.js';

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

/** The library that a cell is about. */
export const subjectOf = (cell: Cell): string => (cell.group === 'list' ? 'SortedList' : OURS);

export const figureOf = (cell: Cell, library: string = subjectOf(cell)): number =>
  median(cell.samples[library]);

/** Half the distance from the lowest sample to the highest, as a share of the median. */
export function spreadOf(cell: Cell, library: string): number {
  const samples = cell.samples[library];
  return (Math.max(...samples) - Math.min(...samples)) / 2 / median(samples);
}

/** The libraries that count towards a cell's ratio, best first. A hash table's `has` is not a sorted lookup. */
export function peersOf(cell: Cell): string[] {
  return Object.keys(cell.samples)
    .filter(
      (library) => library !== subjectOf(cell) && !(library === HASHING_PEER && cell.operation === 'has'),
    )
    .filter((library) => cell.group !== 'list' || library === 'SortedSet')
    .sort((a, b) => figureOf(cell, a) - figureOf(cell, b));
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
