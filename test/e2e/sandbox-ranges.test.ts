import { eventually, type Sandbox } from "./support";
import { openProbe, run } from "./support/probe";

let sandbox: Sandbox;
beforeEach(async () => {
  sandbox = await openProbe();
});

test("a range gives an empty cell as an empty string, and is still there in a later batch", async () => {
  await sandbox.set("B2", "=1/0");
  const read = await run(sandbox, async (workbook, sync) => {
    const sheet = workbook.worksheets.getItem("sheet1");
    const range = sheet.getRangeByIndexes(0, 0, 2, 2);
    await sync();
    range.load("values");
    const column = sheet.getRange("B:B").load("values,rowCount");
    const blanks = workbook.functions.countBlank(range).load("value");
    await sync();
    return [range.values, column.values, column.rowCount, blanks.value];
  });
  expect(read).toEqual([
    [
      ["", "D1"],
      ["S1", "#DIV/0!"],
    ],
    null,
    1_048_576,
    1,
  ]);
});

test("written strings are read as if typed, and null leaves a cell alone", async () => {
  await run(sandbox, (workbook) => {
    const sheet = workbook.worksheets.getActiveWorksheet();
    sheet.getRange("I2").numberFormat = [["@"]];
    sheet.getRange("A2:J2").formulas = [
      [null, "", "=1+1", "'=1+1", "007", "5%", "true", "-B3", "=1+1", "2020-1-2"],
    ];
  });
  expect(await sandbox.read("A2:J2")).toEqual([["S1", null, 2, "=1+1", 7, 0.05, true, -55, "=1+1", 43832]]);
});

test("a batch that fails keeps its earlier steps and drops its later ones", async () => {
  const outcome = await run(sandbox, (workbook) => {
    const sheet = workbook.worksheets.getActiveWorksheet();
    sheet.getRange("H1").formulas = [[1]];
    sheet.getRange("H2").formulas = [[2, "does not fit"]];
    sheet.getRange("H3").formulas = [[3]];
  });
  expect(outcome).toEqual({ error: "InvalidArgument" });
  expect(await sandbox.read("H1:H3")).toEqual([[1], [null], [null]]);
});

test("the used range counts spills, and formats only when asked; a region ends at empty lines", async () => {
  await sandbox.set("G6", "=SEQUENCE(2, 2)");
  await sandbox.set("A10", "apart");
  await sandbox.setFill("K12", "#FF0000");
  await sandbox.addSheet("Empty");
  const sizes = await run(sandbox, async (workbook, sync) => {
    const sheet = workbook.worksheets.getActiveWorksheet();
    const ranges = [
      sheet.getUsedRangeOrNullObject(true),
      sheet.getUsedRangeOrNullObject(),
      sheet.getRange("C3").getSurroundingRegion(),
      workbook.worksheets.getItem("Empty").getUsedRangeOrNullObject(),
    ].map((range) => range.load("rowCount,columnCount"));
    await sync();
    return ranges.map((range) => (range.isNullObject ? null : [range.rowCount, range.columnCount]));
  });
  expect(sizes).toEqual([[10, 8], [12, 11], [7, 8], null]);
});

test("formats are drawn, and clear takes them away with the values", async () => {
  await run(sandbox, (workbook) => {
    const range = workbook.worksheets.getActiveWorksheet().getRange("B2");
    range.format.set({ font: { bold: true, color: "#112233" }, fill: { color: "#FFEE00" }, columnWidth: 90 });
    range.numberFormat = [["0.0%"]];
  });
  expect(await sandbox.looks("B2")).toMatchObject([
    [{ bold: true, color: "#112233", fill: "#FFEE00", numberFormat: "0.0%" }],
  ]);
  expect(await sandbox.read("B2")).toEqual([[13]]);
  await run(sandbox, (workbook) => workbook.worksheets.getActiveWorksheet().getRange("B2").clear());
  expect([await sandbox.read("B2"), await sandbox.fills("B2")]).toEqual([[[null]], [[null]]]);
});

test("conditional formats are drawn, newest on top, follow edits, and are numbered by priority", async () => {
  await sandbox.addRule("B2:E2", "=B2<20", "#00FF00");
  await run(sandbox, (workbook) => {
    const { custom } = workbook.worksheets
      .getActiveWorksheet()
      .getRange("B2:E4")
      .conditionalFormats.add("Custom");
    custom.rule.formula = "=B2=MIN($B2:$E2)";
    custom.format.fill.color = "#FF0000";
  });
  await eventually(async () =>
    expect(await sandbox.fills("B2:E2")).toEqual([["#00FF00", "#00FF00", null, "#FF0000"]]),
  );
  await sandbox.set("D2", 1);
  await eventually(async () => expect(await sandbox.fills("D2:E2")).toEqual([["#FF0000", "#00FF00"]]));

  const ids = await run(sandbox, async (workbook, sync) => {
    const { conditionalFormats } = workbook.worksheets.getActiveWorksheet().getRange();
    conditionalFormats.load("items/id");
    await sync();
    const ids = conditionalFormats.items.map((format) => format.id);
    conditionalFormats.items[0].delete();
    return ids;
  });
  expect(ids).toEqual(["0", "1"]);
  expect(await sandbox.rules()).toEqual([{ address: "B2:E2", formula: "=B2<20", fill: "#00FF00" }]);
});

test("a rule that reads all of its own cells is drawn on each, and gives its range", async () => {
  await sandbox.addRule("B2:E4", "=SUM($B$2:$E$4)>0", "#00FF00");
  await eventually(async () =>
    expect((await sandbox.fills("B2:E4")).flat()).toEqual(Array(12).fill("#00FF00")),
  );
  const size = await run(sandbox, async (workbook, sync) => {
    const format = workbook.worksheets.getActiveWorksheet().getRange("C3").conditionalFormats.getItem("0");
    const range = format.getRangeOrNullObject().load("rowCount,columnCount");
    await sync();
    return [range.rowCount, range.columnCount];
  });
  expect(size).toEqual([3, 4]);
});

test("selecting shows the range's sheet, and leaves the keyboard in the pane", async () => {
  await sandbox.addSheet("Other");
  await sandbox.pane.getByRole("button").click();
  await run(sandbox, (workbook) => workbook.worksheets.getItem("Other").getRange("B2:C3").select());
  expect(await sandbox.selection()).toBe("Other!B2:C3");
  await sandbox.settled();
  expect(await sandbox.page.evaluate("document.activeElement.tagName")).toBe("IFRAME");
  await sandbox.select("C:C");
  expect(await sandbox.selection()).toBe("Other!C:C");
  await sandbox.select("A1", "C3");
  expect(await run(sandbox, (workbook) => void workbook.getSelectedRange())).toEqual({
    error: "InvalidSelection",
  });
});
