// The arrays that the tree and the heap are made of.
//
// Never let one expression index both codes and another array: V8 would convert the codes to the other's element
// kind and box every one. That is why alike loops stand apart here.

// New columns are slices of these. That takes one allocation, where `new Array` and a change of kind take two.
let blankCodes: number[] = [0.5];
let blankSlots: undefined[] = [undefined];

/** A column of unboxed doubles. With `spliced`, it has a hidden slot for the moment when `splice` lengthens it. */
export function codeColumn(capacity: number, spliced: boolean): number[] {
  while (blankCodes.length <= capacity) blankCodes = blankCodes.concat(blankCodes);
  const codes = blankCodes.slice(0, capacity + +spliced);
  if (spliced) codes.pop();
  return codes;
}

/** A column for values of any type. */
export function slotColumn<T>(capacity: number): T[] {
  while (blankSlots.length < capacity) blankSlots = blankSlots.concat(blankSlots);
  return blankSlots.slice(0, capacity) as T[];
}

/** Copies `from..to-1` to `at` on. Within one column, `at` must be below `from`. */
export function copyCodes(source: number[], from: number, to: number, target: number[], at: number): void {
  while (from < to) target[at++] = source[from++];
}

/** As `copyCodes`. */
export function copySlots<T>(source: T[], from: number, to: number, target: T[], at: number): void {
  while (from < to) target[at++] = source[from++];
}

/**
 * Frees slot `to`, by moving everything between it and the free slot `from` a step. At least one column must be
 * there. The end of a loop is a mispredicted branch, so one loop serves both.
 */
export function moveGap(
  codes: number[] | undefined,
  slots: unknown[] | undefined,
  from: number,
  to: number,
): void {
  const step = ((to - from) >> 31) | 1;
  if (slots === undefined) {
    const numbers = codes as number[];
    for (let at = from; at !== to; at = (at + step) | 0) numbers[at] = numbers[(at + step) | 0];
  } else if (codes === undefined) {
    for (let at = from; at !== to; at = (at + step) | 0) slots[at] = slots[(at + step) | 0];
  } else {
    for (let at = from; at !== to; at = (at + step) | 0) {
      codes[at] = codes[(at + step) | 0];
      slots[at] = slots[(at + step) | 0];
    }
  }
}
