export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** The part of Node's inspection options that is read here. */
export interface InspectOptions {
  readonly maxArrayLength?: number | null;
  readonly breakLength?: number;
}

export type Inspect = (value: unknown, options: object) => string;

/** What is being shown right now, to catch a collection that contains itself. */
const showing: unknown[] = [];

/** The text for `console.log`, such as `SortedSet(3) { 1, 2, 3 }`. */
export function formatCollection<T>(
  collection: {
    readonly size: number;
    readonly [Symbol.toStringTag]: string;
    slice(start: number, end: number): T[];
  },
  depth: number | null,
  options: InspectOptions,
  format: (item: T, options: object) => string,
): string {
  const size = collection.size;
  const title = `${collection[Symbol.toStringTag]}(${size})`;
  if (showing.includes(collection)) return '[Circular]';
  if (depth !== null && depth < 0) return `[${title}]`;
  showing.push(collection);
  try {
    const inner = { ...options, depth: depth === null ? null : depth - 1 };
    const parts = collection.slice(0, options.maxArrayLength ?? size).map((item) => format(item, inner));
    if (parts.length < size) parts.push(`... ${size - parts.length} more`);
    const line = `${title} {${size > 0 ? ` ${parts.join(', ')} ` : ''}}`;
    // Short items, such as numbers, read better in one long line than in a hundred short ones.
    const fits =
      line.length <= Math.max(options.breakLength ?? 80, parts.length * 12) && !line.includes('\n');
    return fits ? line : `${title} {\n  ${parts.join(',\n').replaceAll('\n', '\n  ')}\n}`;
  } finally {
    showing.pop();
  }
}
