import { readFileSync } from "node:fs";
import path from "node:path";
import { cellFrom } from "./cells";

const blocks = readFileSync(path.join(__dirname, "../../docs/formulas.md"), "utf8").split(/(?:\r?\n){2,}/);

function tableIn(block: string): any[][] {
  const [header, , ...rows] = block.trim().split(/\r?\n/);
  return [header, ...rows].map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cellFrom(cell.trim())),
  );
}

/** The tables that are drawn as parts of a sheet, by the address of their first cell. */
export const DOC_SHEET = Object.fromEntries(
  blocks
    .filter((block) => /^\| +\| A +\| B /.test(block))
    .map((block) => tableIn(block).slice(1))
    .map((rows) => [`A${rows[0][0]}`, rows.map((row) => row.slice(1))]),
);

/** Each formula in a code block, with the table that follows it. */
export const DOC_EXAMPLES = blocks.flatMap((block, k) => {
  const formula = /^```\s+(=ZNZ\..*)\s+```$/.exec(block)?.[1];
  return formula ? [{ formula, result: tableIn(blocks[k + 1]) }] : [];
});

/** As a cell would show it: figures to four places, and nothing for empty text. */
export function asPrinted(cell: unknown): unknown {
  if (cell === "") return null;
  return typeof cell === "number" ? Number(cell.toFixed(4)) : cell;
}
