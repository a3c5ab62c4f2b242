import { refuse } from "../bridge/errors";
import { type Area, isProtected } from "../grid/sheets";
import { workbook } from "../grid/univer";

/** An object of the Excel API. Its getters, setters and methods are the members that batches may use. */
export abstract class ExcelObject {
  get className(): string {
    // The bundler renames a class that clashes with another, as in _Range or Workbook2.
    return this.constructor.name.replace(/^_|\d+$/g, "");
  }
}

export abstract class Collection<Item extends ExcelObject> extends ExcelObject {
  abstract get items(): Item[];
  abstract getItemOrNullObject(key: string): Item | null;

  getItem(key: string): Item {
    return this.getItemOrNullObject(key) ?? refuse("ItemNotFound");
  }
}

/** An object that stands for cells. One that is kept between batches may outlive its sheet. */
export abstract class AreaObject extends ExcelObject {
  constructor(private readonly cells: Area) {
    super();
  }

  get area(): Area {
    return workbook().getSheetBySheetId(this.cells.sheet.getSheetId()) ? this.cells : refuse("ItemNotFound");
  }

  /** A protected sheet has every cell locked and allows no formatting, as by default in Excel. */
  get writableArea(): Area {
    return isProtected(this.area.sheet) ? refuse("AccessDenied") : this.area;
  }
}
