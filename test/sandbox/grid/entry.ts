import { type ICellData, getNumfmtParseValueFilter } from "@univerjs/presets";
import { refuse } from "../bridge/errors";
import type { Cell } from "../workbook-spec";
import { toCellData } from "./cells";
import type { Sheet } from "./univer";

const FORMULA_LIMIT = 8192;
const TEXT_LIMIT = 32_767;

function isWellFormed(formula: string): boolean {
  let rest = formula.replace(/"[^"]*"|'[^']*'/g, "x");
  while (/\([^()]*\)/.test(rest)) rest = rest.replace(/\([^()]*\)/g, "x");
  return formula.length <= FORMULA_LIMIT && !/["'()]/.test(rest);
}

/** What Excel makes of an entry that an add-in writes to a cell: the same as if it were typed there. */
export function enter(entry: Cell, sheet: Sheet, row: number, column: number): ICellData {
  if (typeof entry !== "string") return toCellData(entry);
  if (entry.length > TEXT_LIMIT) refuse("InvalidArgument");
  if (entry === "") return toCellData(null);
  if (entry.startsWith("'")) return toCellData(entry);
  if (sheet.getRange(row, column).getNumberFormat() === "@") return toCellData(`'${entry}`);

  if (/^(true|false)$/i.test(entry)) return toCellData(entry.toLowerCase() === "true");
  // Numbers, percentages, money and dates.
  const parsed = getNumfmtParseValueFilter(entry);
  if (parsed) return { ...toCellData(parsed.v), ...(parsed.z && { s: { n: { pattern: parsed.z } } }) };
  if (!/^[=+-]./.test(entry)) return toCellData(entry === "=" ? "'=" : entry);
  return isWellFormed(entry) ? toCellData(entry.replace(/^=?/, "=")) : refuse("InvalidArgument");
}
