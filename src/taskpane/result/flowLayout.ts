import { cleanSum } from "../../base/decimals";
import type { Shipment } from "../../model/plan";
import { Column, type FlowNode, groupBy } from "./flowNodes";

export const WIDTH = 296;
export const BAR = 6;
export const LABEL_SPACE = 86;
/** Every site gets room for its two lines of text, however little it moves. */
export const LABEL_HEIGHT = 26;
const GAP = 3;
const TALLEST_COLUMN = 150;
const TALLEST_MEAN_BAR = 40;
const THINNEST_BAND = 0.75;
/** How far apart the first and the last tier of hubs stand. */
const TIER_SPREAD = 48;
const X_OF_COLUMN = [LABEL_SPACE, (WIDTH - BAR) / 2, WIDTH - LABEL_SPACE - BAR];

/** Where goods pass a column: a site's bar, or a clear way between the hubs for lanes that use none. */
export interface Stop {
  readonly node?: FlowNode;
  readonly quantity: number;
  x: number;
  y: number;
  height: number;
}

export interface Band {
  readonly from: FlowNode;
  readonly to: FlowNode;
  readonly quantity: number;
  /** An SVG outline. */
  readonly path: string;
}

export interface FlowLayout {
  readonly stops: readonly Stop[];
  readonly bands: readonly Band[];
  readonly height: number;
}

interface SiteStop extends Stop {
  readonly node: FlowNode;
}

interface Route extends Omit<Band, "path"> {
  readonly stops: Stop[];
}

/** Nodes in columns, joined by bands as wide as their loads. */
export function layOutFlows(nodes: readonly FlowNode[][], lanes: readonly Shipment[]): FlowLayout {
  const bars = nodes.map((column) => column.map((node): SiteStop => ({ ...newStop(node.quantity), node })));
  const joined = routesOf(bars.flat(), lanes);
  const columns: Stop[][] = bars.map((column) => [...column]);
  addPassages(columns[Column.hubs], joined);
  const routes = joined.filter(({ from, to }) => from !== to);
  for (const column of [Column.hubs, Column.receivers]) columns[column] = untangled(columns, column, routes);
  const fullest = Math.max(...columns.map((stops) => stops.reduce((sum, { quantity }) => sum + quantity, 0)));
  const rows = Math.max(...columns.map(({ length }) => length));
  const scale = Math.min(TALLEST_COLUMN, TALLEST_MEAN_BAR * rows) / fullest;
  const height = stack(columns, scale);
  spreadTiers(columns[Column.hubs], routes);
  return { stops: columns.flat(), bands: drawBands(routes, scale), height };
}

function newStop(quantity: number): Stop {
  return { quantity, x: 0, y: 0, height: 0 };
}

/** One route for all the lanes between two bars. */
function routesOf(bars: readonly SiteStop[], lanes: readonly Shipment[]): Route[] {
  const barOfSite: number[] = [];
  for (const [at, { node }] of bars.entries()) for (const { index } of node.sites) barOfSite[index] = at;
  const pairs = groupBy(lanes, ({ from, to }) => `${barOfSite[from]} ${barOfSite[to]}`);
  return [...pairs.values()].map((own) => {
    const start = bars[barOfSite[own[0].from]];
    const end = bars[barOfSite[own[0].to]];
    const quantity = cleanSum(own.map((lane) => lane.quantity));
    return { from: start.node, to: end.node, stops: [start, end], quantity };
  });
}

/** Adds a stop among the hubs for each sender that passes them by. */
function addPassages(hubs: Stop[], routes: readonly Route[]): void {
  if (hubs.length === 0) return;
  const direct = routes.filter(({ from, to }) => from.column === Column.senders && to.column > Column.hubs);
  for (const own of groupBy(direct, ({ from }) => from).values()) {
    const passage = newStop(cleanSum(own.map(({ quantity }) => quantity)));
    hubs.push(passage);
    for (const { stops } of own) stops.splice(1, 0, passage);
  }
}

/** A column with each stop level with those that feed it. */
function untangled(columns: readonly Stop[][], column: number, routes: readonly Route[]): Stop[] {
  const rank = new Map(columns.slice(0, column).flatMap((stops) => stops.map((stop, at) => [stop, at])));
  const level = (stop: Stop): number => {
    let weighted = 0;
    let total = 0;
    for (const { stops, quantity } of routes) {
      const before = rank.get(stops[stops.indexOf(stop) - 1]);
      if (before === undefined) continue;
      weighted += before * quantity;
      total += quantity;
    }
    return total > 0 ? weighted / total : rank.size;
  };
  const levelled = columns[column].map((stop) => ({ stop, level: level(stop) }));
  return levelled.sort((a, b) => a.level - b.level).map(({ stop }) => stop);
}

/** Places the stops, and returns the height of the whole. A hub's label stands above its bar, the others' beside theirs. */
function stack(columns: readonly Stop[][], scale: number): number {
  const above = ({ node }: Stop): number => (node?.column === Column.hubs ? LABEL_HEIGHT : 0);
  const slot = (stop: Stop): number => {
    const isBeside = stop.node !== undefined && above(stop) === 0;
    return Math.max(isBeside ? LABEL_HEIGHT : 0, scale * stop.quantity) + above(stop) + GAP;
  };
  const heights = columns.map((stops) => stops.reduce((sum, stop) => sum + slot(stop), 0));
  const height = Math.max(...heights);
  columns.forEach((stops, column) => {
    const spare = (height - heights[column]) / stops.length;
    let y = 0;
    for (const stop of stops) {
      stop.height = Math.max(1, scale * stop.quantity);
      stop.x = X_OF_COLUMN[column];
      stop.y = y + (slot(stop) + spare + above(stop) - stop.height) / 2;
      y += slot(stop) + spare;
    }
  });
  return height;
}

/** Moves each hub to the right of the hubs that feed it. They keep their own rows, so their labels stay apart. */
function spreadTiers(stops: readonly Stop[], routes: readonly Route[]): void {
  const hubs = stops.filter(({ node }) => node);
  const places = routes.map((route) => route.stops.map((stop) => hubs.indexOf(stop)));
  const links = places.filter((ends) => !ends.includes(-1));
  if (links.length === 0) return;
  const tiers = hubs.map(() => 0);
  // Products can pass between two hubs in both directions, so the rounds are counted.
  for (let round = 1; round < hubs.length; round++) {
    for (const [from, to] of links) tiers[to] = Math.max(tiers[to], Math.min(round, tiers[from] + 1));
  }
  const last = Math.max(...tiers);
  for (const [at, hub] of hubs.entries()) hub.x += TIER_SPREAD * (tiers[at] / last - 0.5);
}

function drawBands(routes: readonly Route[], scale: number): Band[] {
  const nextFree = { leaving: new Map<Stop, number>(), arriving: new Map<Stop, number>() };
  const take = (side: keyof typeof nextFree, stop: Stop, width: number): number => {
    const y = nextFree[side].get(stop) ?? stop.y;
    nextFree[side].set(stop, y + width);
    return y;
  };
  const bands = routes.map((route) => ({ ...route, path: "" }));
  const legs = bands.flatMap((route) =>
    route.stops.slice(1).map((end, at) => ({ route, start: route.stops[at], end })),
  );
  const lastY = ({ stops }: Route): number => stops[stops.length - 1].y;
  legs.sort((a, b) => a.start.y - b.start.y || a.end.y - b.end.y || lastY(a.route) - lastY(b.route));
  for (const { route, start, end } of legs) {
    const width = scale * route.quantity;
    // A passage has no bar, so its two legs meet.
    const left = start.node ? start.x + BAR : start.x;
    const startY = take("leaving", start, width);
    const endY = take("arriving", end, width);
    route.path += outline(left, startY, end.x, endY, Math.max(THINNEST_BAND, width));
  }
  return bands;
}

/** A band that runs back to an earlier hub swings out of the right of one, and into the left of the other. */
function outline(left: number, start: number, right: number, end: number, width: number): string {
  const reach = right > left ? (right - left) / 2 : TIER_SPREAD;
  const out = left + reach;
  const back = right - reach;
  const top = `M${left},${start} C${out},${start} ${back},${end} ${right},${end}`;
  return `${top} v${width} C${back},${end + width} ${out},${start + width} ${left},${start + width} Z`;
}
