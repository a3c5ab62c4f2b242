import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { findBrowser } from "../e2e/support/browser";

const folder = mkdtempSync(path.join(tmpdir(), "znz-browser-"));
afterAll(() => rmSync(folder, { recursive: true }));

function install(program: string): string {
  const file = path.join(folder, program);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, "");
  return file;
}

test("a browser is found on the PATH on Linux, and among the programs on Windows", () => {
  expect(findBrowser({ PATH: folder }, "linux")).toBeUndefined();
  const [chrome, edge] = [install("google-chrome"), install("Microsoft/Edge/Application/msedge.exe")];
  expect(findBrowser({ PATH: folder }, "linux")).toBe(chrome);
  expect(findBrowser({ "PROGRAMFILES(X86)": folder }, "win32")).toBe(edge);
});

test("ZNZ_BROWSER comes first, and must exist", () => {
  const mine = install("mine");
  expect(findBrowser({ ZNZ_BROWSER: mine, PATH: folder }, "linux")).toBe(mine);
  expect(() => findBrowser({ ZNZ_BROWSER: `${mine}-missing` })).toThrow("does not exist");
});
