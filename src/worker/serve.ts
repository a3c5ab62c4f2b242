/** The worker's side: runs jobs in slices, so that it hears of new ones and of cancellations while it works. */
import { ProblemError } from "../solver/problem-error";
import { workOf, type Job } from "./jobs";
import type { Reply, Request } from "./protocol";
import { inSlices } from "./slices";

const PROGRESS_EVERY_MS = 100;

/** Returns what to call with each request. */
export function serve(reply: (message: Reply) => void): (request: Request) => void {
  const running = new Map<number, AbortController>();

  async function run(id: number, job: Job): Promise<void> {
    const stop = new AbortController();
    running.set(id, stop);
    let reportedAt = performance.now();
    const onProgress = (share: number): void => {
      if (performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
      reportedAt = performance.now();
      reply({ type: "progress", id, share });
    };
    try {
      reply({ type: "result", id, result: await inSlices(workOf(job), { signal: stop.signal, onProgress }) });
    } catch (error) {
      if (stop.signal.aborted) return;
      const code = error instanceof ProblemError ? error.code : undefined;
      reply({ type: "failure", id, code, message: error instanceof Error ? error.message : String(error) });
    } finally {
      running.delete(id);
    }
  }

  reply({ type: "ready" });
  return (request) => {
    if (request.type === "run") void run(request.id, request.job);
    else running.get(request.id)?.abort();
  };
}
