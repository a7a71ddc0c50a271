import type { Workload } from './workload.js';
import { arrayReadWorkloads } from './workloads/array-reads.js';
import { bulkWorkloads } from './workloads/bulk.js';
import { editWorkloads } from './workloads/edits.js';
import { everydayWorkloads } from './workloads/everyday.js';
import { growthWorkloads } from './workloads/growth.js';
import { heapJobs } from './workloads/heap-jobs.js';
import { intervalWorkloads } from './workloads/intervals.js';
import { latencyWorkloads } from './workloads/latency.js';
import { leaderboardWorkloads } from './workloads/leaderboards.js';
import { listWorkloads } from './workloads/lists.js';
import { memoryWorkloads } from './workloads/memory.js';
import { queueWorkloads } from './workloads/queues.js';
import { rankedVersionWorkloads } from './workloads/ranked-versions.js';
import { readWorkloads } from './workloads/reads.js';
import { sequenceWorkloads } from './workloads/sequences.js';
import { setWorkloads } from './workloads/sets.js';
import { smallWorkloads } from './workloads/small.js';
import { snapshotWorkloads } from './workloads/snapshots.js';
import { totalJobs } from './workloads/totals.js';
import { treeJobs } from './workloads/tree-jobs.js';

export const workloads: readonly Workload[] = [
  ...everydayWorkloads,
  ...setWorkloads,
  ...smallWorkloads,
  ...readWorkloads,
  ...arrayReadWorkloads,
  ...editWorkloads,
  ...bulkWorkloads,
  ...snapshotWorkloads,
  ...treeJobs,
  ...leaderboardWorkloads,
  ...rankedVersionWorkloads,
  ...totalJobs,
  ...listWorkloads,
  ...intervalWorkloads,
  ...growthWorkloads,
  ...queueWorkloads,
  ...heapJobs,
  ...sequenceWorkloads,
  ...latencyWorkloads,
  ...memoryWorkloads,
];
