/** Turns what happens in the grid into the events of `workbook.worksheets`. */
import { type ICellData, ObjectMatrix, RANGE_TYPE } from "@univerjs/presets";
import { formatBox } from "../address";
import { excelBox } from "../grid/sheets";
import { api, workbook } from "../grid/univer";
import { sendMessage } from "./messages";
import { runtime } from "./runtime";

const EVENT_CATEGORY = 65536;
const EVENT_TYPES = { changed: 10, deleted: 15, calculated: 16, nameChanged: 25 };
type EventName = keyof typeof EVENT_TYPES;

export function subscribe(name: EventName): void {
  runtime.events.add(name);
}

function raise(name: EventName, worksheetId: string, details = {}): void {
  if (runtime.events.has(name))
    sendMessage(EVENT_CATEGORY, EVENT_TYPES[name], "Workbook", { worksheetId, source: "Local", ...details });
}

function raiseEdit(sheetId: string, cells: Record<number, Record<number, ICellData | null>>): void {
  const edited = new ObjectMatrix<boolean>();
  // A change of format is not a change of data.
  new ObjectMatrix(cells).forValue((row, column, cell) => {
    if (!cell || "v" in cell || "f" in cell || "p" in cell) edited.setValue(row, column, true);
  });
  if (edited.getSizeOf() > 0)
    raise("changed", sheetId, { changeType: "RangeEdited", address: formatBox(edited.getDataRange()) });
}

const raiseLines =
  (changeType: string, rangeType: RANGE_TYPE) =>
  ({ subUnitId, range }: any) =>
    raise("changed", subUnitId, { changeType, address: formatBox(excelBox({ ...range, rangeType })) });

/** After these commands Univer writes every formula that they affect, which Excel does not report as an edit. */
const REWRITES_FORMULAS = /(insert|remove)-(row|col|sheet)|worksheet-name/;

const MUTATIONS: Record<string, (params: any) => void> = {
  "sheet.mutation.set-range-values": ({ subUnitId, cellValue, trigger }) => {
    if (!REWRITES_FORMULAS.test(trigger)) raiseEdit(subUnitId, cellValue);
  },
  "sheet.mutation.move-range": ({ from, to }) =>
    [from, to].forEach((end) => raiseEdit(end.subUnitId, end.value)),
  "sheet.mutation.insert-row": raiseLines("RowInserted", RANGE_TYPE.ROW),
  "sheet.mutation.remove-rows": raiseLines("RowDeleted", RANGE_TYPE.ROW),
  "sheet.mutation.insert-col": raiseLines("ColumnInserted", RANGE_TYPE.COLUMN),
  "sheet.mutation.remove-col": raiseLines("ColumnDeleted", RANGE_TYPE.COLUMN),
  "sheet.mutation.remove-sheet": ({ subUnitId }) => raise("deleted", subUnitId),
  "sheet.mutation.set-worksheet-name": ({ subUnitId, name }) =>
    raise("nameChanged", subUnitId, { nameAfter: name }),
};

export function watchEvents(): void {
  api.addEvent(api.Event.CommandExecuted, ({ id, params, options }) => {
    // A formula's new value is no change: only the calculated event tells of it.
    if (!options?.onlyLocal) MUTATIONS[id]?.(params);
    if (id !== "formula.mutation.set-formula-calculation-result") return;
    for (const sheetId of Object.keys(params.unitData[workbook().getId()] ?? {}))
      raise("calculated", sheetId);
  });
}
