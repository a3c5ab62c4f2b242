import { runtime } from "../bridge/runtime";
import { ExcelObject } from "./excel-object";

const SEPARATORS = {
  "en-US": { thousands: ",", decimal: "." },
  "de-DE": { thousands: ".", decimal: "," },
  "fr-FR": { thousands: "\u00a0", decimal: "," },
  "de-CH": { thousands: "’", decimal: "." },
};

export class Application extends ExcelObject {
  get decimalSeparator() {
    return SEPARATORS[runtime.host.locale].decimal;
  }

  get thousandsSeparator() {
    return SEPARATORS[runtime.host.locale].thousands;
  }
}
