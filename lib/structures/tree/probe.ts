import { codeUnder } from '../../ordering/stem.js';
import { checkUnchanged } from '../../support/checks.js';
import type { Node } from './node.js';
import type { TreeState } from './state.js';

/** A key that its code does not decide, with what is known of it without the comparer. */
export class Probe<K> {
  readonly key: K;
  /** Under a deep coder, the key's digits, if it has any. */
  readonly digits: number[] | undefined;
  /** How many of them were spelt. */
  readonly reach: number;
  /** Under any other coder that gives codes, the key's code or `NaN`. */
  readonly code: number | undefined;

  /** May run a `by` selector, and throws if that changed the tree. */
  constructor(tree: TreeState<K, unknown>, key: K) {
    const { coder, reach, version } = tree;
    this.key = key;
    this.digits = coder.deep ? coder.spell(key, reach) : undefined;
    this.reach = reach;
    this.code = coder.coded && !coder.deep ? coder.loose.encode(key) : undefined;
    checkUnchanged(tree, version);
  }

  /** The key's code among those of `node`, or `NaN`. */
  codeIn({ stem, digits, codes }: Node<K, unknown>): number {
    if (stem === undefined) return codes === undefined ? NaN : (this.code as number);
    return this.digits === undefined ? NaN : codeUnder(stem, digits as number[], this.digits);
  }
}
