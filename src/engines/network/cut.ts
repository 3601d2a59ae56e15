// Finds the minimum cut at which the simplex stopped, and measures it in the user's own figures.
import { cleanSum, total } from "../../base/decimals";
import { type Model, NO_LANE, type Terminal } from "../../model/model";
import type { Bottleneck } from "../../model/solution";
import { type Amounts, toUnits } from "./amounts";
import type { ModelNetwork } from "./modelNetwork";
import { type FlowList, headOf, tailOf } from "./network";
import { Residual } from "./residual";

/** What makes a site need, or have to ship, an amount: its supply or demand figure, or a minimum. */
type Need = "figure" | "site minimum" | "lane minimum";

export interface Cut extends Bottleneck {
  readonly needs: ReadonlySet<Need>;
  /** Whether the totals alone conflict, so that no lane could help. */
  readonly wholeModel: boolean;
}

export function findCut(
  model: Model,
  amounts: Amounts,
  network: ModelNetwork,
  stop: { readonly flows: FlowList; readonly leftover: Float64Array },
): Cut {
  const conflict = conflictOfTotals(model, amounts, network);
  if (conflict) {
    const everyNode = new Set(Array.from({ length: network.slackNode }, (_, node) => node));
    return { ...measureCut(model, amounts, network, everyNode, conflict), wholeModel: true };
  }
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
    if (!inside.has(network.slackNode)) return measureCut(model, amounts, network, inside, kind);
  }
  throw new Error("The slack node cannot lie on both sides of a minimum cut.");
}

/** Whether a side must move its figures in full in this network, rather than only its minimums. */
function mustMoveAll({ rules }: Amounts, network: ModelNetwork, kind: Bottleneck["kind"]): boolean {
  if (kind === "short") return rules.receive !== "atmost" && network.cost[network.firstUnmetArc] === NO_LANE;
  return rules.ship !== "atmost" && network.cost[network.firstUnusedArc] === NO_LANE;
}

function conflictOfTotals(model: Model, amounts: Amounts, network: ModelNetwork): Bottleneck["kind"] | null {
  const { supply, demand, open, noise } = amounts;
  const least = (kind: Bottleneck["kind"], terminals: readonly Terminal[], units: Float64Array): number =>
    total(mustMoveAll(amounts, network, kind) ? units : terminals.map(({ minimum }) => toUnits(amounts, minimum)));
  if (!open.supply.includes(true) && least("short", model.destinations, demand) > total(supply) + noise) return "short";
  if (!open.demand.includes(true) && least("stuck", model.sources, supply) > total(demand) + noise) return "stuck";
  return null;
}

function measureCut(
  model: Model,
  amounts: Amounts,
  network: ModelNetwork,
  inside: ReadonlySet<number>,
  kind: Bottleneck["kind"],
): Cut {
  const required: number[] = [];
  const sites = new Set<number>();
  const needs = new Set<Need>();
  const burden = (site: number, quantity: number, need: Need): void => {
    if (quantity === 0) return;
    required.push(quantity);
    sites.add(site);
    needs.add(need);
  };
  const bound = kind === "short" ? model.destinations : model.sources;
  const free = kind === "short" ? model.sources : model.destinations;
  const inFull = mustMoveAll(amounts, network, kind);
  const within = ({ site }: Terminal): boolean => inside.has(site);
  for (const { site, quantity, minimum } of bound.filter(within)) {
    if (inFull) burden(site, quantity, "figure");
    else burden(site, minimum, "site minimum");
  }
  const possible = free.filter(within).map(({ quantity }) => quantity);

  // An arc across the cut helps the group up to its limit or, if it runs the other way, burdens it with its minimum.
  const hubs: string[] = [];
  const nearEnd = kind === "short" ? headOf : tailOf;
  const farEnd = kind === "short" ? tailOf : headOf;
  const siteOf = (node: number): number => model.hubs[node - model.names.length]?.site ?? node;
  for (let arc = 0; arc < network.firstUnusedArc; arc++) {
    const far = farEnd(network, arc);
    const helps = inside.has(nearEnd(network, arc));
    if (network.cost[arc] === NO_LANE || helps === inside.has(far)) continue;
    if (arc < network.firstHubArc) {
      if (helps) possible.push(model.capacity?.[arc] ?? Infinity);
      else burden(siteOf(far), model.minimum?.[arc] ?? 0, "lane minimum");
    } else if (helps) {
      const { site, throughput } = model.hubs[arc - network.firstHubArc];
      possible.push(throughput);
      hubs.push(model.names[site]);
    }
  }
  return {
    kind,
    sites: namesOf(model, sites),
    group: namesOf(model, inside),
    hubs,
    required: cleanSum(required),
    possible: cleanSum(possible),
    needs,
    wholeModel: false,
  };
}

function namesOf({ names }: Model, nodes: Iterable<number>): string[] {
  const sites = [...nodes].filter((node) => node < names.length);
  return sites.sort((a, b) => a - b).map((site) => names[site]);
}
