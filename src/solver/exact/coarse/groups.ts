/** Groups the lines of one side of a table by how alike their costs are, as a k-d tree groups points. */
import { CELLS_BETWEEN_PAUSES, inBands, type Work } from "../../core/work";
import type { TableSide } from "./side";

/** A line is a point with this many coordinates: its costs to partners spread evenly over the other side. */
const AXES = 8;
/** The mean and the spread of a larger group are taken from about this many of its lines. */
const SAMPLE = 32;
const NOT_CHOSEN = -1;

export interface LineGroups {
  /** The line that stands for each group, in the order of the table, which is quickest to read. */
  lines: number[];
  /** The supply or demand of each group. */
  amounts: number[];
}

/** At most `count` groups: each is split at the mean of its widest axis, and its halves share its count by their size. */
export function* groupLines(side: TableSide, count: number): Work<LineGroups> {
  const { amounts } = side;
  if (count >= amounts.length) return { lines: [...amounts.keys()], amounts: [...amounts] };
  const points = new Points(amounts.length);
  yield* inBands(amounts.length, 4 * AXES, (from, to) => points.place(side, from, to));

  const groupAmount = new Float64Array(amounts.length).fill(NOT_CHOSEN);
  const waiting = [{ from: 0, to: amounts.length, parts: count }];
  for (let effort = 0; waiting.length > 0;) {
    const { from, to, parts } = waiting.pop()!;
    const axis = points.findCentre(from, to);
    const middle = parts > 1 ? points.partition(from, to, axis) : from;
    if (middle > from && middle < to) {
      const lower = Math.min(parts - 1, Math.max(1, Math.round((parts * (middle - from)) / (to - from))));
      waiting.push({ from: middle, to, parts: parts - lower }, { from, to: middle, parts: lower });
    } else {
      let amount = 0;
      for (let k = from; k < to; k++) amount += amounts[points.order[k]];
      groupAmount[points.nearestToCentre(from, to)] = amount;
    }
    if ((effort += to - from + AXES * SAMPLE) > CELLS_BETWEEN_PAUSES) {
      effort = 0;
      yield 0;
    }
  }
  const lines: number[] = [];
  for (let line = 0; line < amounts.length; line++) if (groupAmount[line] !== NOT_CHOSEN) lines.push(line);
  return { lines, amounts: lines.map((line) => groupAmount[line]) };
}

/** A group is a stretch of `order`. */
class Points {
  readonly order: Int32Array;
  private readonly coordinates: Float64Array;
  private readonly centre = new Float64Array(AXES);

  constructor(lines: number) {
    this.order = new Int32Array(lines);
    this.coordinates = new Float64Array(lines * AXES);
  }

  /** Each line's mean is taken off, since a cost that all its routes share does not change which of them it wants. */
  place(side: TableSide, from: number, to: number): void {
    const { order, coordinates } = this;
    for (let line = from; line < to; line++) {
      order[line] = line;
      let sum = 0;
      for (let axis = 0; axis < AXES; axis++)
        sum += coordinates[line * AXES + axis] = side.cost(
          line,
          Math.floor(((axis + 0.5) * side.partners) / AXES),
        );
      for (let axis = 0; axis < AXES; axis++) coordinates[line * AXES + axis] -= sum / AXES;
    }
  }

  /** Sets the centre to the group's mean, and returns the axis along which the group is spread most. */
  findCentre(from: number, to: number): number {
    const { order, coordinates, centre } = this;
    const stride = Math.ceil((to - from) / SAMPLE);
    let widest = 0;
    for (let axis = 0, most = 0; axis < AXES; axis++) {
      let sum = 0;
      let squares = 0;
      for (let k = from; k < to; k += stride) {
        const value = coordinates[order[k] * AXES + axis];
        sum += value;
        squares += value * value;
      }
      centre[axis] = sum / Math.ceil((to - from) / stride);
      const spread = squares - sum * centre[axis];
      if (spread <= most) continue;
      most = spread;
      widest = axis;
    }
    return widest;
  }

  /** Moves the lines that lie below the centre to the front, and returns where the others begin. */
  partition(from: number, to: number, axis: number): number {
    const { order, coordinates, centre } = this;
    let middle = from;
    for (let k = from; k < to; k++) {
      const line = order[k];
      order[k] = order[middle];
      order[middle] = line;
      middle += +(coordinates[line * AXES + axis] < centre[axis]);
    }
    return middle;
  }

  nearestToCentre(from: number, to: number): number {
    const { order, coordinates, centre } = this;
    let nearest = order[from];
    for (let k = from, least = Infinity; k < to; k++) {
      let distance = 0;
      for (let axis = 0; axis < AXES; axis++)
        distance += Math.abs(coordinates[order[k] * AXES + axis] - centre[axis]);
      if (distance >= least) continue;
      least = distance;
      nearest = order[k];
    }
    return nearest;
  }
}
