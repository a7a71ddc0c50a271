// Keeps the codes of one owned run right. No user code runs here.
import { MOST_DIGITS } from '../../ordering/spelling.js';
import { CODED_DIGITS, codeUnder, stemBetween } from '../../ordering/stem.js';
import type { Node } from './node.js';
import { allocateCodes } from './run.js';
import type { TreeState } from './state.js';

/** A run is coded afresh when more than one entry in this many has the code of its neighbour. */
const TOLERATED_TIES = 8;

/** Leaves the run to the comparer, as one of its keys has no code. It must have a column of keys. */
export function dropCodes<K, V>(node: Node<K, V>): void {
  node.codes = node.stem = node.digits = undefined;
  node.firstCode = NaN;
}

/** Call whenever the first entry may have changed. */
export function noteFirst<K, V>(tree: TreeState<K, V>, node: Node<K, V>): void {
  const key = (node.firstKey = node.keyAt(node.start, tree.coder));
  if (node.stem === undefined) {
    node.firstCode = node.codeAt(node.start);
    return;
  }
  setDigits(tree, node, tree.coder.spell(key, tree.reach));
}

function setDigits<K, V>({ reach }: TreeState<K, V>, node: Node<K, V>, digits: number[] | undefined): void {
  if (digits === undefined) {
    dropCodes(node);
  } else {
    node.digits = digits.slice(0, reach);
    node.firstCode = digits[0];
  }
}

/** Under a deep coder, codes the keys by what follows the run's own stem. */
export function recode<K, V>(tree: TreeState<K, V>, node: Node<K, V>): void {
  const { coder } = tree;
  const { start, end } = node;
  const keys = node.keys as K[];
  const codes = node.codes ?? allocateCodes(keys.length);
  node.firstKey = keys[start];
  dropCodes(node);
  const first = coder.spell(keys[start], MOST_DIGITS);
  const last = coder.spell(keys[end - 1], MOST_DIGITS);
  if (first === undefined || last === undefined) return;
  const stem = stemBetween(first, last);
  const count = stem.depth + CODED_DIGITS;
  for (let slot = start; slot < end; slot++) {
    const digits = coder.spell(keys[slot], count);
    if (digits === undefined) return;
    codes[slot] = codeUnder(stem, first, digits);
  }
  node.codes = codes;
  tree.reach = Math.max(tree.reach, count);
  node.stem = stem;
  setDigits(tree, node, first);
}

/** Whether, under a deep coder, the run's keys have grown too close for its codes to tell them apart. */
export function isBlurred<K, V>(tree: TreeState<K, V>, { codes, start, end }: Node<K, V>): boolean {
  if (!tree.coder.deep || codes === undefined) return tree.coder.deep;
  let ties = 0;
  for (let slot = start + 1; slot < end; slot++) ties += +(codes[slot] === codes[slot - 1]);
  return ties * TOLERATED_TIES > end - start;
}
