import { useEffect, useMemo, useRef, useState } from "react";
import { markRules } from "../../sheet/layout/mark-rules";
import type { TableModel } from "../../sheet/layout/model";
import { routeRules } from "../../sheet/layout/route-rules";
import type { Goal } from "../../solver/types";
import { now, whenFree, type Timing } from "../../workbook/batch";
import { clearRules, highlightedKinds, showRules } from "../../workbook/highlights";
import { messageOf } from "../parts/format";
import type { Answer } from "./use-answer";
import { useChoice } from "./use-choice";
import type { Status } from "./use-task";

export interface Highlight {
  isOn: boolean;
  withRoutes: boolean;
  /** How many sources get no marks. */
  bare: number;
  fault?: string;
  show(): void;
  clear(): void;
  setWithRoutes(withRoutes: boolean): void;
}

/** The rules in the workbook are the only record that highlighting is on, so it is still on after reopening. */
export function useHighlight(model: TableModel | undefined, goal: Goal, answer: Status<Answer>): Highlight {
  const [, store] = useChoice();
  const [isOn, setOn] = useState(false);
  const [withRoutes, setWithRoutes] = useState(false);
  const [fault, setFault] = useState<string>();
  const [clicks, setClicks] = useState(0);
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const timing = useRef<Timing>(whenFree);

  useEffect(() => {
    highlightedKinds().then(
      (kinds) => {
        if (kinds.length > 0) setOn(true);
        if (kinds.includes("route")) setWithRoutes(true);
      },
      (error) => setFault(messageOf(error)),
    );
  }, []);

  const marks = useMemo(() => (isOn && model ? markRules(model, goal) : undefined), [isOn, model, goal]);
  const routes = withRoutes && answer.state === "done" ? answer.value?.outcome.routes : undefined;
  const awaitsRoutes = withRoutes && answer.state === "working";

  useEffect(() => {
    if (!model || !marks || awaitsRoutes) return;
    let isCurrent = true;
    queue.current = queue.current.then(async () => {
      if (!isCurrent) return;
      const when = timing.current;
      timing.current = whenFree;
      try {
        await showRules(model.places.costs.sheet, [...routeRules(model, routes ?? []), ...marks.rules], when);
        setFault(undefined);
        // The marks stay with the workbook, so the table that they belong to must too.
        if (when === now) store.choose({});
      } catch (error) {
        setFault(`${when === now ? "" : "The highlighting is out of date. "}${messageOf(error)}`);
        // After a failed click nothing new is shown. Whatever was there before still is, and can be cleared.
        if (when === now)
          highlightedKinds().then(
            (kinds) => setOn(kinds.length > 0),
            () => setOn(false),
          );
      }
    });
    return () => void (isCurrent = false);
  }, [model, marks, routes, awaitsRoutes, clicks, store]);

  const show = (): void => {
    timing.current = now;
    setOn(true);
    setClicks(clicks + 1);
  };
  return {
    isOn,
    withRoutes,
    bare: marks?.bare ?? 0,
    fault,
    show,
    clear() {
      queue.current = queue.current.then(clearRules).then(
        () => {
          setOn(false);
          setWithRoutes(false);
          setFault(undefined);
        },
        (error) => setFault(messageOf(error)),
      );
    },
    setWithRoutes(wanted) {
      setWithRoutes(wanted);
      if (wanted || isOn) show();
    },
  };
}
