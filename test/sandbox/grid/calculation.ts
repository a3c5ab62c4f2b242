import {
  FormulaExecuteStageType,
  IActiveDirtyManagerService,
  SetFormulaCalculationStopMutation,
  SetRangeValuesMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/preset-sheets-core";
import type { Area } from "./sheets";
import { api, services, workbook } from "./univer";

/** Longer than the 10 ms for which Univer gathers edits, so that a calculation that is due has begun. */
const GATHERING_MS = 20;

let isCalculating = false;
/** Counts calculations, and the edits that each put the next one off. */
let stirs = 0;
const listeners: (() => void)[] = [];

export function watchCalculation(): void {
  api.getFormula().calculationStart(() => {
    isCalculating = true;
    stirs++;
  });
  api.getFormula().calculationEnd(() => {
    isCalculating = false;
    for (const listener of listeners) listener();
  });
  api.addEvent(api.Event.CommandExecuted, ({ id, options }) => {
    if (services.get(IActiveDirtyManagerService).get(id)) stirs++;
    if (isCalculating && id === SetRangeValuesMutation.id && !options?.onlyLocal) startOver();
  });
}

/** Left to finish, the calculation would spill a formula that has just been replaced, over the new entry. */
function startOver(): void {
  api.syncExecuteCommand(SetFormulaCalculationStopMutation.id, {}, { onlyLocal: true });
  recalculate([]);
}

export function onCalculated(listener: () => void): void {
  listeners.push(listener);
}

/** Resolves once the next calculation has read its formulas, and before it has any result. */
export function calculationStarted(): Promise<void> {
  return new Promise((resolve) => {
    const listening = api.getFormula().calculationProcessing(({ stage }) => {
      if (stage !== FormulaExecuteStageType.START_CALCULATION) return;
      listening.dispose();
      resolve();
    });
  });
}

export function recalculate(areas: Area[]): void {
  const unitId = workbook().getId();
  const dirtyRanges = areas.map(({ sheet, box }) => ({ unitId, sheetId: sheet.getSheetId(), range: box }));
  api.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, { dirtyRanges }, { onlyLocal: true });
}

/** Resolves when no calculation is running or due, and `isWaiting` has nothing to wait for either. */
export async function calculated(isWaiting = () => false): Promise<void> {
  for (;;) {
    const [wasQuiet, stirsBefore] = [!isCalculating && !isWaiting(), stirs];
    await new Promise((resolve) => setTimeout(resolve, GATHERING_MS));
    if (wasQuiet && stirs === stirsBefore && !isWaiting()) return;
  }
}
