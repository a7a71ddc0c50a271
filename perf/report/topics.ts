// The kinds of work that the summary and the targets speak of, as patterns on group/input/size/mode/operation.
const keysOf = (names: string): RegExp => new RegExp(`^(set|map)/(${names}),.*/(add|has|delete)$`);

export const keyTopics = {
  numbers: keysOf('integers|doubles'),
  strings: keysOf('words|ids|UUIDs|timestamps|paths|Cyrillic|CJK'),
  'tuples and bigints': keysOf('pairs|tenant and time|bigints'),
  'bytes and dates': keysOf('bytes|dates'),
  'objects with a numeric `key`': keysOf('keyed'),
  'a comparer': keysOf('comparer|collator'),
};

export const treeTopics = {
  'a set or map, made and filled': /^small\/(set|map)/,
  '`SortedList`: insert and delete': /^list\//,
  '`elementAt` and rank': /\/(elementAt|rank)$/,
  'a change, then `elementAt`': /change \+ elementAt$/,
  'the size of a range': /range size$/,
  '`floor` and `ceiling`': /(floor|ceiling)$/,
  '`for…of`': /iterator$/,
  '`forEach`': /forEach$/,
  'reading a range of 10': /range of 10$/,
  'building from unsorted input': /from unsorted$/,
  'building from sorted input': /from sorted$/,
  'union and intersection': /\/(union|intersection)$/,
  'clone, then write': /clone \+ write$/,
  '`changesSince`, after 10 changes': /listing 10 changes$/,
  'a leaderboard in a `RankedMap`': /^job\/leaderboard/,
  'one key of a `RankedMap`, out and in again': /^job\/a key that returns.* \+ /,
  'a time window': /^job\/time window/,
  'a change and a range total, against a scan': /^job\/range total/,
};

export const queueTopics = {
  'push and pop, with numbers or a `key`': /^queue\/(doubles|keyed)/,
  'push and pop, with a comparer': /^queue\/comparer/,
  'a queue, made and used once': /^small\/queue/,
  'rescheduling timers': /^job\/rescheduling/,
  Dijkstra: /^job\/Dijkstra/,
  'top 100': /^job\/top 100/,
  '16-way merge': /^job\/16-way/,
};

export const dequeTopics = { 'filling and emptying': /^deque.* \+ /, 'at a steady size': /^deque.*steady$/ };
