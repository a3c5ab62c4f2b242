/** Fluent's own arrow keys add hidden tab stops, which accessibility checks reject, so they are handled here. */
import type { KeyboardEvent } from "react";

const KEYS = { tab: ["ArrowLeft", "ArrowRight"], menuitem: ["ArrowUp", "ArrowDown"] };

/** A key handler for a list, which moves the focus between its items of one role. */
export function arrowKeys(role: keyof typeof KEYS): (event: KeyboardEvent<HTMLElement>) => void {
  const [back, on] = KEYS[role];
  return (event) => {
    const items = [...event.currentTarget.querySelectorAll<HTMLElement>(`[role=${role}]`)];
    const from = items.indexOf(event.target as HTMLElement);
    const to = { [back]: from - 1, [on]: (from + 1) % items.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    items.at(to)?.focus();
  };
}
