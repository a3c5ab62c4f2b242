/** The global update heuristic, without which the last excesses of a phase wander for long before they meet a deficit. */
import { CELLS_BETWEEN_PAUSES, type Work } from "../../core/work";
import type { ResidualGraph } from "./residual-graph";
import { costAgainst, EPSILON, stepsToOpen } from "./ticks";

/**
 * Raises each potential by its distance to a deficit, in steps of epsilon, so that every active node has a way there.
 * This is Dijkstra's method with a bucket for each step. Returns the active nodes that lie within `horizon` steps.
 */
export function* globalUpdate(
  graph: ResidualGraph,
  horizon: number,
  isActive: Uint8Array,
  activeCount: number,
): Work<number[]> {
  const { excess } = graph.pseudoflow;
  const distance = new Int16Array(excess.length).fill(horizon);
  const buckets: number[][] = [[]];
  for (let node = 0; node < excess.length; node++) {
    if (excess[node] >= 0) continue;
    distance[node] = 0;
    buckets[0].push(node);
  }

  const reached: number[] = [];
  for (let steps = 0, scanned = 0; steps < buckets.length && reached.length < activeCount; steps++) {
    for (const node of buckets[steps] ?? []) {
      if (distance[node] < steps) continue;
      if (isActive[node] && reached.push(node) === activeCount) break;
      if ((scanned += relaxEdgesInto(graph, node, distance, buckets)) > CELLS_BETWEEN_PAUSES) {
        scanned = 0;
        yield 0;
      }
    }
  }
  const farthest = reached.length > 0 ? distance[reached[reached.length - 1]] : 0;
  for (let node = 0; node < excess.length; node++)
    graph.rise[node] += EPSILON * Math.min(distance[node], farthest);
  return reached;
}

/** Returns the number of edges. */
function relaxEdgesInto(
  graph: ResidualGraph,
  node: number,
  distance: Int16Array,
  buckets: number[][],
): number {
  const { first, to, terms, rise } = graph;
  const steps = distance[node];
  const own = rise[node];
  const end = first[node + 1];
  for (let edge = first[node]; edge < end; edge++) {
    const other = to[edge];
    const through = steps + stepsToOpen((costAgainst(terms[edge]) + own - rise[other]) | 0);
    if (through < distance[other]) {
      distance[other] = through;
      (buckets[through] ??= []).push(other);
    }
  }
  return end - first[node];
}
