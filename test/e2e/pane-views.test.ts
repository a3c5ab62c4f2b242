import { bookOf, NETWORK, openPane, squareTable } from "./pane-support";
import { eventually } from "./support";

test("Compare lists every method as ZNZ.COMPARE does, and a click in the table or the chart picks one", async () => {
  const [sandbox, pane] = await openPane();
  await sandbox.set("A8", "=ZNZ.COMPARE(B2:E4,F2:F4,B5:E5)");
  const expected = (await sandbox.spill("A8"))
    .slice(1)
    .map(([method, cost, , , pivots]) => [method, cost, pivots].join());
  await pane.open("Compare");
  await eventually(async () => {
    const rows = (await pane.rows("Comparison")).map((row) => row.split("|"));
    expect(rows.map(([method, cost, , pivots]) => [method, cost, pivots].join())).toEqual(expected);
  });
  await pane.click("LCM");
  await pane.result("516 25.2% above");
  await pane
    .role("img", /^Deviation from the optimum/)
    .getByText("NWCM")
    .click();
  await pane.result("484");

  await pane.click("The paper's examples");
  await pane.role("img", /POS.*ZNZ-CHAIN 48%, NWCM 4%, LCM 16%/).waitFor();
  await pane.role("img", /ARD.*NWCM 36.5%/).waitFor();
});

test("Steps goes forwards and back, selects each cell, and goes on through the pivots to the optimum", async () => {
  const [sandbox, pane] = await openPane();
  const isAt = (cell: string) =>
    eventually(async () => expect(await sandbox.selection()).toBe(`Sheet1!${cell}`));
  const table = pane.role("group", "The table at this step");
  await pane.pick("VAM");
  await pane.open("Steps");
  await pane.step(/Step 1 of 6: 4 from S1 to D1.*17/);
  await isAt("B2");
  expect(await table.getByTitle("Zero", { exact: true }).count()).toBe(3);

  await pane.click("Next");
  await pane.step("Step 2 of 6");
  await pane.click("Back");
  await pane.step("Step 1 of 6");
  await isAt("B2");

  for (let step = 0; step < 6; step++) await pane.click("Next");
  await pane.step("Pivot 1 of 1: 4 from S2 to D2");
  await isAt("C3");
  expect((await table.innerText()).match(/[+−]4/g)?.sort()).toEqual(["+4", "+4", "−4", "−4"]);
  await pane.click("Next");
  await pane.step("Finished");
  await pane.says("Cost in all: 412.");
  expect([await sandbox.rules(), await sandbox.usedRange()]).toEqual([[], "A1:F5"]);

  await sandbox.select("A1");
  await pane.click("Back");
  await isAt("C3");
  await sandbox.type("B2", "14");
  await pane.result("416");
  await pane.says("Cost after this step: 416.");
  await isAt("B3");
});

test("Steps gets through an unbalanced table with closed routes", async () => {
  const [, pane] = await openPane({ workbook: bookOf(NETWORK) });
  await pane.open("Steps");
  await pane.step("Step 1");
  await pane.role("columnheader", /Unus/).waitFor();
  await pane.role("slider", "Step").press("End");
  await pane.says("Cost in all: 71.");
});

test("the flow diagram has a band for each route, gathers the smaller of many lines, and can show one", async () => {
  const [, pane] = await openPane();
  const diagram = pane.role("img", /^Flows/);
  await diagram.waitFor();
  expect(await diagram.locator("path title").allTextContents()).toEqual([
    "S1 to D1: 4",
    "S1 to D4: 4",
    "S2 to D2: 4",
    "S2 to D3: 6",
    "S3 to D2: 3",
    "S3 to D4: 8",
  ]);

  await pane.find("Many", squareTable(40));
  await eventually(async () => expect(await diagram.getByText("29 others", { exact: true }).count()).toBe(2));
  expect(await diagram.locator("rect").count()).toBe(24);
  await pane.role("searchbox").fill("plant 1");
  await eventually(async () => {
    const sources = (await pane.rows("Routes in use")).map((row) => row.split("|")[0]);
    expect(new Set(sources)).toEqual(new Set(["Plant 1"]));
  });
});

test("What if gives prices and ranges, and checks today's plan", async () => {
  const [sandbox, pane] = await openPane();
  await pane.open("What if");
  await eventually(async () =>
    expect(await pane.rows("Source prices")).toEqual(["S1|8|0|-16", "S2|10|0|0", "S3|11|0|-14"]),
  );
  await pane.click("Sensitivity");
  await eventually(async () =>
    expect((await pane.rows("Sensitivity")).slice(0, 4)).toEqual([
      "S1 to D1|4|13|0|≤\u00A028",
      "S1 to D2|0|18|14|≥\u00A04",
      "S1 to D3|0|30|21|≥\u00A09",
      "S1 to D4|4|8|0|-7 to 22",
    ]),
  );

  await pane.click("Today's plan");
  await sandbox.set("B8", [
    [4, 4, null, null],
    [null, 3, 6, 1],
    [null, null, null, 11],
  ]);
  await pane.enter("Plan", "B8:E10");
  await eventually(async () =>
    expect(await pane.rows("Your plan and the optimum")).toEqual([
      "Your plan|484",
      "The optimum|412",
      "To be saved|72",
    ]),
  );
  await sandbox.set("E10", 20);
  await pane.warns("Your plan is not feasible");
  expect((await pane.rows("What it breaks")).join()).toContain("S3");
  await sandbox.set("E10", "lots");
  await pane.button("Select E10").waitFor();
  await pane.result("412");
});

test("names such as <b>x</b> and =1+1 stay text in every view and on the sheet", async () => {
  const [sandbox, pane] = await openPane({
    workbook: bookOf([
      [null, "'=1+1", "Q", "Supply"],
      ["<b>x</b>", 1, 2, 5],
      ["B", 4, 3, 5],
      ["Demand", 5, 5],
    ]),
  });
  for (const view of ["Plan", "Steps", "What if"]) {
    await pane.open(view);
    await eventually(async () =>
      expect(await pane.role("tabpanel").innerText()).toMatch(/<b>x<\/b>[^]*=1\+1/),
    );
    expect(await sandbox.pane.locator("b").count()).toBe(0);
  }
  await pane.open("Insert");
  await pane.click("Insert routes");
  await pane.says("Inserted at Sheet1!F1.");
  expect(await sandbox.read("F4:G4")).toEqual([["<b>x</b>", "=1+1"]]);
});
