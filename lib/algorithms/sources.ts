import { checkArraySize, checkIterable } from '../support/checks.js';

/** What went wrong first. It is wrapped because anything can be thrown, even `undefined`. */
export interface Failure {
  readonly error: unknown;
}

/**
 * Calls `open` for every source, even past one that fails, so that the caller can close them all.
 * Gives the first failure.
 */
export function openEach<S>(
  sources: Iterable<S>,
  open: (source: S, index: number) => void,
): Failure | undefined {
  let failure: Failure | undefined;
  try {
    checkIterable(sources, 'The sources');
    let count = 0;
    for (const source of sources) {
      checkArraySize(++count);
      try {
        open(source, count - 1);
      } catch (error) {
        failure ??= { error };
      }
    }
  } catch (error) {
    failure ??= { error };
  }
  return failure;
}
