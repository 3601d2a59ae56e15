// What stands just outside a model's ranges.
import { type Address, heightOf, overlapsAny, SHEET_COLUMNS, SHEET_ROWS, widthOf } from "../../base/address";
import { type Cell, type Inputs, isBlank, transpose } from "../cells/cells";
import type { RangeId, TableDescription } from "../description";

const EDGES = ["top", "bottom", "left", "right"] as const;
export type Edge = (typeof EDGES)[number];

/** This much of a line is enough to tell what it is. */
const MOST_CELLS_OF_A_LINE = 200;
const FIRST_DEPTH = 8;
const DEEPENING = 16;

export type Addresses = Readonly<Record<RangeId, Address>>;
export type ReadBlocks = (addresses: readonly Address[]) => Promise<Cell[][][]>;

/** By range, the lines that stood beside it and were not meant. Null where that was never noted. Saved models store this. */
export type Neighbours = Readonly<Record<RangeId, readonly string[] | null>>;

/** A model whose edges are looked at. */
export interface Surveyed {
  readonly addresses: Addresses;
  readonly inputs: Inputs;
  readonly tables: readonly TableDescription[];
  /** A range that is not listed has just been chosen, so all that is beside it was left out on purpose. */
  readonly neighbours: Neighbours;
}

/** A row or a column beside a range. */
export interface FringeLine {
  readonly address: Address;
  /** The cell before its first, where a heading would stand. */
  readonly head: Cell;
  readonly cells: readonly Cell[];
}

/** The lines beyond one edge, nearest first, up to an empty one or another range of the model. */
export interface Fringe {
  readonly range: RangeId;
  readonly edge: Edge;
  readonly lines: readonly FringeLine[];
}

export function holdsRows(edge: Edge): boolean {
  return edge === "top" || edge === "bottom";
}

export function isLeading(edge: Edge): boolean {
  return edge === "top" || edge === "left";
}

export function extended(address: Address, edge: Edge, count: number): Address {
  return { ...address, [edge]: address[edge] + (isLeading(edge) ? -count : count) };
}

/** The lines from the `first` to the `last` beyond an edge, counted from 1. */
function beyond(address: Address, edge: Edge, first: number, last: number): Address {
  const ends = [first, last].map((count) => extended(address, edge, count)[edge]);
  const start = Math.min(...ends);
  const end = Math.max(...ends);
  return holdsRows(edge) ? { ...address, top: start, bottom: end } : { ...address, left: start, right: end };
}

function roomBeyond(address: Address, edge: Edge): number {
  if (isLeading(edge)) return address[edge];
  return (holdsRows(edge) ? SHEET_ROWS : SHEET_COLUMNS) - 1 - address[edge];
}

/** The block to read: the start of each line, and its head. */
function blockBeyond(address: Address, edge: Edge, depth: number): Address {
  const block = beyond(address, edge, 1, depth);
  const start = holdsRows(edge) ? "left" : "top";
  const end = holdsRows(edge) ? "right" : "bottom";
  const length = Math.min(MOST_CELLS_OF_A_LINE, holdsRows(edge) ? widthOf(address) : heightOf(address));
  return { ...block, [start]: Math.max(0, block[start] - 1), [end]: block[start] + length - 1 };
}

function linesOf(addresses: Addresses, range: RangeId, edge: Edge, block: Cell[][]): FringeLine[] {
  const own = addresses[range];
  const others = Object.values(addresses).filter((other) => other !== own);
  const hasHead = (holdsRows(edge) ? own.left : own.top) > 0;
  const all = holdsRows(edge) ? [...block] : transpose(block);
  const lines: FringeLine[] = [];
  for (const cells of isLeading(edge) ? all.reverse() : all) {
    const address = beyond(own, edge, lines.length + 1, lines.length + 1);
    if (cells.every(isBlank) || overlapsAny(address, others)) break;
    lines.push({ address, head: hasHead ? cells[0] : null, cells: hasHead ? cells.slice(1) : cells });
  }
  return lines;
}

/** Reads a few lines at every edge, and further only where `goesOn` says that the last one read still matters. */
export async function readFringes(
  addresses: Addresses,
  read: ReadBlocks,
  goesOn: (fringe: Fringe) => boolean,
): Promise<Fringe[]> {
  const fringes: Fringe[] = [];
  let pending = Object.keys(addresses)
    .flatMap((range) => EDGES.map((edge) => ({ range, edge, room: roomBeyond(addresses[range], edge) })))
    .filter(({ room }) => room > 0);
  for (let depth = FIRST_DEPTH; pending.length > 0; depth *= DEEPENING) {
    const blocks = await read(
      pending.map(({ range, edge, room }) => blockBeyond(addresses[range], edge, Math.min(depth, room))),
    );
    pending = pending.filter(({ range, edge, room }, index) => {
      const fringe = { range, edge, lines: linesOf(addresses, range, edge, blocks[index]) };
      const isCut = fringe.lines.length === depth && depth < room && goesOn(fringe);
      if (!isCut) fringes.push(fringe);
      return isCut;
    });
  }
  return fringes;
}
