/**
 * First potentials for cost scaling, by Sinkhorn's matrix scaling. Each arc carries the more the lower its reduced cost,
 * and each side in turn scales its arcs to carry what its nodes hold. That reads the arcs in order, which on a million
 * lanes is several times quicker than a phase that pushes along all of them.
 */
import { inBands, type Work } from "../../core/work";
import type { Pseudoflow } from "./pseudoflow";

/** Each stage halves the temperature: the reduced cost that makes an arc carry e times less. */
const ROUNDS_BY_STAGE = [5, 10, 16];
/** Reduced costs count up to this many temperatures either way. Above that, an arc carries nothing. */
const WIDEST = 8;
/** A node whose arcs carry far too much or too little is corrected only as if by this ratio. */
const LARGEST_RATIO = 3;

/** For a pseudoflow that is still empty. An arc whose reduced cost is 0 carries the `usualFlow`. */
export function* estimateBySinkhorn(pseudoflow: Pseudoflow, hottest: number, usualFlow: number): Work<void> {
  const matrix = new ScaledMatrix(pseudoflow, usualFlow);
  for (const [stage, rounds] of ROUNDS_BY_STAGE.entries()) {
    const temperature = hottest / 2 ** stage;
    matrix.clear();
    yield* inBands(pseudoflow.cost.length, 2, (from, to) => matrix.weigh(from, to, temperature));
    for (let turn = 0; turn < 2 * rounds; turn++) {
      const atTails = turn % 2 === 0;
      yield* inBands(matrix.arcs, 1, (from, to) => matrix.addUp(from, to, atTails));
      matrix.rescale(atTails);
    }
    matrix.movePotentials(temperature);
  }
}

/** An arc carries its weight times the factors of its ends, up to its limit. */
class ScaledMatrix {
  arcs = 0;
  private readonly tail: Int32Array;
  private readonly head: Int32Array;
  private readonly weight: Float32Array;
  private readonly limit: Float32Array;
  // By node.
  private readonly factor: Float32Array;
  private readonly carried: Float32Array;

  constructor(
    private readonly pseudoflow: Pseudoflow,
    private readonly usualFlow: number,
  ) {
    const [arcs, nodes] = [pseudoflow.cost.length, pseudoflow.excess.length];
    [this.tail, this.head] = [new Int32Array(arcs), new Int32Array(arcs)];
    [this.weight, this.limit] = [new Float32Array(arcs), new Float32Array(arcs)];
    [this.factor, this.carried] = [new Float32Array(nodes), new Float32Array(nodes)];
  }

  clear(): void {
    this.arcs = 0;
    this.factor.fill(1);
  }

  weigh(from: number, to: number, temperature: number): void {
    const { tail, head, cost, limit, potential } = this.pseudoflow;
    for (let arc = from; arc < to; arc++) {
      const height = (cost[arc] - potential[tail[arc]] + potential[head[arc]]) / temperature;
      if (!(height < WIDEST)) continue;
      const k = this.arcs++;
      this.tail[k] = tail[arc];
      this.head[k] = head[arc];
      this.weight[k] = this.usualFlow * Math.exp(Math.min(WIDEST, -height));
      this.limit[k] = limit[arc];
    }
  }

  addUp(from: number, to: number, atTails: boolean): void {
    const { tail, head, weight, limit, factor, carried } = this;
    const end = atTails ? tail : head;
    for (let k = from; k < to; k++) {
      const wanted = weight[k] * factor[tail[k]] * factor[head[k]];
      // The lesser of the two, without a branch.
      carried[end[k]] += 0.5 * (wanted + limit[k] - Math.abs(wanted - limit[k]));
    }
  }

  /** Corrects by half as much again as is needed, which takes fewer rounds. */
  rescale(atTails: boolean): void {
    const { factor, carried } = this;
    const { excess } = this.pseudoflow;
    for (let node = 0; node < factor.length; node++) {
      const amount = atTails ? excess[node] : -excess[node];
      if (amount <= 0) continue;
      const ratio = Math.max(1 / LARGEST_RATIO, Math.min(LARGEST_RATIO, amount / carried[node]));
      factor[node] *= ratio * Math.sqrt(ratio);
    }
    carried.fill(0);
  }

  movePotentials(temperature: number): void {
    const { excess, potential } = this.pseudoflow;
    for (let node = 0; node < excess.length; node++)
      potential[node] += Math.sign(excess[node]) * temperature * Math.log(this.factor[node]);
  }
}
