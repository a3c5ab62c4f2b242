import { SetTriggerFormulaCalculationStartMutation } from "@univerjs/preset-sheets-core";
import type { Area } from "./sheets";
import { api, workbook } from "./univer";

/** Longer than the 10 ms for which Univer gathers edits, so that a calculation that is due has begun. */
const GATHERING_MS = 20;

let isCalculating = false;
let starts = 0;
const listeners: (() => void)[] = [];

export function watchCalculation(): void {
  api.getFormula().calculationStart(() => {
    isCalculating = true;
    starts++;
  });
  api.getFormula().calculationEnd(() => {
    isCalculating = false;
    for (const listener of listeners) listener();
  });
}

export function onCalculated(listener: () => void): void {
  listeners.push(listener);
}

export function recalculate(areas: Area[]): void {
  const unitId = workbook().getId();
  const dirtyRanges = areas.map(({ sheet, box }) => ({ unitId, sheetId: sheet.getSheetId(), range: box }));
  api.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, { dirtyRanges }, { onlyLocal: true });
}

/** Resolves when no calculation is running or due, and `isWaiting` has nothing to wait for either. */
export async function calculated(isWaiting = () => false): Promise<void> {
  for (;;) {
    const [wasQuiet, startsBefore] = [!isCalculating && !isWaiting(), starts];
    await new Promise((resolve) => setTimeout(resolve, GATHERING_MS));
    if (wasQuiet && starts === startsBefore && !isWaiting()) return;
  }
}
