import { forestScenario } from './forest.js';
import { intervalScenario } from './interval-scenario.js';
import { mapScenario } from './map-scenario.js';
import type { Model, Scenario } from './model.js';
import { queueScenario } from './queue-scenario.js';
import { rankedScenario } from './ranked-scenario.js';
import { dequeScenario, indexedScenario, listScenario } from './sequence-scenario.js';
import { sortedScenario } from './sorted-scenario.js';

const byRemainder = (a: number, b: number) => (b % 4) - (a % 4);

export const scenarios: Record<string, (model: Model) => Scenario> = {
  SortedList: (model) => sortedScenario(model, false),
  SortedSet: (model) => sortedScenario(model, true),
  SortedMap: (model) => mapScenario(model),
  'SortedLists in a forest of clones': (model) => forestScenario(model, 'SortedList'),
  'SortedSets in a forest of clones': (model) => forestScenario(model, 'SortedSet'),
  'SortedMaps in a forest of clones': (model) => forestScenario(model, 'SortedMap'),
  RankedMap: (model) => rankedScenario(model),
  'RankedMap with ties': (model) => rankedScenario(model, byRemainder),
  'RankedMaps in a forest of clones': (model) => forestScenario(model, 'RankedMap'),
  'RankedMaps with ties in a forest of clones': (model) => forestScenario(model, 'RankedMap', byRemainder),
  IndexedList: (model) => indexedScenario(model),
  'IndexedLists in a forest of clones': (model) => forestScenario(model, 'IndexedList'),
  'IntervalSets in a forest of clones': (model) => intervalScenario(model, false),
  'IntervalMaps in a forest of clones': (model) => intervalScenario(model, true),
  PriorityQueue: queueScenario,
  Deque: (model) => dequeScenario(model),
  LinkedList: listScenario,
};

/** The members that change a container or make one. Each class's scenarios call all of these that it has. */
export const WRITES = [
  ...['add', 'addAll', 'push', 'unshift', 'set', 'setAt', 'merge', 'replace', 'update', 'restore'],
  ...['insertInPlace', 'insertAt', 'insertAll', 'insertBefore', 'insertAfter', 'splice'],
  ...['getOrInsert', 'getOrInsertComputed', 'groupBy'],
  ...[
    'delete',
    'deleteAt',
    'deleteKey',
    'deleteSlice',
    'deleteWhere',
    'remove',
    'clear',
    'pop',
    'shift',
    'drain',
  ],
  ...['sort', 'reverse', 'rotate', 'move', 'moveToFront', 'moveToBack', 'moveBefore', 'moveAfter'],
  ...['edit', 'reposition', 'reorder'],
];
