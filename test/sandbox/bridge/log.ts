export interface BatchRecord {
  /** What the batch did, in order: "Range.values" was read, "Range.values=" set, "Range.select()" called. */
  members: string[];
  error?: string;
}

export interface CallRecord {
  name: string;
  address?: string;
  state: "pending" | "answered" | "cancelled";
}

/** What has passed between the add-in and the sandbox. */
export const log = { batches: [] as BatchRecord[], calls: [] as CallRecord[] };

/** Fails loudly: as an uncaught error, which the page shows and which fails a browser test. */
export const fail = (error: unknown) => reportError(error);
