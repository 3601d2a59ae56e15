import { snap } from "../../base/decimals";

/** Differences smaller than this share of their terms are binary noise. */
export const NOISE = 1e-12;

/** What rounding took from `a + b` (Knuth's two-sum). */
export function lostInSum(a: number, b: number): number {
  const sum = a + b;
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

/** Whether `sum + cost` exceeds `rival` by more than any rounding could make up. */
export function isPlainlyDearer(sum: number, cost: number, rival: number): boolean {
  return sum + cost - rival > 1e-15 * (Math.abs(sum) + Math.abs(cost));
}

/** Whole numbers are held exactly, however large, so only a fraction brings noise. */
function noiseOf(cost: number): number {
  return Number.isInteger(cost) ? 0 : NOISE * Math.abs(cost);
}

/**
 * By node, a sum of costs. Each keeps what rounding took from it, so that two penalties of 1e15 can cancel
 * and leave the cents between them.
 */
export class PathCosts {
  /** The sum, rounded; Infinity where there is no path. */
  readonly rounded: Float64Array;
  /** The sum is `rounded` plus this. */
  readonly rest: Float64Array;
  private readonly noise: Float64Array;

  constructor(count: number, initial: number) {
    this.rounded = new Float64Array(count).fill(initial);
    this.rest = new Float64Array(count);
    this.noise = new Float64Array(count);
  }

  /** How much less the sum at `next` would be by way of `node` and a step of this cost. */
  saving(node: number, cost: number, next: number): number {
    const { rounded, rest } = this;
    return rounded[next] - (rounded[node] + cost) + (rest[next] - rest[node] - lostInSum(rounded[node], cost));
  }

  noiseAfter(node: number, cost: number): number {
    return this.noise[node] + noiseOf(cost);
  }

  /** Makes the sum at `next` that at `node` and a step of this cost. */
  extend(node: number, cost: number, next: number): void {
    const sum = this.rounded[node] + cost;
    const rest = this.rest[node] + lostInSum(this.rounded[node], cost);
    this.rounded[next] = sum + rest;
    this.rest[next] = lostInSum(sum, rest);
    this.noise[next] = this.noiseAfter(node, cost);
  }

  /** The sum at a node and one more cost, as a person would write it. */
  plus(node: number, cost: number): number {
    const rounded = this.rounded[node];
    if (rounded === Infinity) return Infinity;
    return snap(rounded + cost + (this.rest[node] + lostInSum(rounded, cost)), this.noiseAfter(node, cost));
  }
}
