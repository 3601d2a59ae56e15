// Which sites the picture of flows draws, in which column, and which of them it draws as one.
import { getOrAdd } from "../../base/collections";
import { cleanSum } from "../../base/decimals";
import { formatNumber } from "../../base/phrases";
import type { Shipment } from "../../model/plan";
import type { PicturedSite } from "./sites";

export const Column = { senders: 0, hubs: 1, receivers: 2 } as const;

/** Beyond this many sites in a column, some are drawn as one. */
const MOST_PER_COLUMN = 16;

export interface FlowNode {
  readonly column: number;
  readonly sites: readonly PicturedSite[];
  readonly label: string;
  /** In full. */
  readonly name: string;
  /** On the lanes that are drawn. */
  readonly quantity: number;
}

/** The nodes of the senders, the hubs and the receivers of these lanes. A site that is `kept` is never in a group. */
export function flowNodes(
  sites: readonly PicturedSite[],
  lanes: readonly Shipment[],
  kept?: PicturedSite,
): FlowNode[][] {
  const leaving = groupBy(lanes, ({ from }) => from);
  const arriving = groupBy(lanes, ({ to }) => to);
  const total = (own: readonly Shipment[] = []): number => cleanSum(own.map(({ quantity }) => quantity));
  const columns: FlowNode[][] = [[], [], []];
  for (const site of sites) {
    const sent = total(leaving.get(site.index));
    const received = total(arriving.get(site.index));
    if (sent === 0 && received === 0) continue;
    const column = columnOf(sent, received);
    const { label, name } = site;
    columns[column].push({ column, sites: [site], label, name, quantity: Math.max(sent, received) });
  }
  const senders = withSmallestJoined(columns[Column.senders], kept);
  const hubs = withSmallestJoined(columns[Column.hubs], kept);
  const nodeOf = new Map([...senders, ...hubs].flatMap((node) => node.sites.map(({ index }) => [index, node])));
  const mainSupplier = ({ sites: [site] }: FlowNode): FlowNode => {
    const { from } = largestOf(arriving.get(site.index)!);
    return nodeOf.get(from)!;
  };
  const receivers = columns[Column.receivers];
  const suppliers = new Set(receivers.map(mainSupplier));
  // One group of all the receivers would show nothing new.
  const byWhoServes = receivers.length > MOST_PER_COLUMN && suppliers.size > 1;
  return [senders, hubs, byWhoServes ? joinedBy(receivers, mainSupplier) : withSmallestJoined(receivers, kept)];
}

function largestOf(lanes: readonly Shipment[]): Shipment {
  return lanes.reduce((most, lane) => (lane.quantity > most.quantity ? lane : most));
}

function columnOf(sent: number, received: number): number {
  if (received === 0) return Column.senders;
  return sent === 0 ? Column.receivers : Column.hubs;
}

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) getOrAdd(groups, keyOf(item), () => []).push(item);
  return groups;
}

function join(nodes: readonly FlowNode[], label: string, name: string): FlowNode {
  const quantity = cleanSum(nodes.map((node) => node.quantity));
  return { column: nodes[0].column, sites: nodes.flatMap(({ sites }) => sites), label, name, quantity };
}

function withSmallestJoined(nodes: readonly FlowNode[], kept: PicturedSite | undefined): FlowNode[] {
  if (nodes.length <= MOST_PER_COLUMN) return [...nodes];
  const weight = ({ sites, quantity }: FlowNode): number => (sites[0] === kept ? Infinity : quantity);
  const smallest = new Set([...nodes].sort((a, b) => weight(b) - weight(a)).slice(MOST_PER_COLUMN - 1));
  const count = formatNumber(smallest.size);
  return [
    ...nodes.filter((node) => !smallest.has(node)),
    join([...smallest], `${count} others`, `The ${count} smallest sites`),
  ];
}

function joinedBy(nodes: readonly FlowNode[], supplierOf: (node: FlowNode) => FlowNode): FlowNode[] {
  return [...groupBy(nodes, supplierOf)].map(([supplier, served]) => {
    if (served.length === 1) return served[0];
    const label = `${formatNumber(served.length)} sites`;
    return join(served, label, `${label} served mainly by ${supplier.label}`);
  });
}
