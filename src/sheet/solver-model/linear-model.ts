/** From a statement and the sheet's formulas to a linear programme, with the cells that each part came from. */
import { SOLVER_PRECISION } from "../../solver/analysis/tolerance";
import { moved, type Place } from "../grid/area";
import { reference } from "../grid/reference";
import { cellOf, cellsOf, distinct, keyOf, type Book } from "./algebra/book";
import { Evaluator } from "./algebra/evaluator";
import { difference, isClose, isLinear, NotLinear, toLinear } from "./algebra/linear";
import type { Linear, Matrix, Operand } from "./algebra/linear";
import { constraintText, isTooLarge, MOST_CHANGING, type Constraint, type Statement } from "./statement";

/** lower <= the sum of the terms <= upper. */
export interface Row {
  terms: ReadonlyMap<number, number>;
  lower: number;
  upper: number;
  /** The cell that adds up the terms, and the one with the limit. */
  total?: Place;
  limit?: Place;
  /** The limit is a number typed into Solver's dialog. */
  isTyped?: boolean;
  /** The constraint that it is one cell of, as a noun phrase, and how many cells that has. */
  text: string;
  siblings: number;
}

export interface LinearModel {
  statement: Statement;
  /** The changing cells, and what they hold now. */
  cells: Place[];
  values: number[];
  objective: Linear;
  rows: Row[];
  integer: Set<number>;
  binary: Set<number>;
  /** The ranges of data that the objective reads, and those that the constraints do. */
  objectiveInputs: Place[];
  constraintInputs: Place[];
  /** What could not be read, as noun phrases, and what was mended, as sentences. */
  leftOut: string[];
  notes: string[];
}

/** `objectiveText` stands in for the objective cell. Throws NotLinear if there is no linear objective. */
export function linearModel(book: Book, statement: Statement, objectiveText?: string): LinearModel {
  const { changing, objective: goalCell, sheet } = statement;
  if (isTooLarge(statement))
    throw new NotLinear(`more than ${MOST_CHANGING.toLocaleString("en-US")} changing cells`);
  const cells = distinct(changing.flatMap(cellsOf));
  const evaluator = new Evaluator(book, cells);
  const origin = goalCell ?? cellOf(sheet, { row: 0, column: 0 });

  const objective = objectiveText
    ? toLinear(evaluator.formula(objectiveText, origin).rows[0][0])
    : objectiveIn(evaluator, goalCell);

  const model: LinearModel = {
    statement,
    cells,
    values: evaluator.values,
    objective,
    rows: [],
    integer: new Set(),
    binary: new Set(),
    objectiveInputs: goalCell ? evaluator.inputsOf([goalCell]) : [],
    constraintInputs: [],
    leftOut: [],
    notes: [],
  };
  if (!isClose(objective.constant, 0))
    model.leftOut.push(`a fixed amount of ${objective.constant} in the objective`);
  if (statement.goal === "value") model.leftOut.push("an objective that is to reach a set value");
  for (const constraint of statement.constraints) {
    const name = `the constraint ${constraintText(constraint, sheet)}`;
    try {
      addConstraint(model, constraint, name, (side) => evaluator.formula(side, origin));
    } catch (error) {
      if (!(error instanceof NotLinear)) throw error;
      model.leftOut.push(`${name}, which has ${error.message}`);
    }
  }
  if (statement.allowsNegative && !areAllBounded(model)) {
    if (model.values.some((value) => value < -SOLVER_PRECISION)) model.leftOut.push("quantities below 0");
    else model.notes.push("Solver's model lets quantities fall below 0; here they cannot.");
  }
  return { ...model, constraintInputs: evaluator.inputsOf(model.constraintInputs) };
}

function objectiveIn(evaluator: Evaluator, cell?: Place): Linear {
  if (!cell) return toLinear(0);
  const result = evaluator.cell(cell);
  if (evaluator.spills(cell)) throw new NotLinear("a formula that gives several values", cell);
  return toLinear(isLinear(result) ? result : 0);
}

function areAllBounded({ cells, rows, binary }: LinearModel): boolean {
  const bounded = rows.flatMap(({ terms, lower }) =>
    terms.size === 1 && lower >= 0 ? [...terms.keys()] : [],
  );
  return new Set([...bounded, ...binary]).size === cells.length;
}

function addConstraint(
  model: LinearModel,
  { left, relation, right }: Constraint,
  text: string,
  evaluate: (side: string) => Matrix,
): void {
  if (relation === "dif") return void model.leftOut.push(text);
  if (relation === "int" || relation === "bin") {
    const variables = evaluate(left)
      .rows.flat()
      .flatMap((operand) => [...toLinear(operand).terms.keys()]);
    return variables.forEach((variable) => (relation === "int" ? model.integer : model.binary).add(variable));
  }

  const sides = [evaluate(left), evaluate(right)];
  model.constraintInputs.push(...sides.flatMap(({ place }) => place ?? []));
  // The side with the changing cells comes first.
  const isTurned = !sides[0].rows.flat().some(isLinear);
  const [totals, limits] = (isTurned ? sides.reverse() : sides).map(({ rows, place }) => ({
    operands: rows.flat(),
    cells: place ? cellsOf(place) : [],
  }));
  const isTyped = !Number.isNaN(Number(right));
  const siblings = totals.operands.length;
  if (![1, siblings].includes(limits.operands.length)) throw new NotLinear("sides of different sizes");

  const rows = totals.operands.flatMap((own, k): Row[] => {
    const limit = limits.operands[k % limits.operands.length];
    const total = isLinear(own) || limit === null ? own : (likeItsNeighbour(model, totals, k) ?? own);
    const { terms, constant } = toLinear(difference(total, limit));
    const used = new Map([...terms].filter(([, factor]) => factor !== 0));
    const isAtMost = relation === (isTurned ? ">=" : "<=");
    const lower = isAtMost ? -Infinity : 0 - constant;
    const upper = isAtMost || relation === "=" ? 0 - constant : Infinity;
    if (used.size === 0 && lower <= 0 && upper >= 0) return [];
    const cell = isLinear(limit) ? undefined : limits.cells[k % limits.cells.length];
    return [{ terms: used, lower, upper, total: totals.cells[k], limit: cell, isTyped, text, siblings }];
  });
  for (const row of rows) model.rows.push(row);
}

/** A cell in a line of sums that has lost its formula is read as if its neighbour's were copied into it. */
function likeItsNeighbour(
  { cells, notes }: LinearModel,
  totals: { operands: Operand[]; cells: Place[] },
  position: number,
): Linear | undefined {
  const near = position > 0 ? position - 1 : 1;
  const [neighbour, from, to] = [totals.operands[near] ?? null, totals.cells[near], totals.cells[position]];
  if (!isLinear(neighbour) || !from || neighbour.terms.size < 2) return undefined;
  const variableAt = new Map(cells.map((cell, k) => [keyOf(cell), k]));
  const shift = { row: to.row - from.row, column: to.column - from.column };
  const terms = [...neighbour.terms].map(
    ([k, factor]) => [variableAt.get(keyOf(moved(cells[k], shift))) ?? -1, factor] as const,
  );
  if (terms.some(([variable]) => variable < 0)) return undefined;
  notes.push(`${reference(to)} has no formula, and is read as a sum like ${reference(from)}.`);
  return { constant: 0, terms: new Map(terms) };
}
