// What an engine gives back: a plan with what is proven of it, or the proof that there is none.

import { TransportError } from "../base/errors";
import type { Method } from "./methods";
import type { Plan } from "./plan";

/** On a lane without limits, its source's and its destination's duals add up to its cost if it is used, and to no more if not. */
export interface Duals {
  readonly supply: number[];
  readonly demand: number[];
}

/** "starting" is a starting method's plan, even where it happens to be the best. "optimal" is proven. "feasible" is a search's best so far. */
export type Status = "starting" | "optimal" | "feasible";

/** What a search adds to a plan. */
export interface Design {
  /** No plan has a better total. */
  readonly bound: number;
  /** Of sites and of lanes. */
  readonly fixedCost: number;
  readonly truckCost: number;
  /** The sources and hubs that are open. */
  readonly open: readonly number[];
}

export interface Solution extends Plan {
  readonly status: Status;
  readonly method: Method;
  /** Null where the plan has none. To tell an optimum, use `status`. */
  readonly duals: Duals | null;
  /** Whether a starting method ran into a missing lane, and pivots had to free it. */
  readonly repaired: boolean;
  /** With `partial`: how much less ships than the rules ask for. */
  readonly shortfall: number;
  readonly design?: Design;
}

/** Where nothing had to be chosen, the sites that ship. */
export function openSites({ design, shipments }: Solution): readonly number[] {
  return design?.open ?? [...new Set(shipments.map(({ from }) => from))].sort((a, b) => a - b);
}

/** A cut that proves a model infeasible: a group of sites that must move more than it can. */
export interface Bottleneck {
  /** "short": the group cannot get all that it needs. "stuck": it cannot get rid of all that it must ship. */
  readonly kind: "short" | "stuck";
  /** The sites that need, or must ship, the goods. */
  readonly sites: readonly string[];
  /** Every site in the group. */
  readonly group: readonly string[];
  /** The hubs whose throughput limit lies on the cut. */
  readonly hubs: readonly string[];
  readonly required: number;
  readonly possible: number;
}

export class InfeasibleError extends TransportError {
  constructor(
    message: string,
    readonly bottleneck: Bottleneck,
    /** Whether the option `partial` would find a plan. */
    readonly partialHelps: boolean = false,
    reason: string = message,
  ) {
    super("infeasible", message, reason);
  }
}
