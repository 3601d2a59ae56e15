import { total } from "../../base/decimals";
import { hasSiteMinimums, type Model, NO_LANE, type Terminal } from "../../model/model";
import { UNLIMITED } from "../../model/rules";
import { type Amounts, toUnits } from "./amounts";
import { headOf, type Network, tailOf } from "./network";

/** Where each kind of arc starts. */
export interface ArcLayout {
  readonly firstHubArc: number;
  readonly firstUnusedArc: number;
  readonly firstUnmetArc: number;
  readonly firstExtraArc: number;
}

/** The units by which the sources, and the destinations, miss figures that are not ceilings. */
export interface Shortfall {
  readonly unused: number;
  readonly unmet: number;
}

/** How much ships: "all" that the rules ask for, that less a shortfall, or "any" amount that the costs favour. */
type Volume = "all" | "any" | Shortfall;

/** The nodes where the arcs of unused supply, unmet demand and extra amounts end. */
interface SlackNodes {
  readonly unused: number;
  readonly unmet: number;
  readonly extra: number;
}

export function arcLayout({ cost, hubs, sources, destinations }: Model): ArcLayout {
  const firstUnusedArc = cost.length + hubs.length;
  const firstUnmetArc = firstUnusedArc + sources.length;
  return {
    firstHubArc: cost.length,
    firstUnusedArc,
    firstUnmetArc,
    firstExtraArc: firstUnmetArc + destinations.length,
  };
}

/**
 * A model as a network. Node i is site i and arc i is lane i, carrying what exceeds the lane's minimum.
 * After the lanes come an arc for each hub's limit, each source's unused supply and each destination's
 * unmet demand. If any site has no ceiling, each source and then each destination has one more, for what
 * it moves beyond its figure. It is a class because a solve is measurably slower with an object literal.
 */
export class ModelNetwork implements Network, ArcLayout {
  readonly balance: Float64Array;
  readonly rows: number;
  readonly columns: number;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly cost: Float64Array;
  readonly capacity: Float64Array | null;
  readonly firstHubArc: number;
  readonly firstUnusedArc: number;
  readonly firstUnmetArc: number;
  readonly firstExtraArc: number;
  /** By site, the node where its lanes arrive: the site itself, unless a limit stands between. */
  readonly entrance: Int32Array;
  /** Takes in unused supply and gives out unmet demand, and does the reverse for extra amounts. */
  readonly slackNode: number;

  /** Makes room for the arcs, which `buildNetwork` then fills. */
  constructor(model: Model, sign: number, slack: SlackNodes, anyOpen: boolean) {
    const { sources, destinations } = model;
    const layout = arcLayout(model);
    const arcCount = layout.firstExtraArc + (anyOpen ? sources.length + destinations.length : 0);
    const isLimited = model.ends !== null || model.capacity !== null || hasSiteMinimums(model);
    this.balance = new Float64Array(Math.max(slack.unmet, slack.extra) + 1);
    this.rows = model.ends ? 0 : sources.length;
    this.columns = model.ends ? 0 : destinations.length;
    this.tail = new Int32Array(arcCount - this.rows * this.columns);
    this.head = new Int32Array(this.tail.length);
    this.cost = arcCosts(model.cost, arcCount, sign);
    this.capacity = isLimited ? new Float64Array(arcCount).fill(Infinity) : null;
    this.firstHubArc = layout.firstHubArc;
    this.firstUnusedArc = layout.firstUnusedArc;
    this.firstUnmetArc = layout.firstUnmetArc;
    this.firstExtraArc = layout.firstExtraArc;
    this.entrance = countUpTo(model.names.length);
    this.slackNode = slack.unused;
  }
}

export function buildNetwork(model: Model, amounts: Amounts, sign: number, volume: Volume = "all"): ModelNetwork {
  const anyOpen = amounts.open.supply.includes(true) || amounts.open.demand.includes(true);
  const slack = slackNodes(model.names.length + model.hubs.length, amounts, volume);
  const network = new ModelNetwork(model, sign, slack, anyOpen);
  addHubs(network, model, amounts);
  addLaneEnds(network, model);
  addTerminals(network, model, amounts, slack, volume);
  addLaneLimits(network, model, amounts);
  if (anyOpen) addOpenEnds(network, model, amounts, slack.extra);
  return network;
}

function addHubs(network: ModelNetwork, { hubs, names }: Model, amounts: Amounts): void {
  hubs.forEach(({ site, throughput }, hub) => {
    network.entrance[site] = names.length + hub;
    setArc(network, network.firstHubArc + hub, network.entrance[site], site, 0, toUnits(amounts, throughput));
  });
}

function addLaneEnds({ tail, head, entrance }: ModelNetwork, { ends, hubs }: Model): void {
  if (!ends) return;
  tail.set(ends.from);
  head.set(hubs.length > 0 ? ends.to.map((site) => entrance[site]) : ends.to);
}

function countUpTo(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let index = 0; index < count; index++) numbers[index] = index;
  return numbers;
}

/** A fixed shortfall must not cancel against anything else, so it has a node to itself. */
function slackNodes(first: number, { rules }: Amounts, volume: Volume): SlackNodes {
  if (typeof volume === "string") return { unused: first, unmet: first, extra: first };
  const own = { unused: first, unmet: first + 1 };
  if (rules.ship === "atmost") return { ...own, extra: own.unused };
  if (rules.receive === "atmost") return { ...own, extra: own.unmet };
  return { ...own, extra: first + 2 };
}

function setArc(network: Network, arc: number, tail: number, head: number, cost: number, capacity: number): void {
  const listed = arc - network.rows * network.columns;
  network.tail[listed] = tail;
  network.head[listed] = head;
  network.cost[arc] = cost;
  if (network.capacity) network.capacity[arc] = capacity;
}

function addTerminals(network: ModelNetwork, model: Model, amounts: Amounts, slack: SlackNodes, volume: Volume): void {
  const { balance, firstUnusedArc, firstUnmetArc } = network;
  const { supply, demand, rules, open } = amounts;
  const leeway = (units: number, { minimum }: Terminal): number => Math.max(0, units - toUnits(amounts, minimum));
  // An unlimited site is counted up from its minimum, so it has nothing to leave out.
  const mayFallShort = (isCeiling: boolean, isOpen: boolean): boolean => (isCeiling ? !isOpen : volume !== "all");
  model.sources.forEach((source, index) => {
    // Charging for each unit shipped is the same as refunding each unit unused.
    const cost = mayFallShort(rules.ship === "atmost", open.supply[index]) ? -source.unitCost : NO_LANE;
    setArc(network, firstUnusedArc + index, source.site, slack.unused, cost, leeway(supply[index], source));
    balance[source.site] += supply[index];
  });
  model.destinations.forEach((destination, index) => {
    const cost = mayFallShort(rules.receive === "atmost", open.demand[index]) ? destination.penalty : NO_LANE;
    setArc(network, firstUnmetArc + index, slack.unmet, destination.site, cost, leeway(demand[index], destination));
    balance[destination.site] -= demand[index];
  });
  const { unused, unmet } = typeof volume === "string" ? { unused: 0, unmet: 0 } : volume;
  balance[slack.unused] -= unused;
  balance[slack.unmet] += unmet;
  balance[slack.extra] += total(demand) - unmet - (total(supply) - unused);
}

function addOpenEnds(network: ModelNetwork, model: Model, { open, rules }: Amounts, extraNode: number): void {
  let arc = network.firstExtraArc;
  model.sources.forEach(({ site, unitCost }, index) => {
    setArc(network, arc++, extraNode, site, open.supply[index] ? unitCost : NO_LANE, Infinity);
  });
  model.destinations.forEach(({ site, penalty }, index) => {
    // Below an unlimited demand each unit spares its penalty. Above a floor there is none to spare.
    const cost = rules.receive === "atmost" ? -penalty : 0;
    setArc(network, arc++, site, extraNode, open.demand[index] ? cost : NO_LANE, Infinity);
  });
  // No total holds the flow back now, so a capacity of 1e30 would be filled.
  network.capacity?.forEach((units, each, capacity) => {
    if (units >= UNLIMITED) capacity[each] = Infinity;
  });
}

/**
 * The lanes' costs to minimise, with room after them. Where `newCosts` left that room the memory is
 * shared, so a model's newer network overwrites the later arcs of its older one.
 */
function arcCosts(laneCosts: Float64Array, arcCount: number, sign: number): Float64Array {
  const { buffer, byteOffset, BYTES_PER_ELEMENT } = laneCosts;
  if (sign > 0 && byteOffset === 0 && buffer.byteLength >= arcCount * BYTES_PER_ELEMENT)
    return new Float64Array(buffer, 0, arcCount);
  const cost = new Float64Array(arcCount);
  for (let lane = 0; lane < laneCosts.length; lane++)
    cost[lane] = laneCosts[lane] === NO_LANE ? NO_LANE : sign * laneCosts[lane];
  return cost;
}

function countLimits(limits: Float64Array, amounts: Amounts, units: Float64Array): void {
  for (let lane = 0; lane < limits.length; lane++) {
    if (limits[lane] !== Infinity) units[lane] = toUnits(amounts, limits[lane]);
  }
}

function addLaneLimits(network: ModelNetwork, model: Model, amounts: Amounts): void {
  const { capacity, balance } = network;
  if (capacity && model.capacity) countLimits(model.capacity, amounts, capacity);
  model.minimum?.forEach((minimum, lane) => {
    const units = toUnits(amounts, minimum);
    balance[tailOf(network, lane)] -= units;
    balance[headOf(network, lane)] += units;
    if (capacity) capacity[lane] -= units;
  });
}
