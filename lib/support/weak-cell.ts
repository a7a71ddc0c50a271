// A weak reference that cannot make a long synchronous task run out of memory.
//
// The language keeps the target of a new `WeakRef` alive until the present task ends. A loop that makes and drops thousands of large
// targets would keep them all. So the `WeakRef` is to a small box, and once one task has boxed too much, its boxes are emptied.

interface Box<T> {
  target: T | undefined;
}

/** The boxes are emptied when there are more than this many, and their targets have more than this many entries in all. */
const FEW_BOXES = 8;
export const weakLimits: { entries: number } = { entries: 1_000_000 };

let boxesOfTask: Box<unknown>[] = [];
let entriesOfTask = 0;

function forgetBoxes(): void {
  boxesOfTask = [];
  entriesOfTask = 0;
}

/** Holds a target for as long as something else holds what `set` returned. It may also lose it sooner. */
export class WeakCell<T> {
  private box: WeakRef<Box<T>> | undefined = undefined;

  get(): T | undefined {
    return this.box?.deref()?.target;
  }

  set(target: T, entries: number): object {
    if (boxesOfTask.length === 0) void Promise.resolve().then(forgetBoxes);
    if (boxesOfTask.length >= FEW_BOXES && entriesOfTask > weakLimits.entries) {
      for (const box of boxesOfTask) box.target = undefined;
      forgetBoxes();
    }
    const box = { target };
    boxesOfTask.push(box);
    entriesOfTask += entries;
    this.box = new WeakRef(box);
    return box;
  }
}
