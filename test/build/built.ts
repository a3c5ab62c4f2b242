// These tests read what `npm run build` wrote; `npm test` builds first.
import { readFileSync } from "node:fs";
import path from "node:path";
import { listAddinFiles } from "../../src/cli/addin-files";

export const ROOT = path.join(__dirname, "../..");
export const ADDIN = path.join(ROOT, "dist/addin");
export const FILES = listAddinFiles(ADDIN);

export function read(name: string): string {
  return readFileSync(path.join(ADDIN, name), "utf8");
}

export function captures(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map((match) => match[1]);
}

/** Whether a link on the page `from` leads to a built file, and to a part of it if it names one. */
export function leadsSomewhere(link: string, from = ""): boolean {
  const { origin, pathname, hash } = new URL(link, `https://localhost:3000/${from}`);
  const name = pathname.slice(1);
  if (origin !== "https://localhost:3000" || !FILES.includes(name)) return false;
  return hash === "" || read(name).includes(` id="${decodeURIComponent(hash.slice(1))}"`);
}
