import { coderFor, noCoder, type Coder } from '../../ordering/coder.js';
import type { KeyOrdering } from '../../ordering/ordering.js';
import { checkUnchanged } from '../../support/checks.js';

/** The order that a group of tournaments share. */
export class Referee<K> {
  /** Chosen for the first key. It stops being exact when a key comes that its code does not decide. */
  coder: Coder<K>;
  /** Goes up with every write, so that an operation notices a comparer that has changed things under it. */
  version: number = 0;

  constructor(ordering: KeyOrdering<K>) {
    this.coder = noCoder(ordering);
  }

  /** Validates a key that is to be stored, and gives its code. `rival` is a stored key, unless there is none. */
  admit(key: K, rival: (() => K) | undefined): number {
    const { coder, version } = this;
    const code = coder.encode(key);
    // While codes decide, `Infinity` marks an empty leaf.
    return coder.exact && code < Infinity ? code : this.admitWithCare(key, code, version, rival);
  }

  /** The comparer's answer. Pass the newcomer first. */
  compare(a: K, b: K): number {
    const { version } = this;
    const order = this.coder.ordering.compare(a, b);
    checkUnchanged(this, version);
    return order;
  }

  private admitWithCare(key: K, code: number, version: number, rival: (() => K) | undefined): number {
    let { coder } = this;
    const { ordering } = coder;
    const misfits = coder.exact || Number.isNaN(code) || (rival === undefined && ordering.traits?.plain);
    if (misfits && ordering.traits?.direction) {
      if (rival === undefined) coder = coderFor(ordering, key);
      code = coder.loose.encode(key);
      if (!(coder.exact && coder.encode(key) < Infinity)) coder = coder.loose;
    }
    ordering.check(key);
    checkUnchanged(this, version);
    // A key of the wrong kind throws here, and so does not cost the others their exact codes.
    if (misfits && coder.coded && rival !== undefined) this.compare(key, rival());
    this.coder = coder;
    return code;
  }
}
