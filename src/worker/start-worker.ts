/** Apart from the rest, since only a bundler can load this file. */
export function startWorker(): Worker {
  return new Worker(new URL(/* webpackChunkName: "worker" */ "./solver.worker.ts", import.meta.url));
}
