import type { RunNode } from './node.js';
import type { Tree } from './tree.js';
import { Trunk } from './trunk.js';

type Side = 'left' | 'right';

function opposite(side: Side): Side {
  return side === 'left' ? 'right' : 'left';
}

/** Puts `replacement` where `node` hangs. */
function transplant<K, V>(
  trunk: Trunk<K, V>,
  node: RunNode<K, V>,
  replacement: RunNode<K, V> | undefined,
): void {
  const parent = node.parent;
  if (parent === undefined) trunk.root = replacement as RunNode<K, V>;
  else if (parent.left === node) parent.left = replacement;
  else parent.right = replacement;
  if (replacement !== undefined) replacement.parent = parent;
}

/** Rotates `node` above its parent. */
function lift<K, V>(trunk: Trunk<K, V>, node: RunNode<K, V>): void {
  const parent = node.parent as RunNode<K, V>;
  transplant(trunk, parent, node);
  let inner: RunNode<K, V> | undefined;
  if (parent.left === node) {
    inner = parent.left = node.right;
    node.right = parent;
    parent.leftSize -= node.leftSize + node.size;
  } else {
    inner = parent.right = node.left;
    node.left = parent;
    node.leftSize += parent.leftSize + parent.size;
  }
  parent.parent = node;
  if (inner !== undefined) inner.parent = parent;
}

/** Links the new `node` in right after `anchor`, and counts its entries. */
export function linkAfter<K, V>(tree: Tree<K, V>, anchor: RunNode<K, V>, node: RunNode<K, V>): void {
  const trunk = tree.trunk as Trunk<K, V>;
  const next = anchor.next;
  node.previous = anchor;
  node.next = next;
  anchor.next = node;
  if (next === undefined) tree.tail = node;
  else next.previous = node;

  // Of two neighbours, one always lacks a child on the side that faces the other.
  if (next === undefined || anchor.right === undefined) {
    anchor.right = node;
    node.parent = anchor;
  } else {
    next.left = node;
    node.parent = next;
  }
  trunk.noteGrowth(node, node.size);
  node.red = true;
  repairRed(trunk, node);
}

/** `node` is red, and its parent may be too. */
function repairRed<K, V>(trunk: Trunk<K, V>, node: RunNode<K, V>): void {
  for (let parent = node.parent; parent?.red; parent = node.parent) {
    const grandparent = parent.parent as RunNode<K, V>;
    const uncle = grandparent.left === parent ? grandparent.right : grandparent.left;
    grandparent.red = true;
    if (uncle?.red) {
      parent.red = uncle.red = false;
      node = grandparent;
      continue;
    }
    const zigzag = (parent.left === node) !== (grandparent.left === parent);
    const top = zigzag ? node : parent;
    if (zigzag) lift(trunk, top);
    lift(trunk, top);
    top.red = false;
    return;
  }
  if (node.parent === undefined) node.red = false;
}

/** Takes out `node`, which has at most one child, no entries that are counted, and is not the only node. */
export function unlink<K, V>(tree: Tree<K, V>, node: RunNode<K, V>): void {
  const trunk = tree.trunk as Trunk<K, V>;
  const { previous, next } = node;
  const child = node.left ?? node.right;
  // An only child is a red leaf: it turns black, and black heights are as they were.
  if (child !== undefined) child.red = false;
  else if (!node.red) repairBlack(trunk, node);
  transplant(trunk, node, child);

  if (previous === undefined) tree.head = next as RunNode<K, V>;
  else previous.next = next;
  if (next === undefined) tree.tail = previous as RunNode<K, V>;
  else next.previous = previous;
  node.retire();
  trunk.guide.noteFault();
}

/** Paths through the black `node` are about to be one black short. */
function repairBlack<K, V>(trunk: Trunk<K, V>, node: RunNode<K, V>): void {
  for (let parent = node.parent; parent !== undefined && !node.red; node = parent, parent = node.parent) {
    const near: Side = parent.left === node ? 'left' : 'right';
    const far = opposite(near);
    let sibling = parent[far] as RunNode<K, V>;
    if (sibling.red) {
      lift(trunk, sibling);
      sibling.red = false;
      parent.red = true;
      sibling = parent[far] as RunNode<K, V>;
    }
    const outer = sibling[far];
    const inner = sibling[near];
    let top = sibling;
    if (outer?.red) {
      outer.red = false;
    } else if (inner?.red) {
      top = inner;
      lift(trunk, top);
    } else {
      sibling.red = true;
      continue;
    }
    lift(trunk, top);
    top.red = parent.red;
    parent.red = false;
    return;
  }
  node.red = false;
}

/** Makes `nodes`, two or more in order, the whole of `tree`. O(nodes). */
export function linkAll<K, V>(tree: Tree<K, V>, nodes: readonly RunNode<K, V>[]): void {
  for (let index = 1; index < nodes.length; index++) {
    nodes[index].previous = nodes[index - 1];
    nodes[index - 1].next = nodes[index];
  }
  // Halving fills every level but the last. That one is red, so all black heights agree.
  const fullLevels = Math.floor(Math.log2(nodes.length + 1));
  const subtree = (
    from: number,
    to: number,
    depth: number,
    parent?: RunNode<K, V>,
  ): RunNode<K, V> | undefined => {
    if (from === to) return undefined;
    const middle = (from + to) >>> 1;
    const node = nodes[middle];
    node.parent = parent;
    node.red = depth === fullLevels;
    node.left = subtree(from, middle, depth + 1, node);
    node.right = subtree(middle + 1, to, depth + 1, node);
    return node;
  };
  tree.trunk = new Trunk(subtree(0, nodes.length, 0) as RunNode<K, V>);
  tree.head = nodes[0];
  tree.tail = nodes[nodes.length - 1];
}
