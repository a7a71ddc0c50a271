// The red-black rules. Each function takes subtrees and returns the resulting subtree. It copies any node
// that `owner` may not write to.
import type { Node, Owner, Subtree } from './node.js';

function blackHeightOf<K, V>(node: Subtree<K, V>): number {
  return node === undefined ? 0 : node.blackHeight;
}

function isRed<K, V>(node: Subtree<K, V>): node is Node<K, V> & { red: true } {
  return node !== undefined && node.red;
}

/** Colours an owned node whose children are in place. */
function setColor<K, V>(node: Node<K, V>, red: boolean): Node<K, V> {
  node.red = red;
  node.blackHeight = blackHeightOf(node.left) + +!red;
  return node;
}

function blacken<K, V>(node: Subtree<K, V>, owner: Owner): Subtree<K, V> {
  return isRed(node) ? setColor(node.mutableFor(owner), false) : node;
}

function rotateRight<K, V>(node: Node<K, V>, owner: Owner): Node<K, V> {
  const top = (node.left as Node<K, V>).mutableFor(owner);
  node.left = top.right;
  node.leftSize -= top.leftSize + top.size;
  top.right = node;
  return top;
}

function rotateLeft<K, V>(node: Node<K, V>, owner: Owner): Node<K, V> {
  const top = (node.right as Node<K, V>).mutableFor(owner);
  node.right = top.left;
  top.leftSize += node.leftSize + node.size;
  top.left = node;
  return top;
}

/**
 * Mends a red child with a red child under the owned `node`. The black height stays, and the result may be
 * red.
 */
function rebalance<K, V>(node: Node<K, V>, owner: Owner): Node<K, V> {
  const { left, right } = node;
  const leftClashes = isRed(left) && (isRed(left.left) || isRed(left.right));
  if (node.red || !(leftClashes || (isRed(right) && (isRed(right.left) || isRed(right.right))))) return node;
  if (isRed(left) && isRed(right)) {
    node.left = blacken(left, owner);
    node.right = blacken(right, owner);
    return setColor(node, true);
  }
  if (leftClashes && isRed(left.right)) node.left = rotateLeft(left.mutableFor(owner), owner);
  if (isRed(right) && isRed(right.left)) node.right = rotateRight(right.mutableFor(owner), owner);
  const top = leftClashes ? rotateRight(node, owner) : rotateLeft(node, owner);
  setColor(node, true);
  return setColor(top, false);
}

/** A root may be red, unless it has a red child. */
function fixRootColor<K, V>(root: Node<K, V>): Node<K, V> {
  return root.red && (isRed(root.left) || isRed(root.right)) ? setColor(root, false) : root;
}

function attach<K, V>(
  left: Subtree<K, V>,
  leftSize: number,
  node: Node<K, V>,
  right: Subtree<K, V>,
  red: boolean,
): Node<K, V> {
  node.left = left;
  node.leftSize = leftSize;
  node.right = right;
  return setColor(node, red);
}

/**
 * Joins two subtrees of different black heights around `middle`. It goes down the taller one until it finds a
 * black node as tall as the shorter one, whose root must not be red.
 */
function joinUneven<K, V>(
  left: Subtree<K, V>,
  leftSize: number,
  middle: Node<K, V>,
  right: Subtree<K, V>,
  owner: Owner,
): Node<K, V> {
  if (blackHeightOf(left) > blackHeightOf(right) || isRed(left)) {
    const top = (left as Node<K, V>).mutableFor(owner);
    top.right = joinUneven(top.right, leftSize - top.leftSize - top.size, middle, right, owner);
    return rebalance(top, owner);
  }
  if (blackHeightOf(right) > blackHeightOf(left) || isRed(right)) {
    const top = (right as Node<K, V>).mutableFor(owner);
    top.left = joinUneven(left, leftSize, middle, top.left, owner);
    top.leftSize += leftSize + middle.size;
    return rebalance(top, owner);
  }
  return attach(left, leftSize, middle, right, true);
}

/**
 * Makes one tree of `left`, the owned node `middle` and `right`, in that order. It takes a step for each
 * level by which the two subtrees differ.
 */
function joinAround<K, V>(
  left: Subtree<K, V>,
  leftSize: number,
  middle: Node<K, V>,
  right: Subtree<K, V>,
  owner: Owner,
): Node<K, V> {
  if (blackHeightOf(left) < blackHeightOf(right)) left = blacken(left, owner);
  else if (blackHeightOf(right) < blackHeightOf(left)) right = blacken(right, owner);
  if (blackHeightOf(left) !== blackHeightOf(right))
    return fixRootColor(joinUneven(left, leftSize, middle, right, owner));
  return attach(left, leftSize, middle, right, middle.red && !isRed(left) && !isRed(right));
}

export function leftmost<K, V>(node: Node<K, V>): Node<K, V> {
  while (node.left !== undefined) node = node.left;
  return node;
}

export function rightmost<K, V>(node: Node<K, V>): Node<K, V> {
  while (node.right !== undefined) node = node.right;
  return node;
}

/** Makes one tree of the entries of `left` and then those of `right`. O(log n). */
export function concatenate<K, V>(
  left: Subtree<K, V>,
  leftSize: number,
  right: Subtree<K, V>,
  owner: Owner,
): Subtree<K, V> {
  if (left === undefined || right === undefined) return left ?? right;
  const first = leftmost(right);
  const rest = unlink(right, Infinity, 0, first.size, owner);
  return joinAround(left, leftSize, first.mutableFor(owner), rest, owner);
}

/** Takes out the entries `start..end-1`, which are whole runs, from a subtree of `size` entries. O(log n). */
export function unlink<K, V>(
  node: Subtree<K, V>,
  size: number,
  start: number,
  end: number,
  owner: Owner,
): Subtree<K, V> {
  if (node === undefined || end <= 0 || start >= size) return node;
  if (start <= 0 && end >= size) return undefined;
  const { leftSize } = node;
  const passed = leftSize + node.size;
  const left = unlink(node.left, leftSize, start, end, owner);
  const right = unlink(node.right, size - passed, start - passed, end - passed, owner);
  const kept = leftSize - Math.max(0, Math.min(end, leftSize) - Math.max(start, 0));
  if (start <= leftSize && leftSize < end) return concatenate(left, kept, right, owner);
  return joinAround(left, kept, node.mutableFor(owner), right, owner);
}

/**
 * Inserts the owned node `leaf` after the first `offset` entries. That place must lie between two runs.
 * O(log n).
 */
export function link<K, V>(root: Subtree<K, V>, offset: number, leaf: Node<K, V>, owner: Owner): Node<K, V> {
  return fixRootColor(linkBelow(root, offset, leaf, owner));
}

function linkBelow<K, V>(node: Subtree<K, V>, offset: number, leaf: Node<K, V>, owner: Owner): Node<K, V> {
  if (node === undefined) return attach(undefined, 0, leaf, undefined, true);
  node = node.mutableFor(owner);
  if (offset <= node.leftSize) {
    node.left = linkBelow(node.left, offset, leaf, owner);
    node.leftSize += leaf.size;
  } else {
    node.right = linkBelow(node.right, offset - node.leftSize - node.size, leaf, owner);
  }
  return rebalance(node, owner);
}

/** A balanced tree of owned `nodes`, which are in order. O(nodes). */
export function linkAll<K, V>(nodes: readonly Node<K, V>[]): Subtree<K, V> {
  // Splitting at the middle fills every level but the last. The nodes on that level are red, so all paths
  // have as many black ones.
  const fullLevels = 31 - Math.clz32(nodes.length + 1);
  let linked = 0;
  const subtree = (from: number, to: number, depth: number): Subtree<K, V> => {
    if (from === to) return undefined;
    const middle = (from + to) >>> 1;
    const before = linked;
    const left = subtree(from, middle, depth + 1);
    const leftSize = linked - before;
    linked += nodes[middle].size;
    return attach(left, leftSize, nodes[middle], subtree(middle + 1, to, depth + 1), depth === fullLevels);
  };
  return subtree(0, nodes.length, 0);
}
