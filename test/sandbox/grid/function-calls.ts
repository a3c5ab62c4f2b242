/**
 * The calls that the grid's formulas have made. As in Excel, a formula shows #BUSY! while its call is out,
 * is calculated again when the answer comes, and has its call cancelled when it no longer needs it.
 */
import { SetRangeValuesCommand } from "@univerjs/preset-sheets-core";
import { boxAt, contains, formatBox } from "../address";
import { type Answer, type Invocation, invoke } from "../bridge/dispatcher";
import { onCalculated, recalculate } from "./calculation";
import { formulaAt, isError, readValues } from "./cells";
import { type Area, growToHold } from "./sheets";
import { api, workbook } from "./univer";

interface Call {
  answer?: Answer;
  controller: AbortController;
}

interface Caller {
  cell: Area;
  /** By function and arguments: one formula may make several calls. */
  calls: Map<string, Call>;
  /** The calls that the running calculation has asked for, if it has reached this cell. */
  asked?: Set<string>;
}

const callers = new Map<string, Caller>();

/** The answer to a formula's call, or undefined while it is awaited. */
export function answerFor(cell: Area, invocation: Invocation): Answer | undefined {
  const place = `${cell.sheet.getSheetId()}!${formatBox(cell.box)}`;
  const caller: Caller = callers.get(place) ?? { cell, calls: new Map() };
  callers.set(place, caller);
  const key = JSON.stringify(invocation);
  (caller.asked ??= new Set()).add(key);
  if (!caller.calls.has(key)) caller.calls.set(key, startCall(cell, invocation));
  return caller.calls.get(key)!.answer;
}

function startCall(cell: Area, invocation: Invocation): Call {
  const call: Call = { controller: new AbortController() };
  void invoke(invocation, call.controller.signal).then((answer) => {
    if (call.controller.signal.aborted) return;
    call.answer = answer;
    if (Array.isArray(answer)) {
      const box = boxAt(cell.box.startRow, cell.box.startColumn, answer.length, answer[0].length);
      growToHold({ ...cell, box });
    }
    recalculate([cell]);
  });
  return call;
}

function dropCalls({ calls }: Caller, keep?: Set<string>): void {
  for (const [key, call] of calls) {
    if (keep?.has(key)) continue;
    call.controller.abort();
    calls.delete(key);
  }
}

const hasFormula = ({ sheet, box }: Area) =>
  workbook().getSheetBySheetId(sheet.getSheetId()) && formulaAt(sheet, box.startRow, box.startColumn);

function dropUnwantedCalls(): void {
  for (const [place, caller] of callers) {
    if (!hasFormula(caller.cell)) {
      dropCalls(caller);
      callers.delete(place);
    } else if (caller.asked) dropCalls(caller, caller.asked);
    caller.asked = undefined;
  }
}

export function watchCallers(): void {
  onCalculated(dropUnwantedCalls);
  api.addEvent(api.Event.CommandExecuted, ({ id, params }) => {
    // A formula that has moved is calculated where it now stands, so that its answer finds it.
    if (/^sheet\.mutation\.(insert|remove|move)-(row|col|range)/.test(id))
      api.getFormula().executeCalculation();
    if (id !== SetRangeValuesCommand.id || !params.range) return;
    // Entering a formula again calls again.
    for (const caller of callers.values()) {
      const { sheet, box } = caller.cell;
      const isEntered = sheet.getSheetId() === params.subUnitId && contains(params.range, box);
      if (isEntered && (params.value.f ?? params.value[box.startRow]?.[box.startColumn]?.f))
        dropCalls(caller);
    }
  });
}

export function callAllAgain(): void {
  for (const caller of callers.values()) dropCalls(caller);
  api.getFormula().executeCalculation();
}

export function forgetCallers(): void {
  for (const caller of callers.values()) dropCalls(caller);
  callers.clear();
}

export const isAwaitingAnswers = () =>
  [...callers.values()].some(({ calls }) => [...calls.values()].some((call) => call.answer === undefined));

/** The cells that show an error that a function gave with a message. */
export function errorMessages(): { cell: Area; error: string; message: string }[] {
  return [...callers.values()].flatMap(({ cell, calls }) => {
    const [[value]] = readValues(cell);
    const answers = [...calls.values()].map((call) => call.answer).filter(isError);
    const cause = answers.findLast((answer) => isError(value) && answer.error === value.error);
    return cause?.message ? [{ cell, error: cause.error, message: cause.message }] : [];
  });
}
