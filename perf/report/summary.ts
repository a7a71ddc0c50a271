import { FAMILIES, kinds, type KindName } from '../kinds.js';
import { geometricMean, meanRatio, where, type Cell } from '../results.js';

/** One kind of work, summarised at each size. */
export interface Topic {
  readonly name: string;
  readonly ratio: (cells: readonly Cell[]) => number;
}

export const kindOfCell = (cell: Cell): KindName => cell.input.split(',')[0] as KindName;

export function familyCells(cells: readonly Cell[], family: string): Cell[] {
  return where(cells, /^(set|map)\//).filter((cell) => kinds[kindOfCell(cell)].family === family);
}

const topic = (name: string, pattern: RegExp): Topic => ({
  name,
  ratio: (cells) => meanRatio(where(cells, pattern)),
});

export const families: Topic[] = FAMILIES.map((name) => ({
  name,
  ratio: (cells) => meanRatio(familyCells(cells, name)),
}));

export const allFamilies: Topic = {
  name: 'the five families, equally weighted',
  ratio: (cells) => geometricMean(families.map(({ ratio }) => ratio(cells))),
};

export const operations: Topic[] = [
  topic('SortedList: insert and delete', /^list\//),
  topic('elementAt and rank', /^index.*\/(elementAt|rank)$/),
  topic('a change, then elementAt', /change \+ elementAt$/),
  topic('the size of a range', /range size$/),
  topic('floor and ceiling', /(floor|ceiling)$/),
  topic('iterating over everything', /^scan.*all$/),
  topic('iterating over a range of 100', /range of 100$/),
  topic('building from unsorted input', /from unsorted$/),
  topic('building from sorted input', /from sorted$/),
  topic('union and intersection', /\/(union|intersection)$/),
  topic('union of disjoint ranges', /disjoint union$/),
  topic('clone, then write', /clone \+ write$/),
  topic('changesSince, after 10 changes', /listing 10 changes$/),
  topic('PriorityQueue: numbers or a key', /^queue\/(doubles|keyed)/),
  topic('PriorityQueue: a comparer', /^queue\/comparer/),
  topic('Deque: filling and emptying', /^deque.* \+ /),
  topic('Deque: at a steady size', /^deque.*steady$/),
  topic('LinkedList', /^linked list\//),
];

/** Every whole job that was run. */
export function jobsIn(all: readonly Cell[]): Topic[] {
  return [...new Set(where(all, /^job\//).map((cell) => cell.input))].map((name) => ({
    name,
    ratio: (cells) => meanRatio(cells.filter((cell) => cell.group === 'job' && cell.input === name)),
  }));
}

/** A ratio in words, such as "1.7 times as long". */
export function inWords(ratio: number): string {
  if (Number.isNaN(ratio)) return '–';
  const factor = Math.max(ratio, 1 / ratio);
  if (factor < 1.05) return 'level';
  const shown = factor < 10 ? factor.toFixed(1) : Number(factor.toPrecision(2)).toLocaleString('en');
  return `${shown} times as ${ratio > 1 ? 'fast' : 'long'}`;
}
