/** Gathers the small reads that the formulas of one recalculation ask for into few requests. */
import { whenFree } from "./batch";

/** Keeps an answer well under the 5 MB that Excel on the web allows. */
export const CELLS_PER_REQUEST = 50_000;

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
let unsent = new Map<string, Waiting>();

export function ask<Answer>(question: Question<Answer>): Promise<Answer> {
  if (unsent.size === 0) setTimeout(sendAll);
  const waiting = unsent.get(question.key) ?? { question, callers: [] };
  unsent.set(question.key, waiting);
  return new Promise((resolve, reject) => waiting.callers.push({ resolve, reject }));
}

function sendAll(): void {
  const requests: Waiting[][] = [];
  let room = -1;
  for (const waiting of unsent.values()) {
    if (waiting.question.cells > room) {
      requests.push([]);
      room = CELLS_PER_REQUEST;
    }
    requests[requests.length - 1].push(waiting);
    room -= waiting.question.cells;
  }
  unsent = new Map();
  requests.forEach(send);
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
    // One bad question fails its whole request, and must not take the others with it.
    if (request.length > 1) for (const waiting of request) void send([waiting]);
    else request[0].callers.forEach(({ reject }) => reject(error));
  }
}
