// No public member can go untested: the check of every read calls it, or else the model of its class does.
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

/** The members of `holder` and of all that it inherits, but for the language's own and the library's hidden ones. */
function publicMembers(holder: object): Member[] {
  if (holder === Object.prototype || holder === Function.prototype) return [];
  return [...Reflect.ownKeys(holder), ...publicMembers(Object.getPrototypeOf(holder) as object)].filter(
    (name) => !/^(_.*|constructor|prototype|name|length)$/.test(String(name)),
  );
}

/** Those of `names` that `work` has not called when it says that it is done. Calls from within the library do not count. */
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
  });
}
