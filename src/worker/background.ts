/** The page's side: hands jobs to one worker, replaces it if it dies, and does without it if it cannot start. */
import { ProblemError } from "../solver/core/problem-error";
import { workOf, type Job } from "./jobs";
import { unpack } from "./packing";
import { copy } from "./plain-data";
import { runCommand, type Reply, type WorkerCommand } from "./protocol";
import type { Compute } from "./shared-results";
import { inSlices, untilAborted, type RunOptions } from "./slices";

export type WorkerLike = Pick<
  Worker,
  "postMessage" | "terminate" | "onmessage" | "onerror" | "onmessageerror"
>;

interface Pending extends Pick<RunOptions, "onProgress"> {
  resolve(result: unknown): void;
  reject(error: unknown): void;
  /** The long lists of the result, as far as they have come. */
  lists: Record<string, unknown[]>;
}

/**
 * A worker that is killed sends no event, but a working one reports its progress. Seconds are counted in ticks,
 * so that a computer's sleep does not pass for silence.
 */
const SILENT_SECONDS = 30;
/** A script that fails to load once may load the next time. */
const STARTS = 2;
const CRASHED = "the solver stopped unexpectedly; recalculate to try again.";

class CannotStart extends Error {}

class Connection {
  isClosed = false;
  private isReady = false;
  private lastId = 0;
  private silence = 0;
  private watchdog?: ReturnType<typeof setInterval>;
  private readonly pending = new Map<number, Pending>();
  private readonly worker: WorkerLike;

  constructor(worker: WorkerLike) {
    this.worker = worker;
    worker.onmessage = ({ data }) => this.receive(data);
    worker.onmessageerror = () => this.close();
    worker.onerror = (event) => {
      event.preventDefault();
      this.close();
    };
  }

  run(job: Job, { signal, onProgress }: RunOptions): Promise<unknown> {
    return untilAborted(signal, (resolve, reject) => {
      const id = ++this.lastId;
      this.send(runCommand(id, job));
      this.pending.set(id, { resolve, reject, onProgress, lists: {} });
      this.watch();
      return () => {
        this.pending.delete(id);
        if (signal?.aborted) this.send({ type: "cancel", id });
        this.watch();
      };
    });
  }

  private send(request: WorkerCommand): void {
    // Handing over a copy of a table is quicker than letting the message copy it in and out.
    const buffers: ArrayBuffer[] = [];
    this.worker.postMessage(copy(request, buffers), buffers);
  }

  private receive(reply: Reply): void {
    this.silence = 0;
    this.isReady = true;
    if (reply.type === "ready") return;
    const caller = this.pending.get(reply.id);
    if (!caller) return;
    if (reply.type === "progress") caller.onProgress?.(reply.share);
    else if (reply.type === "part") (caller.lists[reply.list] ??= []).push(...unpack(reply.items));
    else if (reply.type === "result") caller.resolve(Object.assign(reply.result, caller.lists));
    else caller.reject(reply.code ? new ProblemError(reply.code, reply.message) : new Error(reply.message));
  }

  private watch(): void {
    if (this.pending.size > 0) {
      this.watchdog ??= setInterval(() => ++this.silence >= SILENT_SECONDS && this.close(), 1000);
      return;
    }
    clearInterval(this.watchdog);
    [this.watchdog, this.silence] = [undefined, 0];
  }

  private close(): void {
    this.isClosed = true;
    this.worker.terminate();
    for (const { reject } of [...this.pending.values()])
      reject(this.isReady ? new Error(CRASHED) : new CannotStart());
  }
}

/** `start` may fail: some hosts have no workers, and some forbid them. Jobs then run on the page, in slices. */
export function inBackground(start: () => Promise<WorkerLike>): Compute<Job> {
  let current: Promise<Connection | undefined> | undefined;
  const failedToStart = new Set<Connection | undefined>();

  async function connect(): Promise<Connection | undefined> {
    const asked = (current ??= start().then(
      (worker) => new Connection(worker),
      () => undefined,
    ));
    const connection = await asked;
    if (!connection?.isClosed) return connection;
    if (current === asked) current = undefined;
    return connect();
  }

  return async (job, options = {}) => {
    const connection = failedToStart.size < STARTS ? await connect() : undefined;
    try {
      if (connection) return await connection.run(job, options);
    } catch (error) {
      if (!(error instanceof CannotStart)) throw error;
      failedToStart.add(connection);
    }
    return inSlices(await workOf(job), options);
  };
}
