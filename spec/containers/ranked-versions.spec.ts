// A RankedMap and its clones share a dictionary of keys, and the pages of their indexes. The costs are
// counted, and never timed.
import { assert } from 'chai';
import { RankedMap } from '../../lib/index.js';
import { Dictionary } from '../../lib/structures/ranking/dictionary.js';
import { assertSame, callsOf, withRunLimit } from '../support/fixtures.js';
import { indexOf } from '../support/ranked-index.js';
import { Random, upTo } from '../support/random.js';

const SIZE = 20_000;
const boardOf = <K>(keys: K[]) => new RankedMap(keys.map((key, at) => [key, at] as const));

/** Asserts that `steps` steps look up, number and copy only a few things each, on average. */
function assertCheap(steps: number, step: (at: number) => unknown) {
  let [lookups, copies] = [0, 0];
  const numbered = callsOf(Dictionary.prototype, 'add', () => {
    lookups = callsOf(Dictionary.prototype, 'get', () => {
      copies = callsOf(Array.prototype, 'slice', () => upTo(steps).forEach(step));
    });
  });
  assert.isBelow((numbered + lookups + copies) / steps, 25);
}

describe('the versions of a RankedMap', () => {
  const random = new Random();
  const ids = upTo(SIZE);
  const write = (map: RankedMap<number, number>) => map.set(random.below(SIZE), random.below(SIZE));
  const patterns: Record<string, (map: RankedMap<number, number>) => RankedMap<number, number>> = {
    'a clone for each write': (map) => write(map.clone()),
    'drafts that are committed': (map) => map.restore(write(map.clone())),
    'drafts that are dropped': (map) => (write(map.clone()), write(map)),
    'a snapshot that is read after a write': (map) => {
      const snapshot = map.clone();
      write(map);
      assert.isAtLeast(snapshot.indexOf(7), 0);
      return map;
    },
    'a new map that restores another': (map) => write(new RankedMap<number, number>().restore(map)),
  };

  for (const [name, step] of Object.entries(patterns)) {
    it(`touch few keys with ${name}`, () => {
      let map = boardOf(ids);
      assertCheap(100, () => (map = step(map)));
    });
  }

  it('touch few keys when twelve maps are each cloned and read', () => {
    const maps = upTo(12).map(() => boardOf(ids));
    assertCheap(24, (at) => assert.equal(maps[at % 12].clone().get(at), at));
  });

  it('touch few keys when a snapshot from before a reorder is cloned and read', () => {
    const live = boardOf(ids);
    const published = live.clone();
    live.reorder();
    assertCheap(10, (at) => assertSame([published.clone().get(at), live.get(at)], [at, at]));
  });

  it('touch few keys when a version is read that is 1,000 edits older', () => {
    const history = [boardOf(ids)];
    const edit = (at: number) => history.push(history[at].clone().set(at, -1));
    upTo(1000).forEach(edit);
    assertCheap(20, (at) => {
      edit(1000 + at);
      assert.equal(history[at].get(at), at);
    });
  });

  it('touch few keys when two are read in turn by objects', () => {
    const keys = ids.map((id) => ({ id }));
    const map = boardOf(keys);
    const clone = map.clone().merge(upTo(8).map((id) => [{ id }, id]));
    assertCheap(100, (at) => assertSame([map.get(keys[at]), clone.get(keys[at])], [at, at]));
  });

  for (const [name, change] of Object.entries({
    add: (draft: RankedMap<number, number>, at: number) => draft.set(-1 - at, 0),
    'add and delete': (draft: RankedMap<number, number>, at: number) => draft.set(-1 - at, 0).pop(),
  })) {
    it(`touch few keys, and keep few, with dropped drafts that each ${name} a key`, () => {
      const map = boardOf(upTo(500));
      assertCheap(3000, (at) => change(map.clone(), at));
      assert.isAtMost(indexOf(map).dictionary.count, 2 * 500 + 129);
    });
  }

  it('touch few keys with dropped drafts that delete, however many keys were deleted before', () => {
    const map = boardOf(upTo(600));
    while (map.size > 100) {
      map.pop();
      map.clone();
      assertCheap(3, () => map.clone().pop());
    }
  });

  for (const shape of ['natural order', 'a key', 'a comparer'] as const) {
    it(`agree with models in ${shape}, while callbacks use other versions by key and throw`, () => {
      withRunLimit(4, () => upTo(6).forEach((salt) => playForest(shape, new Random(salt))));
    });
  }
});

interface Key {
  readonly id: number;
}

interface Version {
  readonly map: RankedMap<Key, number>;
  scores: Map<Key, number>;
}

function playForest(shape: string, random: Random) {
  const keys = upTo(80).map((id): Key => ({ id }));
  const versions: Version[] = [];
  const boom = new Error('boom');
  /** The version whose call is under way. Its model is updated only afterwards. */
  let busy: Version | undefined;
  let isMeddling = false;

  function meddle() {
    if (busy === undefined || isMeddling) return;
    isMeddling = true;
    const [other, key] = [random.pick(versions), random.pick(keys)];
    assert.equal(other.map.get(key), other.scores.get(key));
    if (other !== busy && random.below(10) === 0)
      assert.equal(other.map.delete(key), other.scores.delete(key));
    isMeddling = false;
    if (random.below(400) === 0) throw boom;
  }

  const order = {
    ties: (a: Key, b: Key) => (meddle(), a.id - b.id),
    ...(shape === 'a key' && { key: (score: number) => (meddle(), score) }),
    ...(shape === 'a comparer' && { comparer: (a: number, b: number) => (meddle(), a - b) }),
  };
  const entriesOf = ({ scores }: Version) => [...scores].sort((a, b) => a[1] - b[1] || a[0].id - b[0].id);
  const anyEntry = () => [random.pick(keys), random.below(6)] as const;
  const forget = (version: Version, entries: [Key, number][]) =>
    entries.map(([key]) => version.scores.delete(key));

  const actions: ((version: Version) => unknown)[] = [
    ({ map, scores }, entry = anyEntry()) => (map.set(...entry), scores.set(...entry)),
    ({ map, scores }, [key] = anyEntry()) => assert.equal(map.delete(key), scores.delete(key)),
    ({ map, scores }) => {
      const batch = upTo(6).map(anyEntry);
      map.merge(batch, (old, added) => (meddle(), (old + added) % 6));
      for (const [key, score] of batch) scores.set(key, ((scores.get(key) ?? 0) + score) % 6);
    },
    (version, [key] = anyEntry()) =>
      assert.equal(
        version.map.indexOf(key),
        entriesOf(version).findIndex(([each]) => each === key),
      ),
    (version, at = random.below(60)) => (
      version.map.deleteSlice(at, at + 2),
      forget(version, entriesOf(version).slice(at, at + 2))
    ),
    (version, [key] = anyEntry()) => (
      version.map.deleteWhere(([each]) => (meddle(), each === key)),
      version.scores.delete(key)
    ),
    (version) => forget(version, version.map.size > 0 ? [version.map.deleteAt(0)] : []),
    ({ map, scores }) => {
      if (random.below(40) === 0) for (const each of [map, scores]) each.clear();
    },
    ({ map }) => random.below(10) > 0 || map.reorder(),
    (version, source = random.pick(versions)) => (
      version.map.restore(source.map),
      (version.scores = new Map(source.scores))
    ),
    ({ map, scores }) =>
      (versions[Math.min(versions.length, random.below(6))] = { map: map.clone(), scores: new Map(scores) }),
  ];

  const scores = new Map(keys.map((key) => [key, key.id % 6]));
  versions.push({ map: new RankedMap(scores, order), scores });
  for (let step = 0; step < 1200; step++) {
    const version = (busy = random.pick(versions));
    try {
      random.pick(actions)(version);
    } catch (error) {
      assert.strictEqual(error, boom);
    }
    busy = undefined;
    assertSame(version.map.toArray().flat(), entriesOf(version).flat());
    if (step % 7 === 0) for (const key of keys) assert.equal(version.map.get(key), version.scores.get(key));
  }
}
