import { SIZES, grid, measure, type Figures, type Workload } from '../workload.js';

/** A whole job, in a mixed process. `prepare` loads the library and gives a round. */
export function job(
  input: string,
  libraries: readonly string[],
  prepare: (library: string) => Promise<(size: number) => Figures>,
  sizes: readonly number[] = SIZES,
): Workload[] {
  return grid(
    'job',
    input,
    libraries,
    async (library, size) => measure(size, await prepare(library)),
    sizes,
    ['mixed'],
  );
}
