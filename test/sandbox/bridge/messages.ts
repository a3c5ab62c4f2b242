/** The one channel from the host to office.js, which carries function calls and events alike. */
import { runtime } from "./runtime";

export const MESSAGE_EVENT = 33;

/** The Windows host hands over COM arrays, not JavaScript ones. */
export function comArray(value: unknown): unknown {
  return Array.isArray(value) ? { toArray: () => value.map(comArray), dimensions: () => 1 } : value;
}

export function sendMessage(category: number, type: number, target: string, body: unknown): void {
  const payload = comArray([[category, type, target, JSON.stringify(body), "", false]]);
  const { handlers } = runtime;
  setTimeout(() => handlers.forEach((handler) => handler(MESSAGE_EVENT, payload)));
}
