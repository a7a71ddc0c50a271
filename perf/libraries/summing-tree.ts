// What a user would write by hand: an AVL tree from numbers to numbers, with the sum of its subtree in each
// node.

interface Node {
  readonly key: number;
  value: number;
  left: Node | undefined;
  right: Node | undefined;
  height: number;
  sum: number;
}

const heightOf = (node: Node | undefined): number => (node === undefined ? 0 : node.height);
const sumOf = (node: Node | undefined): number => (node === undefined ? 0 : node.sum);

function refresh(node: Node): Node {
  node.height = Math.max(heightOf(node.left), heightOf(node.right)) + 1;
  node.sum = sumOf(node.left) + node.value + sumOf(node.right);
  return node;
}

function rotateRight(node: Node): Node {
  const top = node.left as Node;
  node.left = top.right;
  top.right = refresh(node);
  return refresh(top);
}

function rotateLeft(node: Node): Node {
  const top = node.right as Node;
  node.right = top.left;
  top.left = refresh(node);
  return refresh(top);
}

/** An insert rotates only nodes on its own path, so it never writes to one that an older version has. */
function rebalance(node: Node): Node {
  const { left, right } = node;
  if (left !== undefined && left.height > heightOf(right) + 1) {
    if (heightOf(left.right) > heightOf(left.left)) node.left = rotateLeft(left);
    return rotateRight(node);
  }
  if (right !== undefined && right.height > heightOf(left) + 1) {
    if (heightOf(right.left) > heightOf(right.right)) node.right = rotateRight(right);
    return rotateLeft(node);
  }
  return refresh(node);
}

export type SummingTree = Node | undefined;

/** Sets the value of `key`, and gives the new root. If it `copies` its path, the old root stays as it was. */
export function set(tree: SummingTree, key: number, value: number, copies: boolean): Node {
  if (tree === undefined) return { key, value, left: undefined, right: undefined, height: 1, sum: value };
  const node = copies
    ? { key: tree.key, value: tree.value, left: tree.left, right: tree.right, height: 0, sum: 0 }
    : tree;
  if (key < node.key) node.left = set(node.left, key, value, copies);
  else if (key > node.key) node.right = set(node.right, key, value, copies);
  else node.value = value;
  return rebalance(node);
}

/** The sum of the values of `from..through`. It subtracts nothing, so it would serve for a maximum too. */
export function total(tree: SummingTree, from: number, through: number): number {
  while (tree !== undefined && (tree.key < from || tree.key > through))
    tree = tree.key < from ? tree.right : tree.left;
  if (tree === undefined) return 0;
  let sum = tree.value;
  for (let node = tree.left; node !== undefined; node = node.key < from ? node.right : node.left)
    if (node.key >= from) sum = node.value + sumOf(node.right) + sum;
  for (let node = tree.right; node !== undefined; node = node.key > through ? node.left : node.right)
    if (node.key <= through) sum = sum + sumOf(node.left) + node.value;
  return sum;
}
