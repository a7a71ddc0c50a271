import { withRunLimit } from './fixtures.js';
import { keyKinds } from './key-kinds.js';
import { Model, play, type Scenario } from './model.js';
import { Random, SAMPLING } from './random.js';
import { scenarios } from './scenarios.js';
import { movingOrigin, withRandomHints, withStaleHints } from './wrong-hints.js';

/** Each group has a file of its own, so that the groups run side by side. */
const groupOf = (name: string) =>
  (/^(Sorted|Ranked|Interval)/.exec(name)?.[0] ?? 'Other') + (name.endsWith('clones') ? ' clones' : '');

export function describeModels(...groups: string[]) {
  for (const name of Object.keys(scenarios)) if (groups.includes(groupOf(name))) describeModel(name);
}

/**
 * Plays the scenario of that name against a plain array. The soak does so with every kind of key and run
 * length.
 */
function describeModel(name: string) {
  const scenario = scenarios[name];
  const turn = Object.keys(scenarios).indexOf(name);
  describe(`${name} against a plain array`, () => {
    const onTree = /^(Sorted|Ranked|Indexed|Interval)/.test(name);
    // Tiny runs give deep trees; longer ones grow, shrink and recentre within a run.
    const treeShapes = [
      { runLimit: 2, ranks: 30 },
      { runLimit: 4, ranks: 400 },
      { runLimit: 9, ranks: 400 },
      { runLimit: 64, ranks: 900 },
      { runLimit: 256, ranks: 2000 },
    ];
    const isSlow = /forest|Ranked/.test(name);
    const shapes = onTree ? treeShapes.slice(0, isSlow ? 2 : 5) : [{ runLimit: 2, ranks: 100 }];
    // A container that stores no keys treats every kind of item alike, so a few kinds are enough.
    const stride = /^(Indexed|Deque|Linked)/.test(name) ? 10 : SAMPLING ? 4 : 1;
    if (/^(Sorted|Ranked|Interval)/.test(name)) describeWrongHints(scenario, turn);
    keyKinds.forEach((kind, salt) => {
      if (salt > 0 && (salt + turn) % stride > 0) return;
      it(`agrees under ${kind.name}`, () => {
        for (const { runLimit, ranks } of SAMPLING && salt > 0 ? [shapes[salt % shapes.length]] : shapes) {
          const random = new Random(salt * 100 + runLimit);
          withRunLimit(runLimit, () =>
            play(
              scenario(new Model(kind, random, ranks)),
              random,
              SAMPLING ? 250 : 700,
              onTree && !isSlow && !SAMPLING ? 3 : 10,
            ),
          );
        }
      });

      const isEdited = /^Sorted(List|Set)$/.test(name) && typeof kind.make(0) === 'object';
      if (!(isSlow || isEdited) || (name.includes('forest') && salt % 5 > 0)) return;
      it(`agrees at real run lengths under ${kind.name}`, () => {
        const random = new Random(salt);
        const model = new Model(kind, random, name.startsWith('Interval') ? 2000 : 500);
        const large = scenario(model);
        for (let step = 0; step < 700; step++) random.pick(large.grow)();
        play(
          { ...large, shrink: [...large.grow, ...large.grow, ...large.shrink.slice(0, 3)] },
          random,
          400,
          10,
        );
      });
    });
  });
}

function describeWrongHints(scenario: (model: Model) => Scenario, salt: number) {
  const steps = SAMPLING ? 250 : 700;
  const hinted = keyKinds.filter(({ name }) => /^(by|tuples$|pairs|a key that gives)/.test(name));

  it('agrees while its hints are random', () => {
    const random = new Random(salt);
    for (const [runLimit, oneIn] of [
      [3, 1],
      [16, 8],
    ]) {
      for (const kind of random.shuffled(hinted).slice(0, 2))
        withRandomHints(random, oneIn, () =>
          withRunLimit(runLimit, () => play(scenario(new Model(kind, random, 200)), random, steps, 10)),
        );
    }
  });

  it("agrees while its selectors' origin moves", () => {
    const random = new Random(salt);
    const { kind, move } = movingOrigin(random);
    withStaleHints(() =>
      withRunLimit(6, () => {
        const still = scenario(new Model(kind, random, 200));
        play({ ...still, grow: [...still.grow, move], other: [...still.other, move] }, random, 2 * steps, 10);
      }),
    );
  });
}
