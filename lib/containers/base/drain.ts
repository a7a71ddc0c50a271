import { checkFunction, checkUnchanged, type Versioned } from '../../support/checks.js';

/**
 * Takes from the front of `source` until it is empty, or its first item fails. Inserts may come in between.
 */
export function drainWith<T>(
  source: { readonly size: number; first(): T | undefined },
  state: Versioned,
  take: () => T | undefined,
  predicate: ((item: T) => unknown) | undefined,
): Generator<T, undefined> {
  if (predicate !== undefined) checkFunction(predicate, 'The predicate');
  return drain(source, state, take, predicate);
}

function* drain<T>(
  ...[source, state, take, predicate]: Parameters<typeof drainWith<T>>
): Generator<T, undefined> {
  while (source.size > 0) {
    if (predicate !== undefined) {
      const { version } = state;
      const passes = predicate(source.first() as T);
      checkUnchanged(state, version);
      if (!passes) return;
    }
    yield take() as T;
  }
}
