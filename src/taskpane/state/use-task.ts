import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import type { RunOptions } from "../../worker/slices";

export type Task<Value> = (options: Required<RunOptions>) => Promise<Value>;

export interface Status<Value> {
  state: "idle" | "working" | "done" | "failed" | "cancelled";
  /** While working, the previous task's value, which is out of date. */
  value?: Value;
  error?: unknown;
  /** A rough share done, from 0 to 1. */
  share?: number;
  cancel(): void;
  retry(): void;
}

type Progress<Value> = Omit<Status<Value>, "cancel" | "retry">;

/** Runs the task, and again whenever it is another one. The earlier is stopped, so the last always wins. */
export function useTask<Value>(task: Task<Value> | undefined): Status<Value> {
  const [attempt, setAttempt] = useState(0);
  const run = useMemo(() => task && { task, attempt }, [task, attempt]);
  const [latest, setLatest] = useState<Progress<Value> & { run?: unknown }>({ state: "idle" });
  const cancel = useRef(() => {});

  useEffect(() => {
    if (!run) return setLatest({ state: "idle" });
    const controller = new AbortController();
    const { signal } = controller;
    const end = (ending: Progress<Value>): void => {
      if (!signal.aborted) setLatest({ ...ending, run });
      controller.abort();
    };
    let percent = 0;
    const onProgress = (share: number): void => {
      if (signal.aborted || Math.round(share * 100) === percent) return;
      percent = Math.round(share * 100);
      setLatest(({ value }) => ({ state: "working", value, share, run }));
    };
    cancel.current = () => end({ state: "cancelled" });
    run.task({ signal, onProgress }).then(
      (value) => end({ state: "done", value }),
      (error) => end({ state: "failed", error }),
    );
    return () => controller.abort();
  }, [run]);

  const controls = { cancel: () => cancel.current(), retry: () => setAttempt(attempt + 1) };
  if (!run) return { state: "idle", ...controls };
  return latest.run === run
    ? { ...latest, ...controls }
    : { state: "working", value: latest.value, ...controls };
}

/** A task that a click starts. Its value is a sentence on what it did, if there is anything to say. */
export function useAction(): [Status<string | void>, (action: Task<string | void>) => void] {
  const [action, setAction] = useState<Task<string | void>>();
  // Wrapped anew, so that the same action runs again.
  const act = useCallback(
    (next: Task<string | void>) => setAction((): typeof next => (options) => next(options)),
    [],
  );
  return [useTask(action), act];
}
