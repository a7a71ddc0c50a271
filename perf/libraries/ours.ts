import type * as Library from 'sorted-collections';
import { keyOfRow, type Kind } from '../kinds.js';
import { AGAINST, OURS } from '../workload.js';

export type Ours = typeof Library;

/** The build that this process serves. */
export const loadOurs = (): Promise<Ours> => import(process.env.BENCH_BUILD as string) as Promise<Ours>;

export function ourOrder(kind: Kind, library: Ours): Library.Order<unknown> | undefined {
  return (
    kind.build?.(library) ??
    { natural: undefined, key: { key: keyOfRow }, comparer: kind.compare }[kind.order]
  );
}

/** A loader for each library, by its name. The one named for ours also serves the other build. */
export type Loaders<T> = Record<string, (library: string) => Promise<T>>;

/** One loader for several names, which differ only in a library's options. */
export const loadersFor = <T>(names: readonly string[], loader: Loaders<T>[string]): Loaders<T> =>
  Object.fromEntries(names.map((name) => [name, loader]));

export function load<T>(loaders: Loaders<T>, library: string): Promise<T> {
  return loaders[library === AGAINST ? OURS : library](library);
}

export const peersIn = (loaders: object): string[] => Object.keys(loaders).filter((name) => name !== OURS);
