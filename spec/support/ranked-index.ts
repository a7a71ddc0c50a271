import { toValue } from '../../lib/structures/projection.js';
import type { Dictionary } from '../../lib/structures/ranking/dictionary.js';
import { readMany } from '../../lib/structures/tree/scan.js';
import { need, treeOf } from './invariants.js';

interface Index {
  size: number;
  dictionary: Dictionary<unknown>;
  root: unknown[] | undefined;
  owner: number;
  get(key: unknown): unknown;
}

export const indexOf = (map: object) => (map as { '@remover': { byKey: Index } })['@remover'].byKey;

/**
 * Checks that the index of a `RankedMap` has just the entries of its tree, and freezes what the map may not
 * write to.
 */
export function checkIndex(map: object) {
  const [tree, index] = [treeOf(map), indexOf(map)];
  const entries = readMany(tree, 0, tree.size, toValue) as { key: unknown; owner: number }[];
  for (const entry of entries) {
    need(index.get(entry.key) === entry, 'the index has each entry');
    if (entry.owner !== tree.owner) Object.freeze(entry);
  }
  const countUnder = (page: unknown): number => {
    if (!Array.isArray(page)) return Number(page !== undefined);
    if (page.at(-1) !== index.owner) Object.freeze(page);
    return page.slice(0, -1).reduce((sum: number, below) => sum + countUnder(below), 0);
  };
  need(index.size === tree.size && countUnder(index.root) === tree.size, 'the index has no other entry');
}
