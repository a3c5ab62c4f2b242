/**
 * The basis as a spanning tree, with its prices: price(source) + price(destination) = cost on each of its arcs.
 *
 * Only hubs (the side with fewer lines, and the root) store a price. A rim node's price follows from its parent's,
 * so rim leaves are left out of the child lists, and a pivot on 50 x 5000 updates 50 prices and not 5050.
 */
import { isAmple, rootOf, type Network } from "./network";

export const NONE = -1;

export class BasisTree {
  readonly root: number;

  // What each node is.
  readonly isHub: Uint8Array;
  /** Flow runs from the ample side to the scarce side, so these are the nodes whose arc points to their parent. */
  readonly isAmple: Uint8Array;

  // The arc from each node to its parent. NONE is an artificial arc, which brings what no route does yet.
  readonly parent: Int32Array;
  readonly arc: Int32Array;
  readonly cost: Float64Array;
  readonly flow: Float64Array;
  readonly limit: Float64Array;

  // The nodes below each node.
  readonly size: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  private readonly previousSibling: Int32Array;
  private readonly queue: Int32Array;

  /** Meaningful for hubs only. */
  readonly hubPrice: Float64Array;

  constructor(network: Network, sourcesAreHubs: boolean) {
    this.root = rootOf(network);
    const nodes = this.root + 1;
    this.isHub = new Uint8Array(nodes);
    this.isAmple = new Uint8Array(nodes);
    for (let node = 0; node < this.root; node++) {
      this.isHub[node] = Number(node < network.sources === sourcesAreHubs);
      this.isAmple[node] = Number(isAmple(network, node));
    }
    this.parent = new Int32Array(nodes).fill(this.root);
    this.arc = new Int32Array(nodes).fill(NONE);
    this.cost = new Float64Array(nodes);
    this.flow = new Float64Array(nodes);
    this.limit = new Float64Array(nodes).fill(Infinity);
    this.size = new Int32Array(nodes).fill(1);
    this.firstChild = new Int32Array(nodes).fill(NONE);
    this.nextSibling = new Int32Array(nodes);
    this.previousSibling = new Int32Array(nodes);
    this.queue = new Int32Array(nodes + 1);
    this.hubPrice = new Float64Array(nodes);
  }

  price(node: number): number {
    return this.isHub[node] ? this.hubPrice[node] : this.cost[node] - this.hubPrice[this.parent[node]];
  }

  /** Every node but the root, each after its parent. */
  topDown(): Int32Array {
    const { parent, root } = this;
    const order = new Int32Array(root);
    const placed = new Uint8Array(root + 1);
    placed[root] = 1;
    for (let node = 0, count = 0; node < root; node++) {
      let missing = 0;
      for (let above = node; !placed[above]; above = parent[above]) missing++;
      count += missing;
      for (let above = node, place = count; !placed[above]; above = parent[above]) {
        placed[above] = 1;
        order[--place] = above;
      }
    }
    return order;
  }

  /** Derives sizes, child lists and prices, once every node has been given its parent and its arc. */
  complete(): void {
    const order = this.topDown();
    for (const node of order) {
      if (this.isHub[node]) this.hubPrice[node] = this.cost[node] - this.price(this.parent[node]);
      this.attach(node, this.parent[node]);
    }
    for (let k = order.length - 1; k >= 0; k--) this.size[this.parent[order[k]]] += this.size[order[k]];
  }

  /** The nearest node that is above both. */
  join(first: number, second: number): number {
    const { parent, size } = this;
    while (first !== second) {
      if (size[first] < size[second]) first = parent[first];
      else second = parent[second];
    }
    return first;
  }

  /**
   * Cuts the subtree of `top` from its parent, and hangs it from `newParent` by its node `bottom` and a new arc.
   * The path from `bottom` up to `top` turns over: each node on it takes the arc of the node that was below it.
   */
  rehang(
    top: number,
    bottom: number,
    newParent: number,
    join: number,
    arc: number,
    cost: number,
    flow: number,
    limit: number,
  ): void {
    const { parent, size } = this;
    const moved = size[top];
    for (let node = parent[top]; node !== join; node = parent[node]) size[node] -= moved;
    for (let node = newParent; node !== join; node = parent[node]) size[node] += moved;

    for (let node = bottom, above = newParent, below = 0; ;) {
      const oldParent = parent[node];
      const oldArc = this.arc[node];
      const oldCost = this.cost[node];
      const oldFlow = this.flow[node];
      const oldLimit = this.limit[node];
      const oldSize = size[node];
      this.detach(node);
      this.attach(node, above);
      this.arc[node] = arc;
      this.cost[node] = cost;
      this.flow[node] = flow;
      this.limit[node] = limit;
      size[node] = moved - below;
      if (node === top) return;
      above = node;
      node = oldParent;
      arc = oldArc;
      cost = oldCost;
      flow = oldFlow;
      limit = oldLimit;
      below = oldSize;
    }
  }

  /** Adds to the price of every hub from `top` down, and returns how many nodes that visited. */
  shiftPrices(top: number, shift: number): number {
    const { firstChild, nextSibling, hubPrice, queue } = this;
    hubPrice[top] += shift;
    // A node is queued in any case and kept only if it exists (>= 0): a branch here would be mispredicted.
    queue[0] = firstChild[top];
    let end = ~firstChild[top] >>> 31;
    for (let next = 0; next < end; next++) {
      const node = queue[next];
      const child = firstChild[node];
      const sibling = nextSibling[node];
      hubPrice[node] += shift;
      queue[end] = child;
      end += ~child >>> 31;
      queue[end] = sibling;
      end += ~sibling >>> 31;
    }
    return end;
  }

  private attach(node: number, newParent: number): void {
    this.parent[node] = newParent;
    if (!this.isListed(node)) return;
    if (!this.isListed(newParent)) this.link(newParent);
    this.link(node);
  }

  private detach(node: number): void {
    if (!this.isListed(node)) return;
    this.unlink(node);
    if (!this.isListed(this.parent[node])) this.unlink(this.parent[node]);
  }

  private isListed(node: number): boolean {
    return this.isHub[node] === 1 || this.firstChild[node] !== NONE || node === this.root;
  }

  private link(node: number): void {
    const next = this.firstChild[this.parent[node]];
    this.nextSibling[node] = next;
    this.previousSibling[node] = NONE;
    if (next !== NONE) this.previousSibling[next] = node;
    this.firstChild[this.parent[node]] = node;
  }

  private unlink(node: number): void {
    const next = this.nextSibling[node];
    const previous = this.previousSibling[node];
    if (next !== NONE) this.previousSibling[next] = previous;
    if (previous !== NONE) this.nextSibling[previous] = next;
    else this.firstChild[this.parent[node]] = next;
  }
}
