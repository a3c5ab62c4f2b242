import { groupBy } from "../model/adjacency";

/** The nodes of some cycle among the arcs from `tails[k]` to `heads[k]`, in order from its lowest; null if there is none. */
export function findCycle(
  nodes: number,
  tails: readonly number[],
  heads: readonly number[],
): number[] | null {
  const { first, items } = groupBy(Int32Array.from(tails), nodes);
  const nextArc = first.slice();
  const isOnPath = new Uint8Array(nodes);
  for (let start = 0; start < nodes; start++) {
    if (nextArc[start] === first[start + 1]) continue;
    // Depth first. A node whose arcs are used up leads to no cycle, and is left again at once.
    for (const path = [start]; path.length > 0;) {
      const node = path[path.length - 1];
      isOnPath[node] = Number(nextArc[node] < first[node + 1]);
      if (!isOnPath[node]) {
        path.pop();
        continue;
      }
      const head = heads[items[nextArc[node]++]];
      if (isOnPath[head]) return fromLowest(path.slice(path.indexOf(head)));
      path.push(head);
    }
  }
  return null;
}

function fromLowest(cycle: number[]): number[] {
  const lowest = cycle.indexOf(cycle.reduce((a, b) => Math.min(a, b)));
  return [...cycle.slice(lowest), ...cycle.slice(0, lowest)];
}
