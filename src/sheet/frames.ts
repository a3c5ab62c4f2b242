/** Which of the first row and the first column of a table could hold names, judged by the table alone. */
import { cellOn, filledLines, kindOf, nameKey, otherAxis, valueOf } from "./cells";
import type { Axis, Cells, Value } from "./cells";
import { DOUBT } from "./doubt";
import { parseNumber } from "./number-text";

export interface Frame {
  /** The header row and the name column, where there are any. */
  nameLine: Partial<Record<Axis, number>>;
  /** The other rows and columns that hold anything. */
  filled: Record<Axis, number[]>;
  /** What the names are made of, in the less convincing of the two lines. */
  basis: "text" | "mixed" | "numbers";
  doubt: number;
}

/** "marks" are names such as M and X; "mixed" is mostly numbers, and could be costs with a slip among them. */
type Content = "names" | "marks" | "mixed" | "numbers" | "costs";

const AXES = ["row", "column"] as const;
const CORNER_WORDS =
  /\\|^(\W*(from|to|unit|costs?|profits?|rates?|routes?|sources?|origins?|destinations?)\b)+\W*$/i;
/** How many cells of a line are looked at, and how many costs each way. */
const SAMPLE = { line: 200, costs: 30 };

export function possibleFrames(cells: Cells, hasLists: boolean): Frame[] {
  const filled = filledLines(cells);
  const first = { row: filled.row[0], column: filled.column[0] };
  if (first.row === undefined) return [{ nameLine: {}, filled, basis: "text", doubt: 0 }];

  const rest = { row: filled.row.slice(1), column: filled.column.slice(1) };
  const corner = valueOf(cells[first.row][first.column]);
  const [top, side] = AXES.map((axis) =>
    rest[otherAxis(axis)]
      .slice(0, SAMPLE.line)
      .map((along) => valueOf(cellOn(cells, axis, first[axis], along))),
  );
  const costs = rest.row
    .slice(0, SAMPLE.costs)
    .flatMap((row) =>
      rest.column.slice(0, SAMPLE.costs).map((column) => numberIn(valueOf(cells[row][column]))),
    )
    .filter((cost) => !Number.isNaN(cost));
  const cornerDoubt = isCorner(corner, [top, side], costs) ? DOUBT.frameAsData : 0;

  const frames: Frame[] = [];
  for (const hasHeader of [false, true]) {
    for (const hasNameColumn of [false, true]) {
      const framed = hasHeader && hasNameColumn;
      const edges = [
        { isNames: hasHeader, values: hasNameColumn ? top : [corner, ...top] },
        { isNames: hasNameColumn, values: hasHeader ? side : [corner, ...side] },
      ].map((edge) => ({ ...edge, content: contentOf(edge.values) }));
      const allNumbers = edges.every(({ content }) => content === "numbers");

      let doubt = framed ? 0 : cornerDoubt;
      for (const { isNames, values, content } of edges) {
        if (!isNames) doubt += doubtAsData(values, content);
        else if (content !== "numbers") doubt += doubtAsNames(content);
        else if (!framed) doubt = Infinity;
        // With lists, both would have to be one short, and the corner mistyped, for these to be costs.
        else doubt += doubtAtCorner(corner, (hasLists && allNumbers) || areCodes(values, costs));
      }
      if (doubt === Infinity) continue;
      const contents = edges.filter(({ isNames }) => isNames).map(({ content }) => content);
      frames.push({
        nameLine: {
          row: hasHeader ? first.row : undefined,
          column: hasNameColumn ? first.column : undefined,
        },
        filled: { row: (hasHeader ? rest : filled).row, column: (hasNameColumn ? rest : filled).column },
        basis: contents.includes("numbers")
          ? "numbers"
          : contents.includes("mixed") && !cornerDoubt
            ? "mixed"
            : "text",
        doubt,
      });
    }
  }
  return frames;
}

export function holdsNames(values: readonly Value[]): boolean {
  return contentOf(values) === "names";
}

function contentOf(values: readonly Value[]): Content {
  const kinds = values.map(kindOf);
  const figures = kinds.filter((kind) => kind === "number" || kind === "other").length;
  const words = distinctWords(values);
  if (words > 0) return words > figures ? "names" : "mixed";
  if (values.length === 0 || new Set(values.map(nameKey)).size < values.length) return "costs";
  if (kinds.every((kind) => kind === "number")) return "numbers";
  return values.length > 1 && values.every((value) => /^[mx]$/i.test(String(value))) ? "marks" : "costs";
}

function distinctWords(values: readonly Value[]): number {
  return new Set(values.filter((value) => kindOf(value) === "text")).size;
}

/** One word may be a slip in a cost, which is worth naming. More are names, and then the sizes are at fault. */
function doubtAsData(values: readonly Value[], content: Content): number {
  if (content !== "names") return 0;
  return distinctWords(values) === 1 ? DOUBT.faulty : Infinity;
}

function doubtAsNames(content: Content): number {
  if (content === "costs") return Infinity;
  return content === "names" ? 0 : DOUBT.weakNames;
}

/** Text in the corner may also be the first name of the other line, beside a line of costs. */
function doubtAtCorner(corner: Value, areLikelyNames: boolean): number {
  if (corner === null) return DOUBT.numbersAtEmptyCorner;
  if (kindOf(corner) !== "text") return Infinity;
  return areLikelyNames || CORNER_WORDS.test(String(corner)) ? DOUBT.weakNames : Infinity;
}

/** Whether the first cell is the corner between two lines of names, whatever the lists say. */
function isCorner(corner: Value, edges: readonly Value[][], costs: readonly number[]): boolean {
  if (edges.some((edge) => edge.length === 0)) return false;
  if (corner === null) return edges.some(holdsNames) || edges.every((edge) => dwarfs(edge, costs));
  if (kindOf(corner) !== "text") return false;
  if (CORNER_WORDS.test(String(corner)) || edges.some(areYears)) return true;
  return edges.every((edge) => contentOf(edge) === "numbers");
}

/** Numbered lines count upwards; zip codes and the like lie outside the range of the costs. */
function areCodes(values: readonly Value[], costs: readonly number[]): boolean {
  const numbers = values.map(numberIn);
  const highest = Math.max(...costs);
  const rises = numbers.length > 1 && numbers.every((number, k) => k === 0 || number > numbers[k - 1]);
  return numbers.every(Number.isInteger) && (rises || numbers.every((number) => number > highest));
}

function dwarfs(values: readonly Value[], costs: readonly number[]): boolean {
  const floor = Math.max(100, 10 * Math.max(...costs.map(Math.abs)));
  return values.length > 1 && costs.length > 1 && values.every((value) => numberIn(value) > floor);
}

function areYears(values: readonly Value[]): boolean {
  const first = numberIn(values[0]);
  return (
    values.length > 1 &&
    first >= 1990 &&
    first <= 2100 &&
    values.every((value, k) => numberIn(value) === first + k)
  );
}

/** NaN for anything else. */
function numberIn(value: Value): number {
  const number = typeof value === "string" ? parseNumber(value) : value;
  return typeof number === "number" ? number : NaN;
}
