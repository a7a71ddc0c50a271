import type { Heap } from '../../lib/structures/heap/heap.js';
import { need } from './invariants.js';

export function checkHeap<K, V>(heap: Heap<K, V>) {
  const { size, tickets, codes, keys, trackers, places } = heap;
  const slots = tickets.map((_, place) => heap.slotAt(place));
  need(
    size <= slots.length && slots.toSorted((a, b) => a - b).every((slot, at) => slot === at),
    'each slot once',
  );
  need(!codes !== !keys && !trackers === !places, 'columns in pairs');
  need(
    [codes, keys, heap.values, trackers, places].every((column) => !column || column.length === slots.length),
    'columns of one length',
  );
  slots.forEach((slot, place) => {
    if (place >= size) {
      need((keys?.[place] ?? heap.values?.[slot] ?? trackers?.[slot]) === undefined, 'free slots are empty');
      return;
    }
    need(!places || places[slot] === place, 'places');
    need((trackers?.[slot]?.slot ?? slot) === slot, 'tracker slot');
    need(place === 0 || heap.comparePlaces(place, (place - 1) >> 1) > 0, 'parents first');
  });
}
