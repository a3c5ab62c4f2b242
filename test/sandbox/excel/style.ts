/** Fonts and fills. A range and a conditional format set theirs alike, and differ in where the style goes. */
import type { IStyleData } from "@univerjs/presets";
import { refuse } from "../bridge/errors";
import { ExcelObject } from "./excel-object";

/** Excel takes "#RRGGBB" or the name of an HTML colour. */
function colour(text: string) {
  const isValid = /^#[\da-f]{6}$/i.test(text) || (/^[a-z]+$/i.test(text) && CSS.supports("color", text));
  return isValid && text ? { rgb: text } : refuse("InvalidArgument");
}

abstract class Styled extends ExcelObject {
  constructor(protected readonly apply: (style: IStyleData) => void) {
    super();
  }
}

abstract class Font extends Styled {
  set bold(bold: boolean) {
    this.apply({ bl: Number(bold) });
  }

  set italic(italic: boolean) {
    this.apply({ it: Number(italic) });
  }

  set color(color: string) {
    this.apply({ cl: colour(color) });
  }
}

export class RangeFont extends Font {
  set size(points: number) {
    this.apply({ fs: points >= 1 && points <= 409 ? points : refuse("InvalidArgument") });
  }
}

export class ConditionalRangeFont extends Font {
  set underline(style: string) {
    if (!["None", "Single", "Double"].includes(style)) refuse("InvalidArgument");
    this.apply({ ul: { s: Number(style !== "None") } });
  }
}

export class RangeFill extends Styled {
  set color(color: string) {
    this.apply({ bg: colour(color) });
  }
}

export class ConditionalRangeFill extends RangeFill {}
