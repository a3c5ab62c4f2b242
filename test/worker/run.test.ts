import { solveLanes } from "../../src";
import { ProblemError } from "../../src/solver/core/problem-error";
import { sensitivityWork } from "../../src/solver/sensitivity";
import { solveWork } from "../../src/solver/solve";
import { finish } from "../../src/solver/core/work";
import { createRun } from "../../src/worker/run";
import { serve } from "../../src/worker/serve";
import { instanceOf } from "../bench/families";
import { problemOf as problemOfInstance } from "../bench/instance";
import { between, seeded } from "../support/random";

function problemOf(size: number, seed = 1) {
  const random = seeded(seed);
  const lines = () => Array.from({ length: size }, () => between(random, 10, 100));
  const costs = Float64Array.from({ length: size * size }, () => between(random, 1, 1000));
  return { costs, supply: lines(), demand: lines() };
}

const large = (seed = 1) => ({ kind: "solve", problem: problemOf(110, seed) }) as const;
const answerTo = (job) => finish(solveWork(job.problem));

/** The worker's own code on this thread. While `isDeaf`, it is as if it hung. */
class FakeWorker {
  requests: any[] = [];
  replies: any[] = [];
  isDeaf = false;
  terminate = jest.fn();
  onmessage;
  onerror;
  onmessageerror;
  private handle;

  constructor(starts = true) {
    if (!starts) return;
    this.handle = serve((data) => {
      this.replies.push(data);
      setImmediate(() => this.onmessage({ data }));
    });
  }

  postMessage(request) {
    this.requests.push(request);
    if (!this.isDeaf) this.handle?.(structuredClone(request));
  }

  fail() {
    this.onerror({ preventDefault() {} });
  }
}

function withWorkers(starts = true) {
  const workers: FakeWorker[] = [];
  return { workers, run: createRun(async () => workers[workers.push(new FakeWorker(starts)) - 1]) };
}

async function until(condition: () => unknown) {
  while (!condition()) await new Promise(setImmediate);
}

afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

test("a small job is answered without a worker", async () => {
  jest.spyOn(performance, "now").mockReturnValue(0);
  const { workers, run } = withWorkers();
  const job = { kind: "solve", problem: problemOf(4) } as const;
  expect([await run(job), workers]).toEqual([answerTo(job), []]);
});

test("a small job that proves slow moves to the worker", async () => {
  let now = 0;
  jest.spyOn(performance, "now").mockImplementation(() => (now += 50));
  const { workers, run } = withWorkers();
  const onProgress = jest.fn();
  expect(await run({ kind: "compare", problem: problemOf(30) }, { onProgress })).toHaveLength(10);
  expect([workers[0].requests.length, onProgress.mock.calls.length > 0]).toEqual([1, true]);
});

test("large jobs go to one worker, and equal ones go once", async () => {
  const { workers, run } = withWorkers();
  const jobs = [large(1), large(2), large(1)];
  expect(await Promise.all(jobs.map((job) => run(job)))).toEqual(jobs.map(answerTo));
  expect(workers.map(({ requests }) => requests.length)).toEqual([2]);
});

test("a long result comes back in parts, whole and in order", async () => {
  const { workers, run } = withWorkers();
  const problem = problemOf(150);
  const report = await run({ kind: "sensitivity", problem });
  expect(JSON.stringify(report)).toBe(JSON.stringify(finish(sensitivityWork(problem))));
  expect(workers[0].replies.filter(({ type }) => type === "part").length).toBeGreaterThan(1);
});

test("a fault of the input comes back from the worker as a ProblemError", async () => {
  const job = large();
  job.problem.costs.fill(Infinity);
  const error = await withWorkers()
    .run(job)
    .catch((error) => error);
  expect([error instanceof ProblemError, error.code]).toEqual([true, "infeasible"]);
});

test("a quick job overtakes a slow one in the worker, and cancelling drops the slow one", async () => {
  const { workers, run } = withWorkers();
  const stop = new AbortController();
  const slow = run({ kind: "compare", problem: problemOf(700) }, stop);
  expect(await run(large())).toEqual(answerTo(large()));
  stop.abort("enough");
  await expect(slow).rejects.toBe("enough");

  const heard = workers[0].replies.length;
  await run({ kind: "compare", problem: problemOf(110) });
  expect(workers[0].requests).toContainEqual({ type: "cancel", id: 1 });
  expect(workers[0].replies.slice(heard).filter(({ id }) => id === 1)).toEqual([]);
});

test.each([
  ["crashes", (worker) => worker.fail()],
  ["falls silent", () => jest.advanceTimersByTime(60_000)],
])("a worker that %s fails its jobs and is replaced", async (_how, kill) => {
  jest.useFakeTimers({ doNotFake: ["setImmediate", "nextTick", "performance"] });
  const { workers, run } = withWorkers();
  await run(large(1));
  workers[0].isDeaf = true;
  const lost = run(large(2));
  await until(() => workers[0].requests.length === 2);
  kill(workers[0]);
  await expect(lost).rejects.toThrow(/stopped unexpectedly/);

  expect(await Promise.all([run(large(2)), run(large(3))])).toEqual([large(2), large(3)].map(answerTo));
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 0]);
  expect(jest.getTimerCount()).toBe(0);
});

test("where a worker's script does not load, it is tried once more, and jobs run on the page", async () => {
  const { workers, run } = withWorkers(false);
  for (const attempt of [0, 1]) {
    const answer = run(large(attempt));
    await until(() => workers[attempt]?.requests.length);
    workers[attempt].fail();
    expect(await answer).toEqual(answerTo(large(attempt)));
  }
  expect(await run(large(2))).toEqual(answerTo(large(2)));
  expect(workers).toHaveLength(2);
});

test("where there are no workers, jobs run on the page", async () => {
  const run = createRun(() => Promise.reject(new ReferenceError("Worker is not defined")));
  expect(await run(large())).toEqual(answerTo(large()));
});

test("long lists of lanes and of routes cross to the worker and back unchanged", async () => {
  const problem = problemOfInstance(instanceOf("limited-lanes", 6000, 6000));
  const { run, workers } = withWorkers();
  const result = await run({ kind: "optimum", problem });
  expect(workers[0].replies.some(({ items }) => items?.figures)).toBe(true);
  expect(JSON.stringify(result.routes)).toBe(JSON.stringify(solveLanes(problem).routes));
});

test.each([99, 100])("of the tied plans of %i x 100, a formula finds the library's", async (sources) => {
  const problem = problemOfInstance(instanceOf("zones", sources, 100));
  const { routes } = await withWorkers().run({ kind: "solve", problem, options: { method: "OPTIMAL" } });
  expect(routes).toEqual(answerTo({ problem }).routes);
});
