/** Makes a container's element from an entry. In a tree without values, the key is the value too. */
export type Projection<K, V, T> = (key: K, value: V) => T;

export const toKey = <K>(key: K): K => key;
export const toValue = <V>(_key: unknown, value: V): V => value;
export const toEntry = <K, V>(key: K, value: V): [K, V] => [key, value];

/**
 * Calls `project`, but spells out the three common projections. In a process with many kinds of container, V8
 * cannot inline the call, which would then take half of a loop's time.
 */
export function applyProjection<K, V, T>(project: Projection<K, V, T>, key: K, value: V): T {
  if (project === toValue) return value as unknown as T;
  if (project === toKey) return key as unknown as T;
  return project === toEntry ? ([key, value] as T) : project(key, value);
}
