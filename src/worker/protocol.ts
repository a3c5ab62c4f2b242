/** What the page and the worker say to each other. */
import type { ProblemErrorCode } from "../solver/core/problem-error";
import { hasLanes } from "../solver/core/shapes";
import type { Job } from "./jobs";
import { pack, unpack, type Packed } from "./packing";

export type WorkerCommand =
  /** A problem's lanes travel apart from it. */
  { type: "run"; id: number; job: Job; lanes?: Packed } | { type: "cancel"; id: number };

export type Reply =
  | { type: "ready" }
  | { type: "progress"; id: number; share: number }
  /** The next items of a long list, which the result then leaves out. */
  | { type: "part"; id: number; list: string; items: Packed }
  | { type: "result"; id: number; result: object }
  /** Only a fault of the input has a code. */
  | { type: "failure"; id: number; message: string; code?: ProblemErrorCode };

type RunCommand = WorkerCommand & { type: "run" };

export function runCommand(id: number, job: Job): RunCommand {
  if (!hasLanes(job.problem)) return { type: "run", id, job };
  const withoutLanes = { ...job, problem: { ...job.problem, lanes: [] } } as Job;
  return { type: "run", id, job: withoutLanes, lanes: pack(job.problem.lanes) };
}

export function jobIn({ job, lanes }: RunCommand): Job {
  return lanes ? ({ ...job, problem: { ...job.problem, lanes: unpack(lanes) } } as Job) : job;
}
