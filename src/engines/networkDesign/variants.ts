// What another choice of depots would cost: each one opened or closed, and each number of them.
import { TransportError } from "../../base/errors";
import { countedSites } from "../../model/features";
import type { Model, Opening } from "../../model/model";
import { optionOf, type Options } from "../../model/options";
import { openSites, type Solution } from "../../model/solution";
import { type SearchTools, solveDesign } from "./solveDesign";

const MOST_COUNTS = 15;
const MOST_SITES = 100;
const LEAST_SECONDS = 0.05;

/** With no plan, `isProven` tells that there is none from that time ran out. */
export async function tryDesign(
  model: Model,
  options: Options,
  { highs }: SearchTools,
  leastOpen: number = 0,
): Promise<{ plan?: Solution; isProven: boolean }> {
  try {
    const plan = await solveDesign(model, options, { highs }, { leastOpen, wantsReason: false });
    return { plan, isProven: plan.status === "optimal" };
  } catch (error) {
    if (error instanceof TransportError) return { isProven: error.code === "infeasible" };
    throw error;
  }
}

function withStatus(model: Model, site: number, status: Opening["status"]): Model {
  const others = (model.openings ?? []).filter((opening) => opening.site !== site);
  const own = model.openings?.find((opening) => opening.site === site) ?? { site, fixedCost: 0, minimumIfUsed: 0 };
  return { ...model, openings: [...others, { ...own, status }] };
}

/** Each variant is searched afresh, and they share the time that one search has. */
export async function depotReasons(
  model: Model,
  given: Options,
  plan: Solution,
  tools: SearchTools,
  onShare?: (share: number) => void,
): Promise<DepotReasons> {
  const options = { ...given, method: "optimal" as const, partial: plan.shortfall > 0 };
  const isChoosing = options.maxOpen !== undefined || model.openings?.some(({ fixedCost }) => fixedCost > 0);
  const counted = isChoosing ? countedSites(model) : [];
  const sites = [...new Set([...counted, ...(model.openings ?? []).map(({ site }) => site)])]
    .sort((a, b) => a - b)
    .slice(0, MOST_SITES);
  const open = new Set(openSites(plan));
  const openCount = counted.filter((site) => open.has(site)).length;
  const first = Math.max(1, Math.min(openCount - Math.floor(MOST_COUNTS / 2), counted.length - MOST_COUNTS + 1));
  const counts = Array.from({ length: Math.min(MOST_COUNTS, counted.length) }, (_, index) => first + index);

  const deadline = performance.now() + 1000 * optionOf(options, "time");
  const all = sites.length + counts.length;
  let done = 0;
  const variant = async (changed: Model, more: Options, leastOpen?: number): Promise<Variant> => {
    const time = Math.max(LEAST_SECONDS, (deadline - performance.now()) / 1000 / (all - done));
    const { plan: other, isProven } = await tryDesign(changed, { ...options, ...more, time }, tools, leastOpen);
    done++;
    onShare?.(done / all);
    const isComparable = other && other.shortfall <= plan.shortfall;
    const opened = other ? openSites(other) : [];
    return {
      totalCost: isComparable ? other.totalCost : null,
      isProven,
      open: sites.filter((site) => opened.includes(site)).map((site) => model.names[site]),
    };
  };
  const bySite: DepotReasons["sites"][number][] = [];
  for (const site of sites) {
    const isOpen = open.has(site);
    const changed = withStatus(model, site, isOpen ? "closed" : "open");
    bySite.push({ name: model.names[site], isOpen, ...(await variant(changed, {})) });
  }
  const byCount: DepotReasons["counts"][number][] = [];
  for (const count of counts) byCount.push({ count, ...(await variant(model, { maxOpen: count }, count)) });
  return { totalCost: plan.totalCost, sites: bySite, counts: byCount };
}

/** The best plan under another choice of depots. */
export interface Variant {
  /** Null where none was found. */
  readonly totalCost: number | null;
  /** False if time ran out first. */
  readonly isProven: boolean;
  readonly open: readonly string[];
}

export interface DepotReasons {
  readonly totalCost: number;
  /** For each depot, the best plan with it closed if it is open, and open if it is closed. */
  readonly sites: readonly (Variant & { readonly name: string; readonly isOpen: boolean })[];
  /** The best plan with just so many depots open. */
  readonly counts: readonly (Variant & { readonly count: number })[];
}
