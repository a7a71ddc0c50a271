// Two ways to make the codes of fields wrong while the order itself stays sound.
import { by, descending } from '../../lib/index.js';
import { Coder } from '../../lib/ordering/coder.js';
import { hints } from './invariants.js';
import type { KeyKind } from './key-kinds.js';
import type { Random } from './random.js';

export function withStaleHints(work: () => void) {
  hints.areWrong = true;
  try {
    work();
  } finally {
    hints.areWrong = false;
  }
}

/** Runs `work` while one hint in `oneIn` is random. */
export function withRandomHints(random: Random, oneIn: number, work: () => void) {
  const prototype = Coder.prototype as unknown as Record<string, (...args: unknown[]) => number>;
  const { encodeFirstField, withSecondField } = prototype;
  for (const [name, method] of Object.entries({ encodeFirstField, withSecondField })) {
    prototype[name] = function (...args) {
      return random.below(oneIn) > 0 ? method.apply(this, args) : random.below(200) / 4 - 10;
    };
  }
  try {
    withStaleHints(work);
  } finally {
    Object.assign(prototype, { encodeFirstField, withSecondField });
  }
}

/** A kind of key whose two fields are measured from an origin, as the time left until a deadline is. */
export function movingOrigin(random: Random) {
  let origin = 0;
  const order = by((box: { value: number }) => origin - (box.value >> 3), descending).thenBy(
    (box) => box.value - 5 * origin,
  );
  const kind = { name: 'a moving origin', make: (value: number) => ({ value }), order } as KeyKind;
  return { kind, move: () => void (origin += random.below(7) - 2) };
}
