/** The few routes of each line with the lowest values so far, in order. Only lines that are offered one take up room. */
import { copied } from "../core/numbers";

export class LowestRoutes {
  private perLine = 0;
  // A line has `perLine` places from `first` on, of which `kept` are taken.
  private first = new Int32Array(0);
  private kept = new Int32Array(0);
  private used = 0;
  values = new Float64Array(0);
  routes = new Int32Array(0);
  partners = new Int32Array(0);

  /** Forgets all, and makes room for the `expected` number of lines. */
  reset(lines: number, perLine: number, expected: number): void {
    this.perLine = perLine;
    this.used = 0;
    if (this.kept.length === lines) this.kept.fill(0);
    else [this.first, this.kept] = [new Int32Array(lines), new Int32Array(lines)];
    if (this.values.length < expected * perLine) this.grow(expected * perLine);
  }

  /** Sorts a route into its line's lowest. Returns the value that the next one must beat. */
  offer(line: number, value: number, route: number, partner: number): number {
    const { kept, perLine } = this;
    if (kept[line] === 0) this.open(line);
    const { values, routes, partners } = this;
    const first = this.first[line];
    let place = first + (kept[line] < perLine ? kept[line]++ : perLine - 1);
    for (; place > first && values[place - 1] > value; place--) {
      values[place] = values[place - 1];
      routes[place] = routes[place - 1];
      partners[place] = partners[place - 1];
    }
    values[place] = value;
    routes[place] = route;
    partners[place] = partner;
    return kept[line] === perLine ? values[first + perLine - 1] : Infinity;
  }

  isFull(line: number): boolean {
    return this.kept[line] === this.perLine;
  }

  /** A line's places run from `start(line)` up to `end(line)`. */
  start(line: number): number {
    return this.first[line];
  }

  end(line: number): number {
    return this.first[line] + this.kept[line];
  }

  /** Only for the line that was opened last. */
  forget(line: number): void {
    if (this.kept[line] > 0) this.used -= this.perLine;
    this.kept[line] = 0;
  }

  private open(line: number): void {
    this.first[line] = this.used;
    this.used += this.perLine;
    if (this.used > this.values.length) this.grow(Math.min(2 * this.used, this.kept.length * this.perLine));
  }

  private grow(room: number): void {
    this.values = copied(this.values, new Float64Array(room));
    this.routes = copied(this.routes, new Int32Array(room));
    this.partners = copied(this.partners, new Int32Array(room));
  }
}
