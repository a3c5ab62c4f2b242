import { inSlices } from "../../src/worker/slices";

function* endless(onStep = () => {}) {
  for (;;) {
    onStep();
    yield 0;
  }
}

function* counting(steps: number) {
  for (let step = 1; step <= steps; step++) yield step / steps;
  return "done";
}

test("work reports its progress and gives its result", async () => {
  const shares: number[] = [];
  expect(await inSlices(counting(4), { onProgress: (share) => shares.push(share) })).toBe("done");
  expect(shares).toEqual([0.25, 0.5, 0.75, 1]);
});

test("timers and short work go ahead while endless work runs, and cancelling stops it", async () => {
  const stop = new AbortController();
  let steps = 0;
  const long = inSlices(
    endless(() => steps++),
    stop,
  );
  await new Promise((resolve) => setTimeout(resolve));
  expect(await inSlices(counting(100))).toBe("done");

  stop.abort("enough");
  await expect(long).rejects.toBe("enough");
  const stepsAtStop = steps;
  await inSlices(counting(100));
  expect([steps > 0, steps]).toEqual([true, stepsAtStop]);
});

test("work that was cancelled beforehand never starts", async () => {
  const onStep = jest.fn();
  await expect(inSlices(endless(onStep), { signal: AbortSignal.abort("late") })).rejects.toBe("late");
  expect(onStep).not.toHaveBeenCalled();
});

test("a failure reaches its own caller only", async () => {
  const failing = inSlices(endless(() => JSON.parse("{")));
  const other = inSlices(counting(3));
  await expect(failing).rejects.toThrow(/JSON/);
  expect(await other).toBe("done");
});
