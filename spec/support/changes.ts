import { assert } from 'chai';
import type { Change } from '../../lib/index.js';

/** Applies edits to a copy of `items`, as a UI list would, and checks what each says was there. */
export function applyChanges<T>(items: readonly T[], changes: Iterable<Change<T>>) {
  const result = [...items];
  let reached = 0;
  for (const change of changes) {
    assert.isAtLeast(change.index, reached, 'edits come from first to last');
    reached = change.index + Number(change.type !== 'removed');
    if (change.type === 'added') result.splice(change.index, 0, change.item);
    else if (change.type === 'removed') assert.deepEqual(result.splice(change.index, 1), [change.item]);
    else assert.deepEqual(result.splice(change.index, 1, change.item), [change.previous]);
  }
  return result;
}

/** The length of the longest sequence that both have, by the textbook's table. */
export function commonLength(a: readonly unknown[], b: readonly unknown[]) {
  let row = new Array<number>(b.length + 1).fill(0);
  for (const item of a) {
    const next = [0];
    b.forEach((other, at) => next.push(item === other ? row[at] + 1 : Math.max(row[at + 1], next[at])));
    row = next;
  }
  return row[b.length];
}
