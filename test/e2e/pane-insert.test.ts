import { bookOf, LANES, NETWORK, openPane } from "./pane-support";
import { EXAMPLE_1 } from "./support";

const errorsIn = (rows: unknown[][]) => rows.flat().filter((cell) => /^#/.test(String(cell)));

test("the plan, the routes and the comparison go in side by side, live, with names and a total", async () => {
  const [sandbox, pane] = await openPane();
  await pane.open("Insert");
  for (const [result, cell] of [
    ["plan", "H1"],
    ["routes", "N1"],
    ["comparison", "T1"],
  ]) {
    await pane.click(`Insert ${result}`);
    await pane.says(`Inserted at Sheet1!${cell}.`);
  }
  expect(await sandbox.read("H2:I2")).toEqual([["Total cost", 412]]);
  expect((await sandbox.spill("H3")).slice(0, 2)).toEqual([
    ["", "D1", "D2", "D3", "D4"],
    ["S1", 4, 0, 0, 4],
  ]);
  expect(await sandbox.spill("N3")).toHaveLength(7);
  expect(await sandbox.spill("T3")).toHaveLength(11);
  expect((await sandbox.looks("V4"))[0][0].numberFormat).toBe("0.0%");

  await sandbox.set("B2", 14);
  expect(await sandbox.read("I2")).toEqual([[416]]);
  expect(await sandbox.read("A1:A2")).toEqual([[null], ["S1"]]);
});

test("an insert passes formulas that show nothing, spills, merged cells and tables", async () => {
  const sheet = { ...EXAMPLE_1.sheets.Sheet1, H9: [["Item", "Price"]] };
  const [sandbox, pane] = await openPane({
    workbook: { sheets: { Sheet1: sheet }, tables: { Prices: "Sheet1!H9:I12" } },
  });
  await pane.open("Insert");
  const insertsAt = async (cell: string) => {
    await pane.click("Insert routes");
    await pane.says(`Inserted at Sheet1!${cell}.`);
  };
  await insertsAt("K1");
  await sandbox.set("Q5", '=""');
  await insertsAt("S1");
  await sandbox.set("Y4", "=SEQUENCE(1,3)");
  await sandbox.settled();
  await insertsAt("AC1");
  await sandbox.merge("AI4:AJ5");
  await insertsAt("AL1");
  expect(errorsIn(await sandbox.read("A1:AP12"))).toEqual([]);
});

test("a plan on a new sheet gets its names even when they are not beside the costs, or there are none", async () => {
  const [sandbox, pane] = await openPane({
    workbook: bookOf(
      [
        [null, "Supply", "P", "Q", "R"],
        ["Demand", null, 3, 4, 4],
        ["A", 5, 1, 2, 9],
        ["B", 6, 4, 3, 1],
      ],
      "Bob's",
    ),
  });
  await pane.open("Insert");
  await pane.role("radio", "New sheet").check();
  await pane.click("Insert plan");
  await pane.says("Inserted at 'ZnZ plan'!A1.");
  expect(await sandbox.read("A3:D5")).toEqual([
    [null, "P", "Q", "R"],
    ["A", 3, 2, 0],
    ["B", 0, 2, 4],
  ]);

  await pane.find("Bare", [
    [1, 2, 9, 5],
    [4, 3, 1, 6],
    [3, 4, 4],
  ]);
  await pane.click("Insert plan");
  await pane.says("Inserted at 'ZnZ plan (2)'!A1.");
  expect(await sandbox.read("A3:D5")).toEqual([
    [null, "D1", "D2", "D3"],
    ["S1", 3, 2, 0],
    ["S2", 0, 2, 4],
  ]);
});

test("the report is one new sheet whose spills do not meet as the table changes", async () => {
  const [sandbox, pane] = await openPane({ workbook: bookOf(NETWORK) });
  await pane.open("Insert");
  await pane.click("Insert report");
  await pane.says("Inserted at 'ZnZ report'!A1.");
  expect(await sandbox.sheets()).toEqual(["Sheet1", "ZnZ report"]);
  const whole = () => sandbox.read("'ZnZ report'!A1:AP30");
  expect((await whole())[5].filter(Boolean)).toEqual([
    "Routes",
    "Leftovers",
    "Prices",
    "Sensitivity",
    "Comparison",
    "Plan",
  ]);
  expect(await sandbox.read("B4")).toEqual([[71]]);
  expect(await sandbox.read("G7:K9")).toEqual([
    ["Name", "Kind", "Amount", "Used", "Left"],
    ["East", "Source", 12, 4, 8],
    Array(5).fill(null),
  ]);

  // Every route open and every cost equal: the longest lists, with their notes.
  await sandbox.set("Sheet1!B2", [
    [1, 1, 1, 9],
    [1, 1, 1, 9],
    [1, 1, 1, 4],
  ]);
  expect(errorsIn(await whole())).toEqual([]);
  expect(await sandbox.read("B4")).toEqual([[22]]);
  expect(await sandbox.spill("G8")).toEqual([["Nothing is left over."]]);
});

test("a lane plan's total reads costs kept as text as the plan does, and passes empty columns", async () => {
  const spaced = LANES.map(([from, ...rest]) => [from, null, ...rest]);
  const [sandbox, pane] = await openPane({ workbook: bookOf(spaced) });
  await pane.role("combobox", "Kind of data").selectOption("lanes");
  for (const [k, range] of ["A1:E5", "G1:H3", "J1:K3"].entries())
    await pane.enter(["Lanes", "Supply", "Demand"][k], range);
  await pane.result("61 Optimal");
  await pane.open("Insert");
  await pane.click("Insert plan");
  await pane.says("Inserted at Sheet1!M1.");
  expect(await sandbox.read("M2:O4")).toEqual([
    ["Total cost", 61, null],
    ["From", "To", "Quantity"],
    ["North", "Leeds", 3],
  ]);

  await sandbox.set("D2", [["EUR 4,5"], ["'6"], [9], [0]]);
  expect(await sandbox.read("N2")).toEqual([[52.5]]);
  await sandbox.set("D2", "four");
  expect(await sandbox.read("N2")).toEqual([["#VALUE!"]]);
});
