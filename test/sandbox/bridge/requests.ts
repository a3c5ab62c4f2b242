/** What happens to a request before and after its batch runs: the queue, edit mode and the web's size limit. */
import { calculated } from "../grid/calculation";
import { workbook } from "../grid/univer";
import { Batch, type Request, isHousekeeping } from "./batch";
import { fail } from "./errors";
import { type BatchRecord, runtime } from "./runtime";

const WEB_PAYLOAD_BYTES = 5_000_000;
const QUEUE_LIMIT = 50;
const WAITS_FOR_CELL_EDIT = 64;

/** The statuses that office.js turns into these errors. */
const REFUSALS = {
  InvalidOperationInCellEditMode: 5004,
  RequestPayloadSizeLimitExceeded: 5103,
  ResponsePayloadSizeLimitExceeded: 5104,
};

const isTooLarge = (json: string) =>
  runtime.host.platform === "web" && new Blob([json]).size > WEB_PAYLOAD_BYTES;

let queued = 0;
let gridReady: Promise<void> | undefined;

/** Excel finishes calculating before it reads requests. They share one wait, which keeps them in order. */
const turn = () => (gridReady ??= calculated().finally(() => (gridReady = undefined)));

/** The reply for office.js: a status, and on success the response. None if the add-in has ended meanwhile. */
export async function answerRequest(json: string, flags: number): Promise<unknown[] | undefined> {
  const { batches, faults } = runtime;
  const record: BatchRecord = { members: [] };
  const refuse = (error: keyof typeof REFUSALS) => {
    batches.push({ ...record, error });
    return [REFUSALS[error]];
  };

  const request: Request = JSON.parse(json);
  const isFromAddin = !isHousekeeping(request);
  if (isFromAddin) {
    if (++queued > QUEUE_LIMIT) fail(new Error(`Office queues no more than ${QUEUE_LIMIT} batches.`));
    do await turn();
    while (flags & WAITS_FOR_CELL_EDIT && workbook().isCellEditing());
    queued--;
    if (runtime.batches !== batches) return undefined;
    if (workbook().isCellEditing()) return refuse("InvalidOperationInCellEditMode");
  }
  if (isTooLarge(json)) return refuse("RequestPayloadSizeLimitExceeded");
  const response = JSON.stringify(new Batch(request, record, isFromAddin ? faults : []).run());
  if (isTooLarge(response)) return refuse("ResponsePayloadSizeLimitExceeded");
  if (isFromAddin) batches.push(record);
  return [0, [200, [], response]];
}
