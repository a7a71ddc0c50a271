// A RankedMap and its clones share one index of keys.
import { assert } from 'chai';
import { RankedMap } from '../../lib/index.js';
import { weakLimits } from '../../lib/support/weak-cell.js';
import { assertSame, callsOf, withRunLimit } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';

const SIZE = 20_000;
const boardOf = (size: number) => new RankedMap(upTo(size).map((id) => [id, id] as const));

/** How often `work` reads or writes any `Map`. */
function mapCallsOf(work: () => void) {
  let reads = 0;
  return callsOf(Map.prototype, 'set', () => (reads = callsOf(Map.prototype, 'get', work))) + reads;
}

describe('the versions of a RankedMap', () => {
  const random = new Random();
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
      let map = boardOf(SIZE);
      const calls = mapCallsOf(() => upTo(2000).forEach(() => (map = step(map))));
      assert.isBelow(calls / 2000, 40);
    });
  }

  it('stop paying for each other when two are used in turn', () => {
    const map = boardOf(SIZE);
    const old = map.clone();
    const inTurn = () =>
      upTo(5000).forEach((id) => assert.equal(write(map).size + Number(old.get(id)), SIZE + id));
    assert.isBelow(mapCallsOf(inTurn), 5 * SIZE);
    assert.isBelow(mapCallsOf(inTurn), 4 * 5000);
  });

  it('pay little more than for a new index, however far apart they are', () => {
    const map = boardOf(SIZE);
    const [small, old] = [map.clone(), map.clone()];
    small.deleteSlice(200);
    assert.isAtMost(
      mapCallsOf(() => assert.equal(small.get(7), 7)),
      2 * 200,
    );
    map.reorder();
    assert.isAtMost(
      mapCallsOf(() => assert.equal(old.get(7), 7)),
      2 * SIZE,
    );
  });

  it('let go of the indexes of earlier maps in one long task, and stay right', () => {
    const { entries } = weakLimits;
    weakLimits.entries = 2000;
    try {
      const snapshots = upTo(20).map(() => boardOf(500).clone());
      const [first, last] = [0, 19].map((at) => mapCallsOf(() => assert.equal(snapshots[at].get(7), 7)));
      assertSame([first >= 500, last < 10], [true, true]);
    } finally {
      weakLimits.entries = entries;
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
