import {
  AGAINST,
  FAIR_PEER,
  OURS,
  OUR_DELETE_AND_ADD,
  OUR_FLOOR,
  OUR_FORMS,
  idOf,
  type Figures,
  type Place,
} from './workload.js';

/** One thing measured, with a figure for every library that can do it. */
export interface Cell extends Place {
  readonly operation: string;
  readonly figures: Figures;
}

export interface Results {
  readonly machine: string;
  readonly cells: Cell[];
}

/** `group/input/size/mode/operation`. */
const nameOf = (cell: Cell): string => `${idOf(cell)}/${cell.operation}`;

/** The cells whose name matches. */
export const where = (cells: readonly Cell[], pattern: RegExp): Cell[] =>
  cells.filter((cell) => pattern.test(nameOf(cell)));

const NO_PEERS = [OURS, AGAINST, FAIR_PEER, OUR_DELETE_AND_ADD, OUR_FLOOR, ...Object.values(OUR_FORMS)];

/** The fastest library whose name starts with `rival`, or without that, the fastest peer. */
export function fastest({ figures }: Cell, rival?: string): string | undefined {
  return Object.keys(figures)
    .filter((name) => name === rival || (!NO_PEERS.includes(name) && name.startsWith(rival ?? '')))
    .sort((a, b) => figures[a] - figures[b])[0];
}

/** The geometric mean of that library's figure over ours: above 1, we are ahead. `NaN` if no cell has it. */
export function meanRatio(cells: readonly Cell[], rival?: string, ours: string = OURS): number {
  const logs = cells.flatMap((cell) => {
    const name = fastest(cell, rival);
    return name === undefined ? [] : [Math.log(cell.figures[name] / cell.figures[ours])];
  });
  return Math.exp(logs.reduce((sum, log) => sum + log, 0) / logs.length);
}

export function formatFigure(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 });
}

export const formatRatio = (ratio: number): string =>
  Number.isNaN(ratio) ? '–' : `${ratio < 10 ? ratio.toFixed(2) : formatFigure(Math.round(ratio))}x`;

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}
