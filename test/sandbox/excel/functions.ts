import { readValues } from "../grid/cells";
import { ExcelObject } from "./excel-object";
import type { Range } from "./range";

class FunctionResult extends ExcelObject {
  constructor(private readonly result: number) {
    super();
  }

  get value() {
    return this.result;
  }
}

export class Functions extends ExcelObject {
  /** COUNTBLANK also counts a formula that gives "". */
  countBlank({ area }: Range) {
    const values = readValues(area).flat();
    return new FunctionResult(values.filter((value) => value === null || value === "").length);
  }
}
