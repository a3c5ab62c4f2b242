import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { listFolder } from "../../src/cli/addin-files";

const made: string[] = [];
afterAll(() => made.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A temporary folder that holds these files. */
export function folderWith(files: Record<string, string> = {}): string {
  const folder = mkdtempSync(path.join(tmpdir(), "znz-test-"));
  made.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export function contentsOf(folder: string): Record<string, string> {
  const files = listFolder(folder).filter(({ isFile }) => isFile);
  return Object.fromEntries(files.map(({ name }) => [name, readFileSync(path.join(folder, name), "utf8")]));
}

export const bundleOf = (release: number) => `znz.${String(release).repeat(20)}.js`;

/** A small stand-in for the built add-in. */
export function addinOf(release: number): string {
  return folderWith({
    "manifest.xml": '<SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>',
    "functions.json": '{"helpUrl":"https://localhost:3000/help.html#znzsolve"}',
    "taskpane.html": `<script src="${bundleOf(release)}"></script>`,
    "index.html": "<h1>ZnZ</h1>",
    "assets/icon-32.png": "icon",
    [bundleOf(release)]: `release ${release}`,
  });
}
