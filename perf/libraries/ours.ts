import type * as Library from 'sorted-collections';
import { keyOfRow, type Compare, type Kind } from '../kinds.js';
import { AGAINST } from '../workload.js';

export type Ours = typeof Library;

/** The built package, or the build of the commit that `--against` names. */
export function loadOurs(library: string): Promise<Ours> {
  return library === AGAINST
    ? (import(process.env.BENCH_AGAINST as string) as Promise<Ours>)
    : import('sorted-collections');
}

export function ourOrder(kind: Kind): Compare | { key: (item: unknown) => unknown } | undefined {
  return { natural: undefined, key: { key: keyOfRow }, comparer: kind.compare }[kind.order];
}

/** A loader for each library, by its name. The one named for ours also serves the other build. */
export type Loaders<T> = Record<string, (library: string) => Promise<T>>;

export function load<T>(loaders: Loaders<T>, library: string): Promise<T> {
  return (library === AGAINST ? Object.values(loaders)[0] : loaders[library])(library);
}
