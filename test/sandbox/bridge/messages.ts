/** The one channel from the host to office.js, which carries function calls and events alike. */
export const MESSAGE_EVENT = 33;

type Handler = (eventId: number, payload: unknown) => void;
const handlers: Handler[] = [];

/** The Windows host hands over COM arrays, not JavaScript ones. */
export function comArray(value: unknown): unknown {
  return Array.isArray(value) ? { toArray: () => value.map(comArray), dimensions: () => 1 } : value;
}

export function addMessageHandler(handler: Handler): void {
  handlers.push(handler);
}

export function sendMessage(category: number, type: number, target: string, body: unknown): void {
  const payload = comArray([[category, type, target, JSON.stringify(body), "", false]]);
  setTimeout(() => handlers.forEach((handler) => handler(MESSAGE_EVENT, payload)));
}
