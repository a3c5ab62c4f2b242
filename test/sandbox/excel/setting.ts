import { workbook } from "../grid/univer";
import { Collection, ExcelObject } from "./excel-object";

const settings = (): Record<string, unknown> => workbook().getWorkbook().getCustomMetadata()!.settings;

class Setting extends ExcelObject {
  constructor(private readonly key: string) {
    super();
  }

  get _id() {
    return this.key;
  }

  get value() {
    return settings()[this.key];
  }

  delete() {
    delete settings()[this.key];
  }
}

export class SettingCollection extends Collection<Setting> {
  get items() {
    return Object.keys(settings()).map((key) => new Setting(key));
  }

  getItemOrNullObject(key: string) {
    return Object.hasOwn(settings(), key) ? new Setting(key) : null;
  }

  /** Replaces a setting that has the same key. */
  add(key: string, value: unknown) {
    settings()[key] = value;
    return new Setting(key);
  }
}
