import { parseAddress } from "../address";
import { refuse } from "../bridge/errors";
import { findArea } from "../grid/sheets";
import { isTable } from "../grid/tables";
import { workbook } from "../grid/univer";
import { Collection, ExcelObject } from "./excel-object";
import { Range } from "./range";

const VALID_NAME = /^[\p{L}_\\][\p{L}\d_.\\]{0,254}$/u;

const findName = (name: string) =>
  workbook()
    .getDefinedNames()
    .find((defined) => defined.getName().toLowerCase() === name.toLowerCase());

class NamedItem extends ExcelObject {
  constructor(private readonly key: string) {
    super();
  }

  get #defined() {
    return findName(this.key) ?? refuse("ItemNotFound");
  }

  get _id() {
    return this.key;
  }

  get formula() {
    return this.#defined.getFormulaOrRefString().replace(/^=?/, "=");
  }

  set formula(formula: string) {
    this.#defined.setRef(formula.replace(/^=/, ""));
  }

  set visible(visible: boolean) {
    this.#defined.setHidden(!visible);
  }

  /** A null object when the name is not a range, as after its cells have been deleted. */
  getRangeOrNullObject() {
    const area = findArea(this.formula.slice(1));
    return area && new Range(area);
  }

  delete() {
    this.#defined.delete();
  }
}

export class NamedItemCollection extends Collection<NamedItem> {
  get items() {
    const names = workbook().getDefinedNames();
    return names.filter((name) => !isTable(name)).map((name) => new NamedItem(name.getName()));
  }

  getItemOrNullObject(name: string) {
    return this.items.find((item) => item._id.toLowerCase() === name.toLowerCase()) ?? null;
  }

  add(name: string, formula: string) {
    if (!VALID_NAME.test(name) || /^[RC]$/i.test(name) || parseAddress(name)) refuse("InvalidArgument");
    if (findName(name)) refuse("ItemAlreadyExists");
    workbook().insertDefinedName(name, formula.replace(/^=/, ""));
    return new NamedItem(name);
  }
}
