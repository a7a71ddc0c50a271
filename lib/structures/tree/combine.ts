import { checkUnchanged } from '../../support/checks.js';
import { noCoder } from '../../ordering/coder.js';
import { TreeBuilder } from './builder.js';
import { frontOf } from './cursor.js';
import type { Tree } from './tree.js';

/** The regions of two sets, as bits to be combined. */
export const ONLY_FIRST = 1;
export const IN_BOTH = 2;
export const ONLY_SECOND = 4;

/** The entries in `regions` of two trees in one order and without duplicates; of equals, the first's. O(n + m). */
export function combineTrees<K, V>(first: Tree<K, V>, second: Tree<K, V>, regions: number): Tree<K, V> {
  let coder = first.coder;
  if (coder.kind !== second.coder.kind && second.size > 0)
    coder = first.size === 0 ? second.coder : noCoder(coder.ordering);
  const builder = new TreeBuilder(first, coder, first.size + second.size);
  walkTogether(first, second, regions, builder);
  return builder.finish();
}

/** Whether `combineTrees` would give anything. It stops at the first such entry. */
export function anyIn<K, V>(first: Tree<K, V>, second: Tree<K, V>, regions: number): boolean {
  return walkTogether(first, second, regions, undefined);
}

/** Copies the entries in `regions` to `builder`. Without one, it returns true on meeting such an entry. */
function walkTogether<K, V>(
  first: Tree<K, V>,
  second: Tree<K, V>,
  regions: number,
  builder: TreeBuilder<K, V> | undefined,
): boolean {
  const { coder, version } = first;
  const secondVersion = second.version;
  const codesAgree = coder.coded && coder.agreesWith(second.coder);
  const a = frontOf(first);
  const b = frontOf(second);
  let moreA = first.size > 0;
  let moreB = second.size > 0;
  while (moreA ? moreB || regions & ONLY_FIRST : moreB && regions & ONLY_SECOND) {
    let order = moreA ? -1 : 1;
    if (moreA && moreB) {
      order = (codesAgree && a.run.codeAt(a.slot) - b.run.codeAt(b.slot)) || 0;
      if (order === 0 && !(codesAgree && coder.exact)) {
        order = -first.compare(b.run.keyAt(b.slot, second.coder), a.run.keyAt(a.slot, coder));
        checkUnchanged(first, version);
        checkUnchanged(second, secondVersion);
      }
    }
    if (regions & (order < 0 ? ONLY_FIRST : order > 0 ? ONLY_SECOND : IN_BOTH)) {
      if (builder === undefined) return true;
      if (order > 0) builder.copy(second, b);
      else builder.copy(first, a);
    }
    if (order <= 0) moreA = a.advance();
    if (order >= 0) moreB = b.advance();
  }
  return false;
}
