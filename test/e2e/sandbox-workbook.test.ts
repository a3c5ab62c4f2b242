import { EXAMPLE_1, eventually, type Sandbox } from "./support";
import { openProbe, run } from "./support/probe";

const write = (workbook) => void (workbook.worksheets.getActiveWorksheet().getRange("H1").formulas = [[1]]);

const costsName = (sandbox: Sandbox) =>
  run(sandbox, async (workbook, sync) => {
    const name = workbook.names.getItemOrNullObject("_COSTS").load("formula");
    const range = name.getRangeOrNullObject().load("rowIndex");
    await sync();
    return name.isNullObject ? null : [name.formula, range.isNullObject ? null : range.rowIndex];
  });

test("sheets are added last without being shown, under Excel's rules for names", async () => {
  const sandbox = await openProbe();
  await run(sandbox, (workbook) => void workbook.worksheets.add("Plan"));
  expect([await sandbox.sheets(), await sandbox.selection()]).toEqual([["Sheet1", "Plan"], "Sheet1!A1"]);
  expect([
    await run(sandbox, (workbook) => void workbook.worksheets.add("PLAN")),
    await run(sandbox, (workbook) => void workbook.worksheets.add("a/b")),
    await run(sandbox, (workbook) => void workbook.worksheets.getItem("None")),
    await run(sandbox, (workbook) => workbook.worksheets.getItem("Plan").delete()),
    await run(sandbox, (workbook) => workbook.worksheets.getItem("Sheet1").delete()),
  ]).toEqual([
    { error: "ItemAlreadyExists" },
    { error: "InvalidArgument" },
    { error: "ItemNotFound" },
    undefined,
    { error: "InvalidOperation" },
  ]);
});

test("a name follows inserted rows and a renamed sheet, and has no range once that is deleted", async () => {
  const sandbox = await openProbe();
  expect(await costsName(sandbox)).toBeNull();
  await run(sandbox, (workbook) => void (workbook.names.add("_costs", "=Sheet1!$B$2:$E$4").visible = false));
  await sandbox.insert("1:2");
  await sandbox.insert("C:C");
  await sandbox.renameSheet("Sheet1", "Bob's costs");
  expect(await costsName(sandbox)).toEqual(["='Bob''s costs'!$B$4:$F$6", 3]);
  await sandbox.remove("1:1");
  expect(await costsName(sandbox)).toEqual(["='Bob''s costs'!$B$3:$F$5", 2]);
  await sandbox.addSheet("Other");
  await sandbox.deleteSheet("Bob's costs");
  expect(await costsName(sandbox)).toEqual([expect.stringContaining("#REF!"), null]);
});

test("cells, formulas, rules, names, tables, settings and protection are there after reopening", async () => {
  const workbook = {
    ...EXAMPLE_1,
    names: { _costs: "Sheet1!$B$2:$E$4" },
    tables: { Routes: "Sheet1!A1:F4" },
  };
  const sandbox = await openProbe({ workbook });
  await sandbox.set("H1", "=ZNZ.ECHO(B2:C2)");
  await sandbox.addRule("B2", "=B2>0", "#00FF00");
  await run(sandbox, (workbook) => void workbook.settings.add("choice", { version: 1 }));
  await sandbox.protectSheet("Sheet1");
  await sandbox.settled();
  await sandbox.reopen();

  expect(await sandbox.spill("H1")).toEqual([[13, 18]]);
  await eventually(async () => expect(await sandbox.fills("B2")).toEqual([["#00FF00"]]));
  expect(await costsName(sandbox)).toEqual(["=Sheet1!$B$2:$E$4", 1]);
  expect(await run(sandbox, write)).toEqual({ error: "AccessDenied" });
  const found = await run(sandbox, async (workbook, sync) => {
    const setting = workbook.settings.getItemOrNullObject("choice").load("value");
    const tables = workbook.worksheets.getActiveWorksheet().tables.load("items/id");
    await sync();
    const range = tables.items[0].getRange().load("rowCount");
    await sync();
    return [setting.value, range.rowCount];
  });
  expect(found).toEqual([{ version: 1 }, 4]);
});

test("events tell of edits, lines and sheets, and of a formula's new value only as a calculation", async () => {
  const sandbox = await openProbe({ workbook: { sheets: { Sheet1: { A1: [[1, "=A1*2"]] }, Other: {} } } });
  await run(sandbox, ({ worksheets }) => {
    const events: string[] = ((window as any).events = []);
    for (const event of ["onChanged", "onCalculated", "onDeleted", "onNameChanged"])
      worksheets[event].add(({ type, changeType, address }) =>
        events.push(changeType ? `${changeType} ${address}` : type),
      );
  });
  await sandbox.setFill("A1", "#FF0000");
  await sandbox.set("A1", 2);
  await sandbox.settled();
  await sandbox.insert("5:6");
  await sandbox.remove("D:D");
  await sandbox.renameSheet("Other", "Third");
  await sandbox.deleteSheet("Third");
  await eventually(async () => {
    const events = await sandbox.pane.evaluate<string[]>("events");
    expect(events).toContain("WorksheetCalculated");
    expect(events.filter((event) => event !== "WorksheetCalculated")).toEqual([
      "RangeEdited A1",
      "RowInserted 5:6",
      "ColumnDeleted D:D",
      "WorksheetNameChanged",
      "WorksheetDeleted",
    ]);
  });
});

test("while a cell is being edited a batch fails, unless it has asked to wait", async () => {
  const sandbox = await openProbe();
  await sandbox.pane.getByRole("button").click();
  await sandbox.type("B3", "7");
  expect(await sandbox.read("B3")).toEqual([[7]]);
  await sandbox.startEditing("B2");
  await sandbox.pane.getByRole("button").click();
  const waiting = run(sandbox, write, { delayForCellEdit: true });
  expect(await run(sandbox, write)).toEqual({ error: "InvalidOperationInCellEditMode" });
  expect(await sandbox.peek("H1")).toEqual([[null]]);
  await sandbox.stopEditing();
  await waiting;
  expect([await sandbox.read("H1"), await sandbox.read("B2")]).toEqual([[[1]], [[13]]]);
});

test("a test can fail the next batch, or the next use of a member, once", async () => {
  const sandbox = await openProbe();
  await sandbox.failNextSync();
  expect(await run(sandbox, write)).toEqual({ error: "GeneralException" });
  await sandbox.failNextSync({ at: "Range.formulas=", code: "AccessDenied" });
  expect(await run(sandbox, write)).toEqual({ error: "AccessDenied" });
  expect((await sandbox.batches()).at(-1)).toEqual({
    members: [
      "Workbook.worksheets",
      "WorksheetCollection.getActiveWorksheet()",
      "Worksheet.getRange()",
      "Range.formulas=",
    ],
    error: "AccessDenied",
  });
  await run(sandbox, write);
  expect(await sandbox.read("H1")).toEqual([[1]]);
});
