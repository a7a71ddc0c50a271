// A long model-checked run: npm run soak -- [operations]. It draws a fresh seed unless SEED is set.
process.env.SEED ??= String(Date.now() % 1e9);

const { withRunLimit } = await import('./support/fixtures.js');
const { keyKinds } = await import('./support/key-kinds.js');
const { Model, play } = await import('./support/model.js');
const { Random, SEED } = await import('./support/random.js');
const { scenarios } = await import('./support/scenarios.js');

const STEPS = 2000;
const goal = Number(process.argv[2] ?? 10_000_000);
if (!(goal > 0)) throw new RangeError(`The number of operations must be positive, not ${process.argv[2]}.`);

for (let round = 1; (round - 1) * STEPS < goal; round++) {
  const random = new Random(round);
  const [name, scenario] = random.pick(Object.entries(scenarios));
  const kind = random.pick(keyKinds);
  const runLimit = random.pick([2, 3, 4, 8, 16, 128, 512]);
  try {
    withRunLimit(runLimit, () =>
      play(scenario(new Model(kind, random, random.pick([20, 300, 3000]))), random, STEPS, 50),
    );
  } catch (cause) {
    throw new Error(
      `${name} under ${kind.name}, runs of ${runLimit}. Replay: SEED=${SEED} npm run soak -- ${round * STEPS}`,
      { cause },
    );
  }
  if (round % 250 === 0) console.log(`${(round * STEPS).toLocaleString('en')} operations`);
}
console.log(`All ${goal.toLocaleString('en')} operations agreed with the model.`);

export {};
