import { IShortcutService, KeyCode } from "@univerjs/preset-sheets-core";
import { services } from "./univer";

/**
 * In Excel, Tab takes a suggested function and Enter ends the edit. Univer gives Enter to its suggestions too,
 * and those lag behind a quick typist, whose Enter would be lost.
 */
export function keepEnterForEditing(): void {
  const shortcuts = services.get(IShortcutService);
  const register = shortcuts.registerShortcut.bind(shortcuts);
  shortcuts.registerShortcut = (shortcut) =>
    shortcut.id.includes("search_function") && shortcut.binding === KeyCode.ENTER
      ? { dispose() {} }
      : register(shortcut);
}
