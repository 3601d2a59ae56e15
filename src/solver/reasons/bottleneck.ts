import type { Amounts } from "../amounts";
import { cleanSum } from "../decimals";
import { TransportError } from "../errors";
import { type Model, NO_LANE, type Terminal } from "../model";
import { type Flows, headOf, type ModelNetwork, tailOf } from "../network";
import { formatNumber, listNames } from "../phrases";
import { Residual } from "./residual";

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
  ) {
    super("infeasible", message);
  }
}

interface Cut extends Bottleneck {
  /** Whether minimums, which `partial` does not relax, are part of what is required. */
  readonly minimums: boolean;
}

export function explainInfeasible(
  model: Model,
  amounts: Amounts,
  network: ModelNetwork,
  stop: { readonly flows: Flows; readonly leftover: Float64Array },
): InfeasibleError {
  const residual = new Residual(network, stop.flows, 0);
  // Where the slack node is on one side of the minimum cut, the other side is the proof.
  for (const kind of ["short", "stuck"] as const) {
    const backwards = kind === "short";
    const seeds = [...stop.leftover.keys()].filter(
      (node) => (backwards ? -1 : 1) * stop.leftover[node] > amounts.noise,
    );
    const inside = new Set(seeds);
    for (const node of inside) {
      for (const move of residual.movesAt(node, backwards))
        inside.add(backwards ? residual.start(move) : residual.end(move));
    }
    if (inside.has(network.slackNode)) continue;
    const { minimums, ...bottleneck } = measureCut(model, network, inside, kind);
    return new InfeasibleError(describe({ ...bottleneck, minimums }), bottleneck);
  }
  throw new Error("The slack node cannot lie on both sides of a minimum cut.");
}

function measureCut(model: Model, network: ModelNetwork, inside: ReadonlySet<number>, kind: Bottleneck["kind"]): Cut {
  const short = kind === "short";
  const required: number[] = [];
  const possible: number[] = [];
  const sites = new Set<number>();
  let minimums = false;
  const require = (site: number, quantity: number, isMinimum: boolean): void => {
    if (quantity === 0) return;
    required.push(quantity);
    sites.add(site);
    minimums ||= isMinimum;
  };
  const [bound, free] = short ? [model.destinations, model.sources] : [model.sources, model.destinations];
  const isCeiling = network.cost[short ? network.firstUnmetArc : network.firstUnusedArc] !== NO_LANE;
  const within = ({ site }: Terminal): boolean => inside.has(site);
  for (const { site, quantity, minimum } of bound.filter(within))
    require(site, isCeiling ? minimum : quantity, isCeiling);
  for (const { quantity } of free.filter(within)) possible.push(quantity);

  const hubs: string[] = [];
  const [nearEnd, farEnd] = short ? [headOf, tailOf] : [tailOf, headOf];
  const siteOf = (node: number): number => model.hubs[node - model.names.length]?.site ?? node;
  for (let arc = 0; arc < network.firstUnusedArc; arc++) {
    const near = nearEnd(network, arc);
    const far = farEnd(network, arc);
    if (network.cost[arc] === NO_LANE || inside.has(near) === inside.has(far)) continue;
    const hub = arc >= network.firstHubArc ? model.hubs[arc - network.firstHubArc] : undefined;
    if (inside.has(far)) {
      if (!hub) require(siteOf(far), model.minimum?.[arc] ?? 0, true);
    } else {
      possible.push(hub ? hub.throughput : model.capacity![arc]);
      if (hub) hubs.push(model.names[hub.site]);
    }
  }
  const named = (members: Iterable<number>): string[] =>
    [...members]
      .filter((node) => node < model.names.length)
      .sort((a, b) => a - b)
      .map((site) => model.names[site]);
  return {
    kind,
    sites: named(sites),
    group: named(inside),
    hubs,
    required: cleanSum(required),
    possible: cleanSum(possible),
    minimums,
  };
}

function describe({ kind, sites, hubs, required, possible, minimums }: Cut): string {
  const [them, s] = sites.length === 1 ? ["it", "s"] : ["them", ""];
  const amount = `${minimums ? "at least " : ""}${formatNumber(required)}`;
  const fact =
    kind === "short"
      ? `need${s} ${amount}, but the lanes that reach ${them} can bring`
      : `must ship ${amount}, but the lanes that leave ${them} can take`;
  const limit = hubs.length > 0 ? `the throughput of ${listNames(hubs, 1)}` : "a limit";
  const mend = `Add a lane, raise ${limit}, or ${minimums ? "lower a minimum" : 'use the option "partial"'}.`;
  return `${listNames(sites, hubs.length > 0 ? 2 : 3)} ${fact} ${possible > 0 ? `only ${formatNumber(possible)}` : "nothing"}. ${mend}`;
}
