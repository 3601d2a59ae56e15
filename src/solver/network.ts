import { type Amounts, toUnits, total } from "./amounts";
import { type Model, NO_LANE, type Terminal } from "./model";

/** A minimum-cost flow problem in whole units. An arc that costs NO_LANE is absent. */
export interface Network {
  /** By node: what must leave it, less what must arrive. */
  readonly balance: Float64Array;
  /** The first arcs form a table, whose ends need no memory: row by row, from node row to node rows + column. */
  readonly rows: number;
  readonly columns: number;
  /** The ends of the arcs after the table. */
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly cost: Float64Array;
  /** Null when no arc has a limit. */
  readonly capacity: Float64Array | null;
}

export function tailOf({ rows, columns, tail }: Network, arc: number): number {
  return arc < rows * columns ? (arc / columns) | 0 : tail[arc - rows * columns];
}

export function headOf({ rows, columns, head }: Network, arc: number): number {
  return arc < rows * columns ? rows + (arc % columns) : head[arc - rows * columns];
}

/** Units by arc. Arcs that are left out carry nothing. */
export type Flows = Map<number, number>;

/**
 * A model as a network. Node i is site i and arc i is lane i, carrying what exceeds the lane's minimum.
 * After the lanes come an arc for each hub's limit, each source's unused supply and each destination's
 * unmet demand.
 */
export interface ModelNetwork extends Network {
  /** By site, the node where its lanes arrive: the site itself, unless a limit stands between. */
  readonly entrance: Int32Array;
  readonly firstHubArc: number;
  readonly firstUnusedArc: number;
  readonly firstUnmetArc: number;
  /** Takes in unused supply and gives out unmet demand. */
  readonly slackNode: number;
}

/**
 * How much ships. "all" is the lesser of total supply and total demand, a number is that many units fewer,
 * and "any" leaves it to the costs.
 */
export type Volume = "all" | "any" | number;

export function buildNetwork(model: Model, amounts: Amounts, sign: number, volume: Volume = "all"): ModelNetwork {
  const { sources, destinations, hubs } = model;
  const firstHubArc = model.cost.length;
  const firstUnusedArc = firstHubArc + hubs.length;
  const firstUnmetArc = firstUnusedArc + sources.length;
  const arcCount = firstUnmetArc + destinations.length;
  const slackNode = model.names.length + hubs.length;
  // With a fixed volume, unused supply must not cancel against unmet demand, so each has a node.
  const unmetNode = typeof volume === "number" ? slackNode + 1 : slackNode;
  const limited =
    model.ends !== null || model.capacity !== null || [...sources, ...destinations].some(({ minimum }) => minimum > 0);

  const [rows, columns] = model.ends ? [0, 0] : [sources.length, destinations.length];
  const network: ModelNetwork = {
    balance: new Float64Array(unmetNode + 1),
    rows,
    columns,
    tail: new Int32Array(arcCount - rows * columns),
    head: new Int32Array(arcCount - rows * columns),
    cost: arcCosts(model.cost, arcCount, sign),
    capacity: limited ? new Float64Array(arcCount).fill(Infinity) : null,
    entrance: new Int32Array(model.names.length).map((_, site) => site),
    firstHubArc,
    firstUnusedArc,
    firstUnmetArc,
    slackNode,
  };
  const setArc = (arc: number, tail: number, head: number, cost: number, capacity: number): void => {
    network.tail[arc - rows * columns] = tail;
    network.head[arc - rows * columns] = head;
    network.cost[arc] = cost;
    if (network.capacity) network.capacity[arc] = capacity;
  };
  const leeway = (units: number, { minimum }: Terminal): number => Math.max(0, units - toUnits(amounts, minimum));

  hubs.forEach(({ site, throughput }, hub) => {
    network.entrance[site] = model.names.length + hub;
    setArc(firstHubArc + hub, network.entrance[site], site, 0, toUnits(amounts, throughput));
  });
  sources.forEach((source, index) => {
    // Charging for each unit shipped is the same as refunding each unit unused.
    const cost = volume !== "all" || amounts.surplus >= 0 ? -source.rate : NO_LANE;
    setArc(firstUnusedArc + index, source.site, slackNode, cost, leeway(amounts.supply[index], source));
    network.balance[source.site] += amounts.supply[index];
  });
  destinations.forEach((destination, index) => {
    const cost = volume !== "all" || amounts.surplus < 0 ? destination.rate : NO_LANE;
    setArc(firstUnmetArc + index, unmetNode, destination.site, cost, leeway(amounts.demand[index], destination));
    network.balance[destination.site] -= amounts.demand[index];
  });
  const shipped = Math.min(total(amounts.supply), total(amounts.demand)) - (typeof volume === "number" ? volume : 0);
  network.balance[slackNode] -= total(amounts.supply) - shipped;
  network.balance[unmetNode] += total(amounts.demand) - shipped;

  if (model.ends) {
    network.tail.set(model.ends.from);
    network.head.set(model.ends.to.map((site) => network.entrance[site]));
  }
  addLaneLimits(network, model, amounts);
  return network;
}

/**
 * The lanes' costs to minimise, with room after them. Where `newCostTable` left that room the memory is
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

function addLaneLimits(network: ModelNetwork, model: Model, amounts: Amounts): void {
  const { capacity, balance } = network;
  model.capacity?.forEach((limit, lane) => {
    capacity![lane] = toUnits(amounts, limit);
  });
  model.minimum?.forEach((minimum, lane) => {
    const units = toUnits(amounts, minimum);
    balance[tailOf(network, lane)] -= units;
    balance[headOf(network, lane)] += units;
    if (capacity) capacity[lane] -= units;
  });
}
