import type { Workload } from './workload.js';
import { bulkWorkloads } from './workloads/bulk.js';
import { jobWorkloads } from './workloads/jobs.js';
import { memoryWorkloads } from './workloads/memory.js';
import { queueWorkloads } from './workloads/queues.js';
import { readWorkloads } from './workloads/reads.js';
import { setWorkloads } from './workloads/sets.js';

export const workloads: readonly Workload[] = [
  ...setWorkloads,
  ...readWorkloads,
  ...bulkWorkloads,
  ...queueWorkloads,
  ...jobWorkloads,
  ...memoryWorkloads,
];
