import type { ICellData } from "@univerjs/presets";
import { SHEET_COLUMNS, SHEET_ROWS, height, width } from "../address";
import { refuse, unsupported } from "../bridge/errors";
import { readValues, shown, surroundingRegion, writeCells } from "../grid/cells";
import { enter } from "../grid/entry";
import { type Area, gridRange, select } from "../grid/sheets";
import type { Cell } from "../workbook-spec";
import { ConditionalFormatCollection } from "./conditional-format";
import { AreaObject } from "./excel-object";
import { RangeFormat } from "./range-format";
import { Worksheet } from "./worksheet";

const READ_LIMIT = 5_000_000;

export class Range extends AreaObject {
  get rowIndex() {
    return this.area.box.startRow;
  }

  get columnIndex() {
    return this.area.box.startColumn;
  }

  get rowCount() {
    return height(this.area.box);
  }

  get columnCount() {
    return width(this.area.box);
  }

  get worksheet() {
    return new Worksheet(this.area.sheet);
  }

  get format() {
    return new RangeFormat(this.area);
  }

  get conditionalFormats() {
    return new ConditionalFormatCollection(this);
  }

  /** An empty cell is "", and an error is its text. Whole rows or columns have no values. */
  get values() {
    if (isUnbounded(this.area)) return null;
    if (this.rowCount * this.columnCount > READ_LIMIT) refuse("RangeExceedsLimit");
    return readValues(this.area).map((row) => row.map((value) => shown(value) ?? ""));
  }

  set formulas(entries: Cell[][]) {
    this.#write(entries, (entry, row, column) => enter(entry, this.area.sheet, row, column));
  }

  set numberFormat(patterns: (string | null)[][]) {
    this.#write(patterns, (pattern) => ({ s: { n: { pattern: pattern || "General" } } }));
  }

  getSurroundingRegion() {
    return new Range(surroundingRegion(this.area));
  }

  select() {
    select(this.area);
  }

  clear(applyTo?: string | null) {
    if (applyTo && applyTo !== "All") unsupported(`Range.clear("${applyTo}")`);
    gridRange(this.writableArea).clear();
  }

  /** The rows must have the range's shape, or be one entry for all cells. A null leaves its cell alone. */
  #write<T>(rows: (T | null)[][], toData: (entry: T, row: number, column: number) => ICellData): void {
    const isSingle = rows?.length === 1 && rows[0].length === 1;
    const fits = rows?.length === this.rowCount && rows.every((row) => row.length === this.columnCount);
    if (isUnbounded(this.area) || !(isSingle || fits)) refuse("InvalidArgument");
    writeCells(this.writableArea, (row, column) => {
      const entry = isSingle ? rows[0][0] : rows[row - this.rowIndex][column - this.columnIndex];
      return entry === null ? undefined : toData(entry, row, column);
    });
  }
}

const isUnbounded = ({ box }: Area) => height(box) === SHEET_ROWS || width(box) === SHEET_COLUMNS;
