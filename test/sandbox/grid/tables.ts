import { type Area, addressOf, findArea } from "./sheets";
import { workbook } from "./univer";

/** Univer's core has no tables. Each is kept as a defined name, which follows moved cells, with this comment. */
const MARK = "Excel table";

export interface GridTable {
  name: string;
  area: Area;
}

type DefinedName = ReturnType<ReturnType<typeof workbook>["getDefinedNames"]>[number];

export const isTable = (name: DefinedName) => name.getComment() === MARK;

export function addTable(name: string, address: string): void {
  const builder = workbook()
    .newDefinedNameBuilder()
    .setName(name)
    .setRef(addressOf(findArea(address)!, { absolute: true }))
    .setComment(MARK);
  workbook().insertDefinedNameBuilder(builder.build());
}

export function tables(): GridTable[] {
  return workbook()
    .getDefinedNames()
    .filter(isTable)
    .flatMap((name) => {
      const area = findArea(name.getFormulaOrRefString().replace(/^=/, ""));
      return area ? [{ name: name.getName(), area }] : [];
    });
}
