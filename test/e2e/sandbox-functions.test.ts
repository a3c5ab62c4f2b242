import { eventually, type Sandbox } from "./support";
import { openProbe } from "./support/probe";

const workbook = { sheets: { Sheet1: {}, "Bob's costs": { A1: [[0, null, "12", "=1/0"]] } } };

async function received(sandbox: Sandbox, args: string) {
  await sandbox.set("Sheet1!A1", `=ZNZ.DESCRIBE(${args})`);
  return JSON.parse((await sandbox.read("Sheet1!A1"))[0][0] as string);
}

test("a function gets cells, their address, and null for an omitted argument", async () => {
  const sandbox = await openProbe({ workbook });
  expect(await received(sandbox, "'Bob''s costs'!$A$1:D1")).toEqual({
    cells: [[0, null, "12", { type: "Error", basicType: "Error", basicValue: "#DIV/0!" }]],
    option: null,
    parameterAddresses: ["'Bob''s costs'!A1:D1", ""],
  });
  expect(await received(sandbox, '{1,2}*2, "max"')).toEqual({
    cells: [[2, 4]],
    option: "max",
    parameterAddresses: ["", ""],
  });
});

test("an older host can send an empty cell as 0, an error as an Error, and no addresses", async () => {
  const sandbox = await openProbe({ workbook, emptyCell: "zero", functionsApi: "1.1" });
  expect(await received(sandbox, "'Bob''s costs'!A1:D1,")).toEqual({
    cells: [[0, 0, "12", expect.objectContaining({ valueType: "CustomFunctionError", code: "#DIV/0!" })]],
    option: null,
  });
  await sandbox.set("'Bob''s costs'!B1", 0);
  await sandbox.settled();
  expect(await sandbox.calls()).toHaveLength(2);
});

test("a result spills, keeps text as text, shows null as 0, and feeds other formulas", async () => {
  const sandbox = await openProbe();
  await sandbox.set("H1", [["12", "TRUE", "'=1+1", null, 7]]);
  await sandbox.set("H2", "=ZNZ.ECHO(H1:L1)");
  await sandbox.set("H3", "=ZNZ.ECHO(SUM(ZNZ.ECHO(L2)) + 1)");
  expect(await sandbox.spill("H2")).toEqual([["12", "TRUE", "=1+1", 0, 7]]);
  expect(await sandbox.spill("H3")).toEqual([[8]]);
  await sandbox.set("J2", "in the way");
  expect(await sandbox.error("H2")).toEqual({ error: "#SPILL!" });
  await sandbox.set("J2", null);
  await sandbox.insert("1:2");
  expect(await sandbox.spill("H4")).toEqual([["12", "TRUE", "=1+1", 0, 7]]);
});

test("only #VALUE! and #N/A carry a message, which the page shows as text", async () => {
  const sandbox = await openProbe();
  await sandbox.set("H1", [["'#N/A", "'#NUM!"]]);
  await sandbox.set("H2", [["=ZNZ.REFUSE(H1)", "=ZNZ.REFUSE(I1)"]]);
  expect(await sandbox.error("H2")).toEqual({ error: "#N/A", message: "The <b>reason</b>." });
  expect(await sandbox.error("I2")).toEqual({ error: "#NUM!" });
  expect(await sandbox.page.locator("#messages").innerText()).toBe("H2 #N/A The <b>reason</b>.");
});

test("a formula shows #BUSY!, and its call is cancelled when its input changes or it is deleted", async () => {
  const sandbox = await openProbe();
  const cancelled = () => sandbox.pane.evaluate("cancelled");
  await sandbox.set("H1", "=ZNZ.WAIT(B2)");
  await eventually(async () => expect(await sandbox.peek("H1")).toEqual([["#BUSY!"]]));
  await sandbox.set("B2", 99);
  await eventually(async () => expect(await cancelled()).toEqual([13]));
  await sandbox.set("H1", null);
  await eventually(async () => expect(await cancelled()).toEqual([13, 99]));
});

test("entering a formula again, or recalculating, calls its function again", async () => {
  const sandbox = await openProbe();
  const enter = () => sandbox.set("H1", "=ZNZ.ECHO(B2)");
  for (const act of [enter, enter, () => sandbox.recalculate()]) {
    await act();
    expect(await sandbox.read("H1")).toEqual([[13]]);
  }
  expect(await sandbox.calls()).toHaveLength(3);
});

test("a result that Excel could not show is a failure", async () => {
  const sandbox = await openProbe();
  expect(await sandbox.call("PARSE", ["[[1, 2], [3]]"])).toEqual({ error: "#VALUE!" });
  expect(sandbox.takeProblems()).toEqual([expect.stringContaining("not a rectangle")]);
});

test("on the web a result over 5 MB never arrives", async () => {
  const sandbox = await openProbe({ platform: "web" });
  expect(await sandbox.pane.evaluate("Office.context.platform")).toBe("OfficeOnline");
  expect(await sandbox.call("REPEAT", [4_900_000])).toEqual([["x".repeat(4_900_000)]]);
  await sandbox.set("H1", "=ZNZ.REPEAT(5100000)");
  await eventually(async () =>
    expect(await sandbox.batches()).toEqual(
      expect.arrayContaining([{ members: [], error: "RequestPayloadSizeLimitExceeded" }]),
    ),
  );
  expect(await sandbox.peek("H1")).toEqual([["#BUSY!"]]);
});
