/** Gathers the small reads that the formulas of one recalculation ask for into few requests. */
import { CELLS_PER_REQUEST, whenFree } from "./batch";

export interface Question<Answer> {
  /** Questions with the same key have the same answer. */
  key: string;
  /** How many cells the answer holds. */
  cells: number;
  /** Queues the read. The function that it returns answers after the next sync. */
  queue(context: Excel.RequestContext): () => Answer;
}

interface Waiting {
  question: Question<unknown>;
  callers: { resolve(answer: unknown): void; reject(error: unknown): void }[];
}

/** Only questions that have not been sent are shared, so no answer is older than its question. */
const unsent = new Map<string, Waiting>();
let isSending = false;

export function ask<Answer>(question: Question<Answer>): Promise<Answer> {
  if (!isSending) setTimeout(sendAll);
  isSending = true;
  const waiting = unsent.get(question.key) ?? { question, callers: [] };
  unsent.set(question.key, waiting);
  return new Promise((resolve, reject) => waiting.callers.push({ resolve, reject }));
}

/** One request at a time, since Office fails when more than 50 are queued. */
async function sendAll(): Promise<void> {
  while (unsent.size > 0) await send(takeRequest());
  isSending = false;
}

function takeRequest(): Waiting[] {
  const request: Waiting[] = [];
  let room = CELLS_PER_REQUEST;
  for (const [key, waiting] of unsent) {
    room -= waiting.question.cells;
    if (room < 0 && request.length > 0) break;
    request.push(waiting);
    unsent.delete(key);
  }
  return request;
}

async function send(request: readonly Waiting[]): Promise<void> {
  try {
    const answers = await whenFree(async (context) => {
      const queued = request.map(({ question }) => question.queue(context));
      await context.sync();
      return queued.map((answer) => answer());
    });
    request.forEach(({ callers }, k) => callers.forEach(({ resolve }) => resolve(answers[k])));
  } catch (error) {
    if (request.length === 1) return request[0].callers.forEach(({ reject }) => reject(error));
    // One bad question fails its whole request, and must not take the others with it.
    const half = Math.ceil(request.length / 2);
    await send(request.slice(0, half));
    await send(request.slice(half));
  }
}
