/**
 * Cost scaling by push and relabel, after LEMON's CostScaling (lemon/cost_scaling.h).
 *
 * Each phase balances the flow while letting reduced costs be wrong by up to epsilon, which shrinks from one phase to
 * the next. Here it only makes a start for the simplex, so it may round, leave an excess and stop early.
 */
import { asPart, type Work } from "../../core/work";
import { sum } from "../../model/amounts";
import type { Flows } from "../../model/flows";
import { rootOf, type Network } from "../../model/network";
import { basicPlan } from "./basic-plan";
import { emptyPseudoflow } from "./pseudoflow";
import { PushRelabel } from "./push-relabel";
import { ResidualGraph } from "./residual-graph";
import { estimateBySinkhorn } from "./sinkhorn";

const MOST_PHASES = 12;
/** The first epsilon is the spread of the costs over this. */
const FIRST_DIVISOR = 16;
const SCALING_FACTOR = 5;
/** A phase works on the arcs whose reduced cost is within its reach. These three are reaches, in epsilons. */
const OPENING_REACH = 2000;
const USUAL_REACH = 16;
const LAST_REACH = 1500;
/** With fewer arcs than this for each node the reach shrinks no further, lest the graph fall apart. */
const LEAST_DEGREE = 3;
/** The last of the goods take half of a phase to place, so in a large graph they are left to the next one. */
const LEFT_OVER = { share: 0.015, leastArcs: 50_000 };
/** A phase in which more than this share of the goods finds no way on is run again with twice the reach. */
const MOST_STUCK = 0.0003;
/** The estimate begins at a temperature of the spread over `divisor`, and the phase after it has this `reach`. */
const SINKHORN = { divisor: 10, reach: 32 };
const COSTS_SAMPLED = 997;

/**
 * A basic plan, which may be incomplete, and the potentials by node under which it is nearly optimal.
 * With `isEstimated`, Sinkhorn's estimate stands in for the first phase.
 */
export function* scaleCosts(
  network: Network,
  isEstimated: boolean,
): Work<{ plan: Flows; potentials: Float64Array }> {
  const { sources, surplus } = network;
  const pseudoflow = yield* asPart(emptyPseudoflow(network), 0, 0);
  const { potential, excess } = pseudoflow;
  const { lowest, spread } = sampleCosts(network);
  if (surplus < 0) potential.fill(lowest, 0, sources);
  else potential.fill(-lowest, sources, rootOf(network));

  const { supply, demand } = network.origin.amounts;
  const goods = Math.min(sum(supply), sum(demand));
  const graph = new ResidualGraph(pseudoflow);
  if (isEstimated)
    yield* asPart(
      estimateBySinkhorn(pseudoflow, spread / SINKHORN.divisor, (2 * goods) / excess.length),
      0,
      0,
    );
  let epsilon = spread / FIRST_DIVISOR / (isEstimated ? SCALING_FACTOR : 1);
  let reach = epsilon * (isEstimated ? SINKHORN.reach : USUAL_REACH);
  for (let phase = 0; phase < MOST_PHASES; phase++) {
    const share = phase / (phase + 2);
    const steps = phase === 0 && !isEstimated ? OPENING_REACH : Math.min(OPENING_REACH, reach / epsilon);
    yield* asPart(graph.rebuild(epsilon, steps * epsilon), share, share);
    const isLast = phase === MOST_PHASES - 1 || reach * SCALING_FACTOR > LAST_REACH * epsilon;
    const leeway = isLast || graph.arcCount < LEFT_OVER.leastArcs ? 0 : LEFT_OVER.share * goods;
    const pushing = new PushRelabel(graph, Math.ceil(steps / 2)).run(leeway);
    const stuck = yield* asPart(pushing, share, share);
    graph.save();
    if (stuck > MOST_STUCK * goods) {
      reach *= 2;
      continue;
    }
    if (isLast) break;
    epsilon /= SCALING_FACTOR;
    if (graph.arcCount > LEAST_DEGREE * excess.length) reach /= SCALING_FACTOR;
  }
  const plan = yield* asPart(basicPlan(network, pseudoflow), 1, 1);
  return { plan, potentials: potential.map((value, node) => (node < sources ? value : -value)) };
}

/** The spread ends at the upper quartile, so that a few big Ms do not count. */
function sampleCosts({ costs, largestCost }: Network): { lowest: number; spread: number } {
  const sample = new Float64Array(COSTS_SAMPLED)
    .map((_, k) => costs[Math.floor(((k * Math.SQRT2) % 1) * costs.length)])
    .filter((cost) => cost < Infinity)
    .sort();
  const lowest = sample[0] ?? 0;
  return { lowest, spread: sample[Math.floor(0.75 * sample.length)] - lowest || largestCost || 1 };
}
