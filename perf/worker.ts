// Measures one library on one workload, and prints the figures as JSON.
import { workloads } from './catalog.js';
import { idOf } from './workload.js';

const [id, library, size] = process.argv.slice(2);
const workload = workloads.find((candidate) => idOf(candidate) === id);
if (workload === undefined) throw new Error(`No workload is named ${id}.`);
console.log(JSON.stringify(await workload.run(library, Number(size))));
