import { SortedSet } from '../../lib/index.js';
import { Mode } from '../../lib/ordering/coder.js';
import { Kind, compareNatural } from '../../lib/ordering/natural.js';
import { forEachNode } from '../../lib/structures/tree/cursor.js';
import type { Node } from '../../lib/structures/tree/node.js';
import type { Tree } from '../../lib/structures/tree/tree.js';

export type AnyTree = Tree<unknown, unknown>;
export type AnyNode = Node<unknown, unknown>;

/** While a test makes the hints wrong, the checks do not hold the stored ones against their keys. */
export const hints = { areWrong: false };

export function need(condition: boolean, what: string) {
  if (!condition) throw new Error(`Broken invariant: ${what}`);
}

export const treeOf = (container: object) => (container as { '@tree': AnyTree })['@tree'];

export function runsOf({ root }: Pick<AnyTree, 'root'>): AnyNode[] {
  const runs: AnyNode[] = [];
  forEachNode(root, (node) => runs.push(node));
  return runs;
}

export const sizesOf = (set: object) => runsOf(treeOf(set)).map((run) => run.size);

/** How often `work` moves on to another stored key of `set`. In a large set, each is a likely cache miss. */
export function keysReadIn(set: object, work: () => void) {
  let [reads, latest]: [number, unknown] = [0, undefined];
  const runs = runsOf(treeOf(set)).map((run) => ({ run, keys: run.keys as unknown[] }));
  for (const { run, keys } of runs) {
    run.keys = new Proxy(keys, {
      get(target, name) {
        const key: unknown = Reflect.get(target, name);
        if (key !== latest) reads++;
        return (latest = key);
      },
    });
  }
  work();
  for (const { run, keys } of runs) run.keys = keys;
  return reads;
}

/** Freezes whatever `tree` may not write to, so that a missed copy throws. */
export function freezeShared(tree: AnyTree) {
  for (const node of runsOf(tree)) {
    const shared = node.owner !== tree.owner;
    if (shared || node.keysShared) [node.codes, node.keys].forEach(Object.freeze);
    if (shared || node.valuesShared) Object.freeze(node.values);
    if (shared) Object.freeze(node);
  }
}

function checkRun({ coder, hasValues }: AnyTree, run: AnyNode) {
  need(run.size > 0, 'no empty run');
  need(run.start >= 0 && run.end <= run.capacity, 'entries within capacity');
  need(!run.codes === (!coder.codesWholeKeys && run.stemLength === 0), 'codes match the coder');
  need(
    (!!run.keys || (coder.mode === Mode.Exact && coder.kind === Kind.Numbers)) && !!run.values === hasValues,
    'columns match the tree',
  );
  need(
    run.stemLength === 0 || coder.mode === Mode.Text || coder.mode === Mode.Tuples,
    'a stem for text and tuples only',
  );
  for (const column of [run.keys, run.values]) {
    if (!column) continue;
    need(column.length === run.capacity, 'columns of one length');
    for (let slot = 0; slot < run.start; slot++) need(column[slot] === undefined, 'spare slots are empty');
    for (let slot = run.end; slot < column.length; slot++)
      need(column[slot] === undefined, 'spare slots are empty');
  }
  const first = run.keyAt(run.start, coder);
  need(Object.is(run.firstKey, first) || (run.firstKey === undefined && coder.isBare(first)), 'first key');
  need(
    !coder.codesWholeKeys ||
      (hints.areWrong && coder.mode === Mode.Hints) ||
      Object.is(run.firstCode, run.stemLength ? coder.encode(first) : run.codeAt(run.start)),
    'first code',
  );
}

/** Everything but the order of the keys, so it holds under a lying comparer too. */
export function checkTreeStructure(tree: AnyTree) {
  const visit = (node: AnyNode | undefined, parent?: AnyNode): { size: number; blacks: number } => {
    if (!node) return { size: 0, blacks: 0 };
    need(!(node.red && parent?.red), 'a red node has no red child');
    need(
      node.owner !== tree.owner || !parent || parent.owner === tree.owner,
      'an owned node has an owned parent',
    );
    const left = visit(node.left, node);
    const right = visit(node.right, node);
    const blacks = left.blacks + (node.red ? 0 : 1);
    need(left.blacks === right.blacks && node.blackHeight === blacks, 'black height');
    need(node.leftSize === left.size, 'left size');
    checkRun(tree, node);
    return { size: left.size + node.size + right.size, blacks };
  };
  need(visit(tree.root).size === tree.size, 'size');
  const nodes = runsOf(tree);
  const { head, tail } = tree;
  need(tree.root ? head === nodes[0] && tail === nodes.at(-1) : head.size + tail.size === 0, 'head and tail');
}

/** Elements of tuples need only tie, as 5 and 5n do. */
function sharesStem(key: unknown, { firstKey, stemLength }: AnyNode) {
  const [a, b] = [key, firstKey].map((each) => (each as string).slice(0, stemLength));
  return a.length === stemLength && compareNatural(a, b) === 0;
}

export function checkTreeOrder(tree: AnyTree, unique: boolean) {
  const { coder } = tree;
  let previousKey: unknown;
  const hasWrongCodes = hints.areWrong && coder.mode === Mode.Hints;
  for (const run of runsOf(tree)) {
    for (let slot = run.start; slot < run.end; slot++) {
      const key = run.keyAt(slot, coder);
      const code = run.codeAt(slot);
      need(run.stemLength === 0 || sharesStem(key, run), 'keys share the stem');
      need(hasWrongCodes || Object.is(code, coder.encode(key, run.stemLength)), 'codes match their keys');
      need(!run.codes || !Number.isNaN(code), 'every key has a code');
      if (run !== tree.head || slot > run.start) {
        const order = coder.ordering.compare(key, previousKey);
        need(unique ? order > 0 : order >= 0, 'keys in order');
      }
      need(hasWrongCodes || slot === run.start || !(code < run.codeAt(slot - 1)), 'codes in order');
      previousKey = key;
    }
  }
}

export function assertSound(container: object) {
  checkTreeStructure(treeOf(container));
  checkTreeOrder(treeOf(container), container instanceof SortedSet);
}
