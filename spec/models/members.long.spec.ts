// No public member can go untested: the check of every read calls it, or else the model of its class does.
import { inspect } from 'node:util';
import { assert } from 'chai';
import * as library from '../../lib/index.js';
import { keyKinds } from '../support/key-kinds.js';
import { Model, play } from '../support/model.js';
import { Random } from '../support/random.js';
import { readsFor } from '../support/reads/check.js';
import { call, type Member } from '../support/reads/reading.js';
import { WRITES, scenarios } from '../support/scenarios.js';

type Class = (new () => object) & { prototype: object };
const classes = Object.entries(library).filter(([name]) => /^[A-Z]/.test(name)) as unknown as [
  string,
  Class,
][];

/**
 * The members of `holder` and of all that it inherits, but for the language's own and the library's hidden
 * ones.
 */
function publicMembers(holder: object): Member[] {
  if (holder === Object.prototype || holder === Function.prototype) return [];
  return [...Reflect.ownKeys(holder), ...publicMembers(Object.getPrototypeOf(holder) as object)].filter(
    (name) => !/^(@(?!items).*|constructor|prototype|name|length)$/.test(String(name)),
  );
}

/**
 * Those of `names` that `work` has not called when it says that it is done. Calls from within the library do
 * not count.
 */
function uncalled(Class: Class, names: string[], work: (isDone: () => boolean) => void) {
  const left = new Set(names);
  let depth = 0;
  const restorers = names.map((name) => {
    const holder = (name in Class ? Class : Class.prototype) as Record<
      string,
      (...args: unknown[]) => unknown
    >;
    const [method, isOwn] = [holder[name], Object.hasOwn(holder, name)];
    holder[name] = function (...args) {
      if (depth++ === 0) left.delete(name);
      try {
        return method.apply(this, args);
      } finally {
        depth--;
      }
    };
    return () => (isOwn ? Reflect.set(holder, name, method) : Reflect.deleteProperty(holder, name));
  });
  try {
    work(() => left.size === 0);
  } finally {
    for (const restore of restorers) restore();
  }
  return [...left];
}

/**
 * Names that a subclass is likely to give its private members, and that the library's own hidden members once
 * had.
 */
const PRIVATE_NAMES =
  `_assign _changesSince _checkSameOrder _elementOf _equals _format _inspect _isSameClass _isSameOrder _join
  _ordering _projection _projections _read _readMany _remover _restore _scan _shareFrom _snapshotOf _storage _tree _treeBehind
  _valueOf`.split(/\s+/);

const traps = Object.fromEntries(
  PRIVATE_NAMES.map((name) => [
    name,
    { get: () => assert.fail(`The library read ${name}.`), configurable: true },
  ]),
);

for (const [name, Class] of classes) {
  describe(`the public members of ${name}`, () => {
    it('are each listed as a read or as a write, as are those of its ranges', () => {
      const container = new Class();
      const ranges = 'range' in container ? [call(container, 'range', {}) as object] : [];
      for (const holder of [Class, container, ...ranges]) {
        const unlisted = publicMembers(holder).filter(
          (member) => !Object.hasOwn(readsFor(holder), member) && !WRITES.includes(member as string),
        );
        assert.deepEqual(unlisted, []);
      }
    });

    it('that write are all called by its models', () => {
      const own = Object.keys(scenarios).filter((scenario) => scenario.startsWith(name));
      const writes = WRITES.filter((write) => write in Class.prototype || write in Class);
      const random = new Random();
      const missed = uncalled(Class, writes, (isDone) => {
        for (let round = 0; round < 300 && !isDone(); round++)
          play(scenarios[random.pick(own)](new Model(keyKinds[0], random, 30)), random, 200, 200);
      });
      assert.deepEqual(missed, []);
    });

    it('leave every other identifier to a subclass', () => {
      class Subclass extends Class {}
      Object.defineProperties(Subclass.prototype, traps);
      assert.equal(inspect(new Subclass()), 'Subclass(0) {}');
      // The models make their own containers, so the traps go where those inherit them from.
      Object.defineProperties(Class.prototype, traps);
      try {
        const random = new Random();
        for (const [scenario, start] of Object.entries(scenarios))
          if (scenario.startsWith(name)) play(start(new Model(keyKinds[0], random, 30)), random, 400, 100);
      } finally {
        for (const trap of PRIVATE_NAMES) Reflect.deleteProperty(Class.prototype, trap);
      }
    });
  });
}
