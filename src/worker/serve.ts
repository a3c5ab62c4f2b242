/** The worker's side: runs jobs in slices, so that it hears of new ones and of cancellations while it works. */
import { ProblemError } from "../solver/core/problem-error";
import type { Work } from "../solver/core/work";
import { workOf, type Job } from "./jobs";
import { pack } from "./packing";
import { jobIn, type Reply, type WorkerCommand } from "./protocol";
import { inSlices } from "./slices";

const PROGRESS_EVERY_MS = 100;
/** A million routes in one message would hold up the page for seconds while it unpacks them. */
const ITEMS_PER_PART = 10_000;

/** Returns what to call with each request. */
export function serve(reply: (message: Reply) => void): (request: WorkerCommand) => void {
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
      const options = { signal: stop.signal, onProgress };
      await inSlices(deliver(id, await inSlices(await workOf(job), options)), options);
    } catch (error) {
      if (stop.signal.aborted) return;
      const code = error instanceof ProblemError ? error.code : undefined;
      reply({ type: "failure", id, code, message: error instanceof Error ? error.message : String(error) });
    } finally {
      running.delete(id);
    }
  }

  function* deliver(id: number, result: object): Work<void> {
    for (const [list, items] of Object.entries(result)) {
      if (!Array.isArray(items) || items.length <= ITEMS_PER_PART) continue;
      for (let from = 0; from < items.length; from += ITEMS_PER_PART) {
        reply({ type: "part", id, list, items: pack(items.slice(from, from + ITEMS_PER_PART)) });
        yield 1;
      }
      result = { ...result, [list]: [] };
    }
    reply({ type: "result", id, result });
  }

  reply({ type: "ready" });
  return (request) => {
    if (request.type === "run") void run(request.id, jobIn(request));
    else running.get(request.id)?.abort();
  };
}
