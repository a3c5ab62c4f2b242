import type { Basis } from "./basis";

export type Cell = [row: number, column: number];

/**
 * Finds the most negative reduced cost without pricing the whole table at each pivot. A pivot splits the lines
 * into two camps. Reduced costs rise from the rows of one camp to the columns of the other, fall the other way
 * round, and stay as they are within a camp. Only those that fall are priced again at once.
 */
export class Pricing {
  /** How many cells were priced. */
  steps = 0;
  /** Each row's least reduced cost, at most 0. In a stale row the truth may be higher. */
  private readonly least: Float64Array;
  private readonly column: Int32Array;
  private readonly stale: Uint8Array;
  private readonly allColumns: Int32Array;
  private readonly camp: Int32Array;
  private readonly columnPotentials: Float64Array;

  constructor(private readonly basis: Basis) {
    this.least = new Float64Array(basis.rows).fill(-Infinity);
    this.column = new Int32Array(basis.rows);
    this.stale = new Uint8Array(basis.rows).fill(1);
    this.allColumns = Int32Array.from({ length: basis.columns }, (_, column) => column);
    this.camp = new Int32Array(basis.columns);
    this.columnPotentials = basis.potentials.subarray(basis.rows);
  }

  /** The first in reading order on a tie; null if none is negative. */
  mostNegative(): Cell | null {
    const { least, stale } = this;
    let bound = 0;
    for (let row = 0; row < least.length; row++) if (!stale[row] && least[row] < bound) bound = least[row];
    let best = -1;
    for (let row = 0; row < least.length; row++) {
      if (least[row] > bound || (least[row] === bound && (best >= 0 || bound === 0))) continue;
      if (stale[row]) this.refresh(row);
      if (least[row] < bound || (least[row] === bound && best < 0 && bound < 0)) bound = least[(best = row)];
    }
    return best < 0 ? null : [best, this.column[best]];
  }

  /** Bland's rule, under which pivots cannot cycle. */
  firstNegative(): Cell | null {
    const { basis } = this;
    for (let row = 0; row < basis.rows; row++) {
      if (this.least[row] === 0) continue;
      this.steps += basis.columns;
      for (let column = 0; column < basis.columns; column++) {
        if (basis.reducedCost(row, column) < 0) return [row, column];
      }
    }
    return null;
  }

  refresh(row: number): void {
    this.least[row] = 0;
    this.price(row, this.allColumns, this.allColumns.length);
    this.stale[row] = 0;
  }

  /** To be called after each pivot, with the row of the cell that entered. */
  update(enteringRow: number): void {
    const { rows, columns, moved } = this.basis;
    const rising = moved[enteringRow];
    let count = 0;
    for (let column = 0; column < columns; column++) {
      if (moved[rows + column] === rising) this.camp[count++] = column;
    }
    for (let row = 0; row < rows; row++) {
      if (moved[row] !== rising) this.price(row, this.camp, count);
      else if (this.least[row] < 0 && moved[rows + this.column[row]] !== rising) this.stale[row] = 1;
    }
    this.steps += 8 * (rows + columns);
  }

  /** Lets the first `count` of `columns` compete for the row's least. */
  private price(row: number, columns: Int32Array, count: number): void {
    const { potentials, grid } = this.basis;
    const { costs } = grid;
    const start = row * this.basis.columns;
    const { columnPotentials } = this;
    let least = Infinity;
    let best = -1;
    for (let k = 0; k < count; k++) {
      // Four at a time, since the engine checks its arrays and its stack once for each turn of a loop.
      while (
        k + 4 < count &&
        costs[start + columns[k]] - columnPotentials[columns[k]] >= least &&
        costs[start + columns[k + 1]] - columnPotentials[columns[k + 1]] >= least &&
        costs[start + columns[k + 2]] - columnPotentials[columns[k + 2]] >= least &&
        costs[start + columns[k + 3]] - columnPotentials[columns[k + 3]] >= least
      )
        k += 4;
      const value = costs[start + columns[k]] - columnPotentials[columns[k]];
      if (value < least) {
        least = value;
        best = columns[k];
      }
    }
    this.steps += count;
    least -= potentials[row];
    if (least < this.least[row]) {
      this.least[row] = least;
      this.column[row] = best;
      this.stale[row] = 0;
    } else if (least === this.least[row] && best < this.column[row]) {
      this.column[row] = best;
    }
  }
}
