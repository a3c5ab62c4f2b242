import { readFileSync } from "node:fs";

const CLASS = /^ {4}class (\w+) extends OfficeExtension\.ClientObject \{$([^]*?)^ {4}\}/gm;
const MEMBER = /\[Api set: ExcelApi 1\.(\d+)(?:[^*]|\*(?!\/))*\*\/\s*(?:readonly )?(\w+)/g;

/** For members such as "Range.conditionalFormats", the n of the ExcelApi 1.n that Microsoft's typings give. */
export function readApiVersions(): Record<string, number> {
  const typings = readFileSync(require.resolve("@types/office-js/index.d.ts"), "utf8");
  const excel = typings.slice(typings.indexOf("Begin Excel APIs"), typings.indexOf("End Excel APIs"));
  const versions: Record<string, number> = {};
  for (const [, className, body] of excel.matchAll(CLASS))
    for (const [, minor, member] of body.matchAll(MEMBER))
      versions[`${className}.${member}`] ??= Number(minor);
  return versions;
}
