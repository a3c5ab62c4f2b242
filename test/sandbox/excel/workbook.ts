import { refuse } from "../bridge/errors";
import { runtime } from "../bridge/runtime";
import { selectedAreas } from "../grid/sheets";
import { workbook } from "../grid/univer";
import { Application } from "./application";
import { ExcelObject } from "./excel-object";
import { Functions } from "./functions";
import { NamedItemCollection } from "./named-item";
import { Range } from "./range";
import { SettingCollection } from "./setting";
import { TableCollection } from "./table";
import { WorksheetCollection } from "./worksheet-collection";

export class Workbook extends ExcelObject {
  get name() {
    return workbook().getName();
  }

  get application() {
    return new Application();
  }

  get functions() {
    return new Functions();
  }

  get names() {
    return new NamedItemCollection();
  }

  get settings() {
    return new SettingCollection();
  }

  /** office.js comes back to a table that it has loaded by this way. */
  get tables() {
    return new TableCollection();
  }

  get worksheets() {
    return new WorksheetCollection();
  }

  getSelectedRange() {
    const areas = selectedAreas();
    return areas.length === 1 ? new Range(areas[0]) : refuse("InvalidSelection");
  }

  _removeReference(id: string) {
    runtime.references.delete(id);
  }
}
