import type * as Library from 'sorted-collections';
import { keyOfRow, type Compare, type Kind } from '../kinds.js';
import { AGAINST, OURS } from '../workload.js';

export type Ours = typeof Library;

/** The build that this process serves. */
export const loadOurs = (): Promise<Ours> => import(process.env.BENCH_BUILD as string) as Promise<Ours>;

export function ourOrder(kind: Kind): Compare | { key: (item: unknown) => unknown } | undefined {
  return { natural: undefined, key: { key: keyOfRow }, comparer: kind.compare }[kind.order];
}

/** A loader for each library, by its name. The one named for ours also serves the other build. */
export type Loaders<T> = Record<string, (library: string) => Promise<T>>;

export function load<T>(loaders: Loaders<T>, library: string): Promise<T> {
  return loaders[library === AGAINST ? OURS : library](library);
}

export const peersIn = (loaders: object): string[] => Object.keys(loaders).filter((name) => name !== OURS);
