// A run can be disturbed for a few seconds, so a cell that looks odd is measured until two readings agree.
import { readFileSync } from 'node:fs';
import { TOPICS } from './report/topics.js';
import { meanRatio, nameOf, type Cell } from './results.js';

/** Each cell's ratio to the fastest peer in the last published run. */
export const PUBLISHED = 'perf/published.json';

/** The factors by which a ratio is far from the published one, is far from a neighbour's, and contradicts another reading. */
const FROM_PUBLISHED = 1.5;
const FROM_NEIGHBOUR = 2;
const FROM_READING = 1.25;
const MOST_READINGS = 4;

const ratioOf = (cell: Cell): number => meanRatio([cell]);
/** False if either has no peer. */
const differ = (a: number, b: number, factor: number): boolean => Math.max(a / b, b / a) > factor;

/** Whether two readings of one ratio are too far apart for either to stand alone. */
export const contradict = (a: number, b: number): boolean => differ(a, b, FROM_READING);

/** Whether two readings of a cell agree on the fastest peer's ratio, and on each other one that the docs show. */
function agree(a: Cell, b: Cell): boolean {
  const shown = Object.values(TOPICS).filter(({ cells }) => cells.test(nameOf(a)));
  return [undefined, ...shown.map(({ rival }) => rival)].every(
    (rival) => !contradict(meanRatio([a], rival), meanRatio([b], rival)),
  );
}

/** The same work in the other kind of process, and at the next size down and up. */
function neighboursOf(cell: Cell, cells: readonly Cell[]): Cell[] {
  const alike = cells.filter(
    ({ group, input, operation }) =>
      group === cell.group && input === cell.input && operation === cell.operation,
  );
  const bySize = alike.filter(({ mode }) => mode === cell.mode).sort((a, b) => a.size - b.size);
  const at = bySize.indexOf(cell);
  return [
    ...alike.filter(({ size }) => size === cell.size),
    ...bySize.slice(Math.max(0, at - 1), at + 2),
  ].filter((other) => other !== cell);
}

/** The cells that are new, or far from the last published run, or far from all of their neighbours. */
export function oddCells(cells: readonly Cell[]): Cell[] {
  const published = JSON.parse(readFileSync(PUBLISHED, 'utf8')) as Partial<Record<string, number>>;
  return cells.filter((cell) => {
    const ratio = ratioOf(cell);
    const neighbours = neighboursOf(cell, cells);
    return (
      differ(ratio, published[nameOf(cell)] ?? Infinity, FROM_PUBLISHED) ||
      (neighbours.length > 0 && neighbours.every((other) => differ(ratio, ratioOf(other), FROM_NEIGHBOUR)))
    );
  });
}

/** Measures a workload again. Gives the first reading of each cell that another agrees with, and leaves out a cell that has none. */
export async function confirm(first: readonly Cell[], measureAgain: () => Promise<Cell[]>): Promise<Cell[]> {
  const readings = first.map((cell) => [cell]);
  const agreed = (): Cell[] =>
    readings.flatMap((all) => all.find((a) => all.some((b) => b !== a && agree(a, b))) ?? []);
  while (agreed().length < first.length && readings[0].length < MOST_READINGS)
    for (const [index, cell] of (await measureAgain()).entries()) readings[index].push(cell);
  return agreed();
}
