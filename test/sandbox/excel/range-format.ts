import { HorizontalAlign, type IStyleData } from "@univerjs/presets";
import { unsupported } from "../bridge/errors";
import { writeCells } from "../grid/cells";
import { gridRange } from "../grid/sheets";
import { AreaObject } from "./excel-object";
import { RangeFill, RangeFont } from "./style";

const PIXELS_PER_POINT = 96 / 72;
const ALIGNMENTS: Record<string, HorizontalAlign> = {
  Left: HorizontalAlign.LEFT,
  Center: HorizontalAlign.CENTER,
  Right: HorizontalAlign.RIGHT,
};

export class RangeFormat extends AreaObject {
  readonly #apply = (style: IStyleData) => writeCells(this.writableArea, () => ({ s: style }));

  get font() {
    return new RangeFont(this.#apply);
  }

  get fill() {
    return new RangeFill(this.#apply);
  }

  set horizontalAlignment(alignment: string) {
    this.#apply({ ht: ALIGNMENTS[alignment] ?? unsupported(`the alignment ${alignment}`) });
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
