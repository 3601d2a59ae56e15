// How much could move: questions that the check answers with a maximum flow of its own.
import { getOrAdd } from "../../base/collections";
import { cleanSum, snap } from "../../base/decimals";
import { laneFrom, laneTo, type Model, NO_LANE, type Terminal } from "../model";
import { countProducts, type Ledger } from "./ledger";

const START = 0;
const END = 1;

/** Dinic's algorithm, from the node START to the node END. Arc `a ^ 1` undoes arc `a`. */
class MaximumFlow {
  private readonly heads: number[] = [];
  private readonly rooms: number[] = [];
  /** By node, the arcs that leave it. */
  private readonly leaving: number[][] = [[], []];

  addNode(): number {
    return this.leaving.push([]) - 1;
  }

  addArc(tail: number, head: number, room: number): void {
    this.leaving[tail].push(this.heads.length);
    this.leaving[head].push(this.heads.length + 1);
    this.heads.push(head, tail);
    this.rooms.push(room, 0);
  }

  solve(): number {
    const pushes: number[] = [];
    for (let levels = this.levels(); levels[END] > 0; levels = this.levels()) {
      const nextArcs = new Int32Array(levels.length);
      const push = (): number => this.push(START, Infinity, levels, nextArcs);
      for (let pushed = push(); pushed > 0; pushed = push()) pushes.push(pushed);
    }
    return cleanSum(pushes);
  }

  /** By node, how many arcs with room lie between the start and it, or -1. */
  private levels(): Int32Array {
    const levels = new Int32Array(this.leaving.length).fill(-1);
    levels[START] = 0;
    const queue = [START];
    for (const node of queue) {
      for (const arc of this.leaving[node]) {
        if (this.rooms[arc] <= 0 || levels[this.heads[arc]] >= 0) continue;
        levels[this.heads[arc]] = levels[node] + 1;
        queue.push(this.heads[arc]);
      }
    }
    return levels;
  }

  /** Sends up to `most` along one path to the end, and gives how much that was. */
  private push(node: number, most: number, levels: Int32Array, nextArcs: Int32Array): number {
    if (node === END) return most;
    for (; nextArcs[node] < this.leaving[node].length; nextArcs[node]++) {
      const arc = this.leaving[node][nextArcs[node]];
      if (this.rooms[arc] <= 0 || levels[this.heads[arc]] !== levels[node] + 1) continue;
      const pushed = this.push(this.heads[arc], Math.min(most, this.rooms[arc]), levels, nextArcs);
      if (pushed === 0) continue;
      this.rooms[arc] -= pushed;
      this.rooms[arc ^ 1] += pushed;
      return pushed;
    }
    return 0;
  }
}

/** The total demand, and the most of it that the supply could meet if lanes were no obstacle. */
export function matchProducts(model: Model): { matched: number; demanded: number } {
  const flow = new MaximumFlow();
  const productNodes = Array.from({ length: countProducts(model) }, () => flow.addNode());
  /** Joins each site to an end of the flow and to the products, and gives the total of the sites' figures. */
  const addSites = (terminals: readonly Terminal[], end: number): number => {
    const join = (outer: number, inner: number, room: number): void =>
      end === START ? flow.addArc(outer, inner, room) : flow.addArc(inner, outer, room);
    const rowsBySite = new Map<number, Terminal[]>();
    for (const terminal of terminals) getOrAdd(rowsBySite, terminal.site, () => []).push(terminal);
    const figures = [...rowsBySite.values()].map((rows) => {
      const node = flow.addNode();
      const rowFor = (product?: number): Terminal | undefined => rows.find((row) => row.product === product);
      const pooled = rowFor(undefined)?.quantity;
      const figure = pooled ?? cleanSum(rows.map(({ quantity }) => quantity));
      join(end, node, figure);
      productNodes.forEach((inner, product) => join(node, inner, rowFor(product)?.quantity ?? pooled ?? 0));
      return figure;
    });
    return cleanSum(figures);
  };
  addSites(model.sources, START);
  const demanded = addSites(model.destinations, END);
  const matched = flow.solve();
  return { matched: snap(matched, 1e-14 * matched), demanded };
}

/** Tells whether more goods could reach a site from `starts`, along lanes with room or by taking back a load. */
export function reachFrom(
  model: Model,
  { laneLoads, arriving }: Ledger,
  starts: readonly number[],
  isBelow: (value: number, limit: number, site?: number) => boolean,
): (site: number) => boolean {
  // Lanes arrive at a site's entrance, and its throughput stands between that and the site.
  const sites = model.names.length;
  const entranceOf = (site: number): number => sites + site;
  const nextNodes = Array.from({ length: 2 * sites }, (): number[] => []);
  const throughputs = new Map(model.hubs.map(({ site, throughput }) => [site, throughput]));
  for (let site = 0; site < sites; site++) {
    if (isBelow(arriving[site], throughputs.get(site) ?? Infinity, site)) nextNodes[entranceOf(site)].push(site);
    nextNodes[site].push(entranceOf(site));
  }
  let used = 0;
  for (let lane = 0; lane < model.cost.length; lane++) {
    const load = laneLoads[used]?.lane === lane ? laneLoads[used++].quantity : 0;
    if (model.cost[lane] === NO_LANE) continue;
    const from = laneFrom(model, lane);
    const entrance = entranceOf(laneTo(model, lane));
    if (isBelow(load, model.capacity?.[lane] ?? Infinity)) nextNodes[from].push(entrance);
    if (load > 0 && isBelow(model.minimum?.[lane] ?? 0, load)) nextNodes[entrance].push(from);
  }
  const reached = new Set(starts);
  for (const node of reached) for (const next of nextNodes[node]) reached.add(next);
  return (site) => reached.has(site);
}
