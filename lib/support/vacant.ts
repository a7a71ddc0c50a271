/**
 * What an unused slot holds, so that it keeps no item alive. It is never read as an item, so it fits any
 * type.
 */
export const VACANT = undefined as never;
