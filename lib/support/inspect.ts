import { describe, messageOf, tagOf } from './describe.js';

/** The part of Node's inspection options that is read here. */
export interface InspectOptions {
  readonly maxArrayLength?: number | null;
  readonly breakLength?: number;
  readonly compact?: boolean | number;
  /** Chai and Vitest pass theirs here, and not as an argument. */
  readonly inspect?: Inspect;
}

export type Inspect = (value: unknown, options: object) => string;

type Show = (this: object, depth: number | null, options: InspectOptions, inspect: Inspect) => string;

/**
 * Has Node log the instances of `Class` through their `@inspect`. A class that named that symbol itself would
 * stay in every bundle, as a bundler cannot tell that computing the key has no side effects.
 */
export function inspectable<C extends { prototype: object }>(Class: C): C {
  const { '@inspect': show } = Class.prototype as { '@inspect': Show };
  function value(
    this: object,
    depth: number | null,
    options: InspectOptions,
    inspect: Inspect = options.inspect ?? describe,
  ): string {
    try {
      return show.call(this, depth, options, inspect);
    } catch (error) {
      // Private fields cannot be read through a Proxy, and reading a queue or a range may run a comparer.
      return `[${tagOf(this)} that cannot be read: ${messageOf(error)}]`;
    }
  }
  Object.defineProperty(Class.prototype, Symbol.for('nodejs.util.inspect.custom'), {
    value,
    writable: true,
    configurable: true,
  });
  return Class;
}

interface Shown<T> {
  readonly size: number;
  readonly [Symbol.toStringTag]: string;
  slice(start: number, end: number): T[];
}

/** Items up to this wide, such as numbers, share lines. */
const SHORT_ITEM = 20;

/** What is being shown right now, to catch a cycle. Node forgets its own list at each custom `inspect`. */
const showing: unknown[] = [];

function visibleWidth(text: string): number {
  // eslint-disable-next-line no-control-regex -- Colour codes start with the escape character.
  return text.replace(/\u001b\[\d+m/g, '').length;
}

/** A subclass's name. Our own classes go by their tag, which survives a minifier. */
function nameOf(collection: Shown<unknown>): string {
  const prototype = Object.getPrototypeOf(collection) as object;
  const subclass = Object.hasOwn(prototype, Symbol.toStringTag) ? '' : prototype.constructor.name;
  return subclass || collection[Symbol.toStringTag];
}

function layOut(title: string, parts: readonly string[], options: InspectOptions): string {
  if (parts.length === 0) return `${title} {}`;
  const width = options.compact === false ? 0 : (options.breakLength ?? 80);
  const whole = `${title} { ${parts.join(', ')} }`;
  if (visibleWidth(whole) <= width && !whole.includes('\n')) return whole;
  const packs = parts.every((part) => visibleWidth(part) <= SHORT_ITEM && !part.includes('\n'));
  const lines: string[] = [];
  for (const part of parts) {
    const longer = `${lines[lines.length - 1]}, ${part}`;
    // The indent and the closing comma take three columns.
    if (packs && lines.length > 0 && visibleWidth(longer) + 3 <= width) lines[lines.length - 1] = longer;
    else lines.push(part);
  }
  return `${title} {\n  ${lines.join(',\n').replaceAll('\n', '\n  ')}\n}`;
}

/** What `format` gives with the options for one level down, unless `shown` lies too deep or inside itself. */
function formatNested(
  shown: object,
  title: string,
  depth: number | null,
  options: InspectOptions,
  format: (inner: object) => string,
): string {
  if (showing.includes(shown)) return '[Circular]';
  if (depth !== null && depth < 0) return `[${title}]`;
  showing.push(shown);
  try {
    const breakLength = (options.breakLength ?? 80) - 2;
    return format({ ...options, breakLength, depth: depth === null ? null : depth - 1 });
  } finally {
    showing.pop();
  }
}

/**
 * The text for `console.log` with just the `names` of `shown`, such as
 * `QueueHandle { item: 1, queued: true }`.
 */
export function formatFields<T extends object>(
  shown: T,
  names: readonly (keyof T & string)[],
  depth: number | null,
  options: InspectOptions,
  inspect: Inspect,
): string {
  const title = tagOf(shown);
  return formatNested(shown, title, depth, options, (inner) => {
    const fields = names.map((name) => `${name}: ${inspect(shown[name], inner)}`);
    return `${title} { ${fields.join(', ')} }`;
  });
}

/** The text for `console.log`, such as `SortedSet(3) { 1, 2, 3 }`. */
export function formatCollection<T>(
  collection: Shown<T>,
  depth: number | null,
  options: InspectOptions,
  format: (item: T, options: object) => string,
): string {
  const size = collection.size;
  const title = `${nameOf(collection)}(${size})`;
  return formatNested(collection, title, depth, options, (inner) => {
    const parts = collection.slice(0, options.maxArrayLength ?? size).map((item) => format(item, inner));
    if (parts.length < size) parts.push(`... ${size - parts.length} more`);
    return layOut(title, parts, options);
  });
}
