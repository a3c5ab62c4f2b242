import { HorizontalAlign, type IStyleData } from "@univerjs/presets";
import { unsupported } from "../bridge/errors";
import { writeCells } from "../grid/cells";
import { gridRange } from "../grid/sheets";
import { AreaObject } from "./excel-object";
import { RangeFill, RangeFont } from "./style";

const PIXELS_PER_POINT = 96 / 72;

export class RangeFormat extends AreaObject {
  readonly #apply = (style: IStyleData) => writeCells(this.writableArea, () => ({ s: style }));

  get font() {
    return new RangeFont(this.#apply);
  }

  get fill() {
    return new RangeFill(this.#apply);
  }

  set horizontalAlignment(alignment: string) {
    if (alignment !== "Right") unsupported(`the alignment ${alignment}`);
    this.#apply({ ht: HorizontalAlign.RIGHT });
  }

  set columnWidth(points: number) {
    const range = gridRange(this.writableArea);
    this.area.sheet.setColumnWidths(
      range.getColumn(),
      range.getWidth(),
      Math.round(points * PIXELS_PER_POINT),
    );
  }
}
