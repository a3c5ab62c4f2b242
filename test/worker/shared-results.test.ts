import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { bytesOf, copy, equal, fingerprint } from "../../src/worker/plain-data";
import { shareResults } from "../../src/worker/shared-results";
import { runs } from "../support/problems";

/** Computations that end when the test says so. */
function manual() {
  const started: any[] = [];
  const compute = (job, options) =>
    new Promise((resolve, reject) => started.push({ ...options, resolve, reject }));
  return { started, run: shareResults(compute, { bytes: 1e6, results: 10 }) };
}

function summing(bounds) {
  const compute = jest.fn(async ({ costs }) => costs.reduce((a, b) => a + b));
  return { compute, run: shareResults(compute, bounds) };
}

const job = (first: number, length = 1000) => ({ costs: new Float64Array(length).fill(first, 0, 1) });

test("equal jobs share one computation and its progress, and later its result", async () => {
  const { started, run } = manual();
  const onProgress = jest.fn();
  const results = [run(job(1), { onProgress }), run(job(1), { onProgress })];
  started[0].onProgress(0.5);
  started[0].resolve("plan");
  expect([...(await Promise.all(results)), await run(job(1))]).toEqual(["plan", "plan", "plan"]);
  expect([started.length, onProgress.mock.calls]).toEqual([1, [[0.5], [0.5]]]);
});

test("shared work stops when its last caller cancels, and starts afresh for the next", async () => {
  const { started, run } = manual();
  const stops = [new AbortController(), new AbortController()];
  const results = Promise.allSettled(stops.map((stop) => run(job(1), stop)));
  stops[0].abort();
  expect(started[0].signal.aborted).toBe(false);
  stops[1].abort();
  expect(started[0].signal.aborted).toBe(true);
  expect((await results).map(({ status }) => status)).toEqual(["rejected", "rejected"]);

  const again = run(job(1));
  started[1].resolve("plan");
  expect(await again).toBe("plan");
});

test("a failure is not kept", async () => {
  const { started, run } = manual();
  const failed = run(job(1));
  started[0].reject(new Error("crashed"));
  await expect(failed).rejects.toThrow("crashed");
  void run(job(1));
  expect(started).toHaveLength(2);
});

test("changing one cell of a job that was run, in place, gives a fresh result", async () => {
  const { run } = summing({ bytes: 1e6, results: 10 });
  const changing = job(1);
  expect(await run(changing)).toBe(1);
  changing.costs[777] = 2;
  expect(await run(changing)).toBe(3);
});

test("jobs whose hashes clash do not share a result", async () => {
  const { run } = summing({ bytes: 1e6, results: 10 });
  const [first, second] = [
    { costs: Float64Array.of(5), more: Float64Array.of(7) },
    { costs: Float64Array.of(7), more: Float64Array.of(5) },
  ];
  expect(fingerprint(first)).toBe(fingerprint(second));
  expect([await run(first), await run(second)]).toEqual([5, 7]);
});

test.each([
  ["bytes", { bytes: 20_000, results: 10 }],
  ["count", { bytes: 1e6, results: 2 }],
])("the result used longest ago makes way when the %s run out", async (_bound, bounds) => {
  const { compute, run } = summing(bounds);
  for (const first of [1, 2, 1, 3, 1, 2]) await run(job(first));
  expect(compute.mock.calls.map(([{ costs }]) => costs[0])).toEqual([1, 2, 3, 2]);
});

test("a job too large to keep does not drive out the others", async () => {
  const { compute, run } = summing({ bytes: 20_000, results: 10 });
  for (const each of [job(1), job(2, 5000), job(1), job(2, 5000)]) await run(each);
  expect(compute).toHaveBeenCalledTimes(3);
});

test("data is equal to its copy, and to other data only if that has the same content", () => {
  const leaf = fc.constantFrom(0, 1, "1", "", null, Infinity);
  const list = fc.array(leaf, { maxLength: 2 });
  const typed = fc.array(fc.nat(1), { maxLength: 2 }).map((numbers) => Float64Array.from(numbers));
  const data = fc.record(
    { a: fc.oneof(leaf, list, typed), b: leaf },
    { requiredKeys: [], noNullPrototype: true },
  );
  fc.assert(
    fc.property(data, data, (a, b) => {
      expect(equal(a, copy(a))).toBe(true);
      expect(equal(a, b)).toBe(isDeepStrictEqual(a, b));
    }),
    runs(3000),
  );
});

test("a long list weighs in proportion to its length", () => {
  const routes = (length) => Array.from({ length }, () => ({ source: 1, why: "least cost" }));
  expect(bytesOf(routes(100_000)) / bytesOf(routes(1000))).toBeCloseTo(100, 0);
});
