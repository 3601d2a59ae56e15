import type { Shipment } from "../../solver/plan";
import { formatNumber } from "../../solver/phrases";

export const WIDTH = 296;
export const BAR = 6;
const LABEL_SPACE = 78;
/** Beyond this many sites in a column, the smallest are drawn as one. */
const MOST_PER_COLUMN = 9;
/** Every site gets room for its two lines of text, however little it moves. */
const LEAST_SLOT = 28;
const GAP = 4;
const TALLEST_COLUMN = 150;

export interface FlowNode {
  readonly name: string;
  /** 0 for sources, 1 for hubs, 2 for destinations. */
  readonly column: number;
  quantity: number;
  x: number;
  y: number;
  height: number;
}

export interface Band {
  readonly from: FlowNode;
  readonly to: FlowNode;
  quantity: number;
  /** An SVG outline. */
  path: string;
}

export interface FlowLayout {
  readonly nodes: readonly FlowNode[];
  readonly bands: readonly Band[];
  readonly height: number;
}

/** Sites in columns, joined by bands as wide as their loads. Lanes between two hubs are left out. */
export function layOutFlows(names: readonly string[], shipments: readonly Shipment[]): FlowLayout {
  const [sent, received] = [new Map<number, number>(), new Map<number, number>()];
  for (const { from, to, quantity } of shipments) {
    sent.set(from, (sent.get(from) ?? 0) + quantity);
    received.set(to, (received.get(to) ?? 0) + quantity);
  }
  const load = (site: number): number => Math.max(sent.get(site) ?? 0, received.get(site) ?? 0);
  const sites = [...new Set([...sent.keys(), ...received.keys()])].sort((a, b) => a - b);
  const nodeOf = new Map<number, FlowNode>();
  const columns = [0, 1, 2].map((column) => {
    const members = sites.filter((site) => (!received.has(site) ? 0 : sent.has(site) ? 1 : 2) === column);
    const largest = new Set(
      [...members]
        .sort((a, b) => load(b) - load(a))
        .slice(0, members.length > MOST_PER_COLUMN ? MOST_PER_COLUMN - 1 : undefined),
    );
    const newNode = (name: string): FlowNode => ({ name, column, quantity: 0, x: 0, y: 0, height: 0 });
    const rest = newNode(`${formatNumber(members.length - largest.size)} others`);
    for (const site of members)
      nodeOf.set(site, largest.has(site) ? newNode(names[site]) : rest).get(site)!.quantity += load(site);
    return [
      ...members.filter((site) => largest.has(site)).map((site) => nodeOf.get(site)!),
      ...(members.length > largest.size ? [rest] : []),
    ];
  });

  const scale =
    TALLEST_COLUMN /
    Math.max(...columns.map((nodes) => nodes.reduce((sum, { quantity }) => sum + quantity, 0)), Number.MIN_VALUE);
  const slot = (node: FlowNode): number => Math.max(LEAST_SLOT, scale * node.quantity) + GAP;
  const heights = columns.map((nodes) => nodes.reduce((sum, node) => sum + slot(node), 0));
  const height = Math.max(...heights);
  columns.forEach((nodes, column) => {
    const spare = (height - heights[column]) / nodes.length;
    let y = 0;
    for (const node of nodes) {
      node.height = Math.max(1, scale * node.quantity);
      node.x = [LABEL_SPACE, (WIDTH - BAR) / 2, WIDTH - LABEL_SPACE - BAR][column];
      node.y = y + (slot(node) + spare - node.height) / 2;
      y += slot(node) + spare;
    }
  });
  return { nodes: columns.flat(), bands: joinNodes(shipments, nodeOf, scale), height };
}

function joinNodes(shipments: readonly Shipment[], nodeOf: ReadonlyMap<number, FlowNode>, scale: number): Band[] {
  const bands: Band[] = [];
  for (const shipment of shipments) {
    const [from, to] = [nodeOf.get(shipment.from)!, nodeOf.get(shipment.to)!];
    if (from.column === to.column) continue;
    const band =
      bands.find((each) => each.from === from && each.to === to) ??
      bands[bands.push({ from, to, quantity: 0, path: "" }) - 1];
    band.quantity += shipment.quantity;
  }
  const [leaving, arriving] = [new Map<FlowNode, number>(), new Map<FlowNode, number>()];
  for (const band of bands.sort((a, b) => a.from.y - b.from.y || a.to.y - b.to.y)) {
    const [start, end, width] = [
      leaving.get(band.from) ?? band.from.y,
      arriving.get(band.to) ?? band.to.y,
      scale * band.quantity,
    ];
    leaving.set(band.from, start + width);
    arriving.set(band.to, end + width);
    const [left, right, drawn] = [band.from.x + BAR, band.to.x, Math.max(0.75, width)];
    const middle = (left + right) / 2;
    band.path = `M${left},${start} C${middle},${start} ${middle},${end} ${right},${end} v${drawn} C${middle},${end + drawn} ${middle},${start + drawn} ${left},${start + drawn} Z`;
  }
  return bands;
}
