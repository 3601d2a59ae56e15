// Products and groups: names that lanes, sites and limits share.
import { cleanSum } from "../base/decimals";
import { shorten } from "../base/phrases";
import { hubSites, type LaneTags, type Model, type Terminal } from "./model";

/** Numbers names as they are met. */
export class Tags {
  readonly names: string[] = [];
  private readonly places: Map<string, number> = new Map();

  /** Names with the same key are one. */
  constructor(private readonly keyOf: (name: string) => string = String) {}

  /** Undefined for no name. */
  add(name: string): number | undefined {
    if (name !== "" && this.find(name) === undefined) {
      this.places.set(this.keyOf(name), this.names.length);
      this.names.push(name);
    }
    return this.find(name);
  }

  find(name: string): number | undefined {
    return name === "" ? undefined : this.places.get(this.keyOf(name));
  }

  /**
   * By lane, its name's place or −1. Null if no lane has a name. Only the lanes `among` are asked, if those are given.
   */
  ofLanes(count: number, nameOf: (lane: number) => string, among?: readonly number[]): Int32Array | null {
    let places: Int32Array | null = null;
    for (let at = 0; at < (among?.length ?? count); at++) {
      const lane = among ? among[at] : at;
      const place = this.add(nameOf(lane));
      if (place === undefined) continue;
      places ??= new Int32Array(count).fill(-1);
      places[lane] = place;
    }
    return places;
  }
}

/** "Tea by Rail from Reno to Erie". */
export function limitName(from: string, to: string, product: string, group: string): string {
  const parts = [
    [" by ", group],
    [" from ", from],
    [" to ", to],
  ].map(([word, name]) => name && word + shorten(name));
  if (product) return shorten(product) + parts.join("");
  return group ? shorten(group) + parts.slice(1).join("") : `all lanes${parts.join("")}`;
}

/** Whether telling the products apart can change a plan. It cannot if only one table names them, each site once. */
function productsMatter(model: Model, products: LaneTags): boolean {
  const { sources, destinations, limits = [] } = model;
  const sides = [sources, destinations];
  if (sides.some((side) => new Set(side.map(({ site }) => site)).size < side.length)) return true;
  const tables = [...sides, limits].filter((rows) => rows.some(({ product }) => product !== undefined));
  const onLanes = products.ofLane !== null;
  if (products.names.length <= 1) return false;
  if (!onLanes) return tables.length > 1;
  return tables.length > 0 || hubSites(model).length > 0;
}

/** The model without the names that make no difference to it. */
export function withoutIdleTags(model: Model): Model {
  const { products, groups, ...rest } = model;
  const grouped = model.limits ? { ...rest, groups } : rest;
  if (!products || products.names.length === 0) return grouped;
  if (productsMatter(model, products)) return { ...grouped, products };
  const plain = <Row extends Pick<Terminal, "product">>(row: Row): Row => ({ ...row, product: undefined });
  return {
    ...grouped,
    sources: model.sources.map(plain),
    destinations: model.destinations.map(plain),
    limits: model.limits?.map(plain),
  };
}

/** Adds up an amount by row. A site's figure for all products together already holds those for each. */
export function sumOverSites(terminals: readonly Terminal[], amounts: readonly number[]): number {
  if (terminals.every(({ product }) => product === undefined)) return cleanSum(amounts);
  const pooled = new Set(terminals.filter(({ product }) => product === undefined).map(({ site }) => site));
  return cleanSum(amounts.filter((_, row) => terminals[row].product === undefined || !pooled.has(terminals[row].site)));
}

/** "Reno", or "Reno (Tea)". */
export function terminalName(
  { names, products }: Pick<Model, "names" | "products">,
  { site, product }: Terminal,
): string {
  if (product === undefined || !products) return names[site];
  return `${names[site]} (${shorten(products.names[product])})`;
}
