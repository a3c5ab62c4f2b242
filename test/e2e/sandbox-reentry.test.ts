/** Edits that meet a calculation half way. Those that need exact timing run in the page. */
import { openSandbox } from "./support";

const SOLVE = "=ZNZ.SOLVE(B2:E4, F2:F4, B5:E5)";
const MARKS = "=ZNZ.MARKS(B2:E4)";

test("a spilled formula can be typed again, and typed over", async () => {
  const sandbox = await openSandbox();
  for (const [formula, first] of [
    [SOLVE, 4],
    [SOLVE, 4],
    [MARKS, "next"],
    [SOLVE, 4],
  ] as const) {
    await sandbox.type("B8", formula);
    expect((await sandbox.spill("B8"))[0][0]).toBe(first);
  }
});

test.each([null, "text"])(
  "a formula replaced by %s just as its answer is calculated leaves no spill",
  async (cell) => {
    const sandbox = await openSandbox();
    await sandbox.page.evaluate(
      async ([formula, cell]) => {
        const { sandbox } = window as any;
        sandbox.set("B8", formula);
        // The first calculation makes the call, and the second shows its answer.
        await sandbox.calculationStarted();
        await sandbox.calculationStarted();
        sandbox.set("B8", cell);
      },
      [SOLVE, cell],
    );
    expect(await sandbox.read("B8:C9")).toEqual([
      [cell, null],
      [null, null],
    ]);
    await sandbox.set("C7", MARKS);
    expect(await sandbox.spill("C7")).toHaveLength(3);
  },
);

test("reading waits for an answer whose calculation other edits keep putting off", async () => {
  const sandbox = await openSandbox();
  const cost = await sandbox.page.evaluate(async () => {
    const { sandbox } = window as any;
    sandbox.set("B8", "=ZNZ.COST(B2:E4, F2:F4, B5:E5)");
    await sandbox.calculationStarted();
    let edits = 0;
    const timer = setInterval(() => (edits++ < 100 ? sandbox.set("H1", edits) : clearInterval(timer)), 1);
    const cells = await sandbox.read("B8");
    clearInterval(timer);
    return cells;
  });
  expect(cost).toEqual([[412]]);
});
