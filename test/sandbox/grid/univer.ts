import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import conditionalFormattingWords from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { CalculationMode, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import coreWords from "@univerjs/preset-sheets-core/locales/en-US";
import { LocaleType, createUniver, greenTheme, mergeLocales } from "@univerjs/presets";
import { keepRulesOutOfCycles } from "./rule-dependencies";

keepRulesOutOfCycles();

const { univer, univerAPI } = createUniver({
  locale: LocaleType.EN_US,
  locales: { [LocaleType.EN_US]: mergeLocales(coreWords, conditionalFormattingWords) },
  theme: greenTheme,
  presets: [
    UniverSheetsCorePreset({
      container: "grid",
      ribbonType: "simple",
      formula: { initialFormulaComputing: CalculationMode.FORCED },
    }),
    UniverSheetsConditionalFormattingPreset(),
  ],
});

export const api = univerAPI;
export const services = univer.__getInjector();
export const workbook = () => api.getActiveWorkbook()!;
export type Sheet = ReturnType<ReturnType<typeof workbook>["getActiveSheet"]>;
