/**
 * Within a phase, costs and potentials are small whole numbers of ticks. Those stay in the processor's cache, and can
 * be compared without branches, whose outcome it could not foresee.
 */

const EPSILON_BITS = 3;
/** Epsilon, in ticks. */
export const EPSILON = 1 << EPSILON_BITS;
const DEAREST = 1 << 20;
const BLOCKED_BITS = 29;
/** An edge without room costs more than this, and no relabel goes beyond it. */
export const OUT_OF_REACH = 1 << (BLOCKED_BITS - 1);

export function inTicks(cost: number, epsilon: number): number {
  return Math.round(Math.max(-DEAREST, Math.min(DEAREST, (cost / epsilon) * EPSILON)));
}

/** The terms of an edge: its cost, and in the two lowest bits whether it is full and whether its reverse is. */
export function termsOf(ticks: number, isFull: boolean, reverseIsFull: boolean): number {
  return (ticks << 2) | +isFull | (+reverseIsFull << 1);
}

export function ticksIn(terms: number): number {
  return terms >> 2;
}

export function costAlong(terms: number): number {
  return ((terms & 1) << BLOCKED_BITS) + ticksIn(terms);
}

export function costAgainst(terms: number): number {
  return ((terms & 2) << (BLOCKED_BITS - 1)) - ticksIn(terms);
}

/** By how many epsilons the start of an edge must rise for its reduced cost to be negative. */
export function stepsToOpen(reducedCost: number): number {
  const steps = (reducedCost >> EPSILON_BITS) + 1;
  return steps & ~(steps >> 31);
}

export function lesser(a: number, b: number): number {
  return (a + ((b - a) & ((b - a) >> 31))) | 0;
}
