// The proof that a model has no plan.

import { TransportError } from "../base/errors";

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
