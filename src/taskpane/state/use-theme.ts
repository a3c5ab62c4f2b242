import {
  createDarkTheme,
  createLightTheme,
  type BrandVariants,
  type Theme,
} from "@fluentui/react-components";
import { useSyncExternalStore } from "react";

/** Shades of Excel's green. */
// prettier-ignore
const GREEN: BrandVariants = {
  10: "#03160B", 20: "#052912", 30: "#073A1C", 40: "#094624", 50: "#0A5229", 60: "#0C5F32", 70: "#0F703B", 80: "#107C41",
  90: "#218D51", 100: "#55B17E", 110: "#60BD82", 120: "#7FCA9B", 130: "#9FD5B3", 140: "#B7E1C6", 150: "#CAEAD8", 160: "#E9F5EE",
};

const LIGHT = createLightTheme(GREEN);
const DARK = createDarkTheme(GREEN);

const prefersDark = window.matchMedia("(prefers-color-scheme: dark)");

function isDark(): boolean {
  const background = Office.context.officeTheme?.bodyBackgroundColor;
  if (!background) return prefersDark.matches;
  const channels = background.match(/[\da-f]{2}/gi) ?? [];
  return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) < channels.length * 128;
}

/** Excel raises no event for a new theme, so it is looked up again when the pane gets the focus. */
function subscribe(listener: () => void): () => void {
  prefersDark.addEventListener("change", listener);
  window.addEventListener("focus", listener);
  return () => {
    prefersDark.removeEventListener("change", listener);
    window.removeEventListener("focus", listener);
  };
}

/** High contrast needs no theme: there the system's colours replace the page's. */
export function useTheme(): { theme: Theme; colorScheme: "light" | "dark" } {
  return useSyncExternalStore(subscribe, isDark)
    ? { theme: DARK, colorScheme: "dark" }
    : { theme: LIGHT, colorScheme: "light" };
}
