import { refuse } from "../bridge/errors";
import { subscribe } from "../bridge/events";
import { addSheet, findSheet } from "../grid/sheets";
import { workbook } from "../grid/univer";
import { Collection } from "./excel-object";
import { Worksheet } from "./worksheet";

const isValidName = (name: string) => /^[^\\/?*[\]:]{1,31}$/.test(name) && !/^'|'$|^history$/i.test(name);

export class WorksheetCollection extends Collection<Worksheet> {
  get items() {
    return workbook()
      .getSheets()
      .map((sheet) => new Worksheet(sheet));
  }

  /** The key is a name or an id. */
  getItemOrNullObject(key: string) {
    const sheet = findSheet(key) ?? workbook().getSheetBySheetId(key);
    return sheet && new Worksheet(sheet);
  }

  getActiveWorksheet() {
    return new Worksheet(workbook().getActiveSheet());
  }

  /** The new sheet comes last, and is not activated. */
  add(name: string) {
    if (!isValidName(name)) refuse("InvalidArgument");
    if (findSheet(name)) refuse("ItemAlreadyExists");
    return new Worksheet(addSheet(name));
  }

  _registerDataChangedEvent() {
    subscribe("changed");
  }

  _registerCalculatedEvent() {
    subscribe("calculated");
  }

  _registerDeletedEvent() {
    subscribe("deleted");
  }

  _registerEventNameChanged() {
    subscribe("nameChanged");
  }
}
