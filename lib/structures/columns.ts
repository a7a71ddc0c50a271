// The arrays that the tree, the ring and copies of their contents are made of.
//
// Never let one expression index both codes and another array: V8 would convert the codes to the other's
// element kind and box every one. That is why this file has separate loops that look alike. The memory
// workloads show such a mistake.

// New columns are slices of these two blank arrays. A slice takes one allocation, where `new Array` and a
// change of element kind take two.
let blankCodes: number[] = [0.5];
let blankSlots: undefined[] = [undefined];

/** A column of unboxed doubles. */
export function codeColumn(capacity: number): number[] {
  while (blankCodes.length < capacity) blankCodes = blankCodes.concat(blankCodes);
  return blankCodes.slice(0, capacity);
}

/** A column for values of any type. */
export function slotColumn<T>(capacity: number): T[] {
  while (blankSlots.length < capacity) blankSlots = blankSlots.concat(blankSlots);
  return blankSlots.slice(0, capacity) as T[];
}

/** An array for values of any type. The first store fixes its element kind, so V8 never converts it. */
export function allocateSlots<T>(capacity: number): T[] {
  const slots = new Array<T>(capacity);
  slots[0] = undefined as T;
  return slots;
}

/** An array for unboxed numbers. The first store fixes its element kind. */
export function allocateNumbers(length: number): number[] {
  const numbers = new Array<number>(length);
  numbers[0] = 0.5;
  return numbers;
}

/** Copies `from..to-1` to `at` on. Within one column, `at` must be below `from`. */
export function copyCodes(source: number[], from: number, to: number, target: number[], at: number): void {
  while (from < to) target[at++] = source[from++];
}

/** Copies a column of items, as `copyCodes` copies one of codes. */
export function copySlots<T>(source: T[], from: number, to: number, target: T[], at: number): void {
  while (from < to) target[at++] = source[from++];
}

/**
 * Writes `code` and `item` to slot `from`, and moves what lies between there and slot `to` a step towards
 * `to`, whose contents are lost. At least one column must be there. Where there are two, one loop moves both,
 * because the end of each loop is mispredicted.
 */
export function pushInto(
  codes: number[] | undefined,
  slots: unknown[] | undefined,
  from: number,
  to: number,
  code: number,
  item: unknown,
): void {
  const step = ((to - from) >> 31) | 1;
  const stop = (to + step) | 0;
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-conversion -- It tells V8 to keep this unboxed.
  let carried = +code;
  if (slots === undefined) {
    const numbers = codes as number[];
    for (let at = from; at !== stop; at = (at + step) | 0) {
      const next = numbers[at];
      numbers[at] = carried;
      carried = next;
    }
  } else if (codes === undefined) {
    for (let at = from; at !== stop; at = (at + step) | 0) {
      const next = slots[at];
      slots[at] = item;
      item = next;
    }
  } else {
    for (let at = from; at !== stop; at = (at + step) | 0) {
      const nextCode = codes[at];
      const nextItem = slots[at];
      codes[at] = carried;
      slots[at] = item;
      carried = nextCode;
      item = nextItem;
    }
  }
}
