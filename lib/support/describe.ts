const LONGEST_TEXT = 40;
const MOST_ELEMENTS = 4;

/** The built-in class of a value, such as `Date`. Unlike `instanceof`, it holds across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function shorten(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

function list<T>(parts: readonly T[], format: (part: T) => string): string {
  return (
    Array.from(parts.slice(0, MOST_ELEMENTS), format).join(', ') + (parts.length > MOST_ELEMENTS ? ', …' : '')
  );
}

function outline(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  if (typeof value === 'bigint') return `${shorten(String(value))}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return shorten(String(value));
  const tag = tagOf(value);
  if (tag === 'Date') return (value as { toJSON(): string | null }).toJSON() ?? 'Invalid Date';
  return tag === 'Object' ? `{${list(Object.keys(value), shorten)}}` : `[${shorten(tag)}]`;
}

/** Shows any value in a few words for an error message, without calling its `toString`. */
export function describe(value: unknown): string {
  if (Array.isArray(value)) return `[${list(value, outline)}]`;
  return outline(value) + (typeof value === 'string' ? ' (a string)' : '');
}

/**
 * Shows an item for an error message. An object's first fields come with their values, to tell two items
 * apart.
 */
export function describeItem(item: unknown): string {
  if (tagOf(item) !== 'Object') return describe(item);
  return `{${list(Object.entries(item as object), ([name, value]) => `${shorten(name)}: ${outline(value)}`)}}`;
}

/** The text of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : describe(error);
}
