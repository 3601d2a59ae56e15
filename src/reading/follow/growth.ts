// A model grows with the rows and columns that are added at its edges.
import { type Address, formatAddress, overlapsAny, shortName, union } from "../../base/address";
import { lastOf, takeWhile } from "../../base/collections";
import { formatNumber, shorten } from "../../base/phrases";
import type { Finding } from "../../model/outcome";
import { type RangeId, rangeTitle, tableOf } from "../description";
import type { Doubt } from "../findings";
import { checkCaptions } from "./captions";
import {
  type Addresses,
  extended,
  type Fringe,
  holdsRows,
  type Neighbours,
  type ReadBlocks,
  readFringes,
  type Surveyed,
} from "./fringes";
import { findCandidates, type Newcomer, reachAt, reachOf } from "./newcomers";

const MOST_LINES_NOTED = 50;

/** New lines at one edge. */
export interface Addition {
  readonly fringe: Fringe;
  readonly lines: readonly Newcomer[];
  /** Whether the table can take them in. */
  readonly fits: boolean;
  /** Whether they may have been there all along. */
  readonly isUncertain: boolean;
}

export interface Survey {
  readonly fringes: readonly Fringe[];
  readonly additions: readonly Addition[];
  /** By range, where its headings have changed their meaning. */
  readonly recaptioned: Readonly<Record<RangeId, Doubt>>;
  /** All that is beside the ranges now. */
  readonly neighbours: Neighbours;
}

export async function survey(model: Surveyed, read: ReadBlocks): Promise<Survey> {
  const goesOn = (fringe: Fringe): boolean => {
    const known = knownAt(model, fringe.range);
    return known !== undefined && !findCandidates(model, fringe, []).some(({ key }) => known?.includes(key));
  };
  const fringes = await readFringes(model.addresses, read, goesOn);

  const { addresses } = model;
  const neighbours = Object.fromEntries(Object.keys(addresses).map((range): [RangeId, string[]] => [range, []]));
  const additions: Addition[] = [];
  for (const fringe of fringes) {
    const candidates = findCandidates(model, fringe, fringes);
    neighbours[fringe.range].push(...candidates.slice(0, MOST_LINES_NOTED).map(({ key }) => key));
    const addition = additionAmong(model, fringe, candidates);
    if (addition) additions.push(addition);
  }

  const recaptioned: Record<RangeId, Doubt> = {};
  for (const range of Object.keys(addresses)) {
    const { keys, doubt } = checkCaptions(model, range, fringes);
    neighbours[range].push(...keys);
    if (doubt) recaptioned[range] = doubt;
  }
  return { fringes, additions: withoutEchoes(additions), recaptioned, neighbours };
}

function knownAt({ neighbours }: Surveyed, range: RangeId): Neighbours[RangeId] | undefined {
  return neighbours[range.replace(/Names$/, "")];
}

function additionAmong(model: Surveyed, fringe: Fringe, candidates: readonly Newcomer[]): Addition | null {
  const known = knownAt(model, fringe.range);
  if (known === undefined) return null;
  const isEntry = reachAt(model, fringe) === "entry";
  const isNew = ({ key }: Newcomer): boolean => !known?.includes(key);
  // Sites and lanes past one that was left out are left out too. Columns count each by itself.
  const lines = isEntry ? takeWhile(candidates, isNew) : candidates.filter(isNew);
  const fits = lines.every((line) => line.fits);
  const isUncertain = known === null;
  const isWorthAsking = !isUncertain || (fits && isEntry);
  return lines.length > 0 && isWorthAsking ? { fringe, lines, fits, isUncertain } : null;
}

/** A new plant stands beside the row of demands too, and is no stranger for that. */
function withoutEchoes(additions: readonly Addition[]): Addition[] {
  const claimed = additions.flatMap(({ fits, lines }) => (fits ? lines.map(({ line }) => line.address) : []));
  return additions.filter(({ fits, lines: [{ line }] }, index) => {
    const asked = additions.slice(0, index).map(({ lines }) => lines[0].line.address);
    return fits || !overlapsAny(line.address, [...claimed, ...asked]);
  });
}

/** The new addresses of the ranges that take in these lines. */
export function grownBy(model: Surveyed, additions: readonly Addition[]): Record<RangeId, Address> {
  const grown: Record<RangeId, Address> = {};
  for (const { fringe, lines } of additions) {
    const { range, edge } = fringe;
    const table = tableOf(model, range);
    const count = fringe.lines.indexOf(lastOf(lines).line) + 1;
    const namesIn = table?.kind === "sites" && reachOf(table, fringe) === "entry" ? table.namesIn : undefined;
    for (const id of namesIn ? [range, namesIn] : [range])
      grown[id] = extended(grown[id] ?? model.addresses[id], edge, count);
  }
  return grown;
}

/** "A5:E5 (Graz)", and where that is. */
function pointAt({ lines, fringe }: Addition): Required<Finding> {
  const [{ line, label }] = lines;
  const address = { ...union(line.address, lastOf(lines).line.address), sheet: line.address.sheet };
  const kind = holdsRows(fringe.edge) ? "rows" : "columns";
  const what = lines.length > 1 ? `${formatNumber(lines.length)} ${kind}` : shorten(label, 40);
  return { message: what ? `${shortName(address)} (${what})` : shortName(address), address };
}

export function describeGrowth(additions: readonly Addition[], grown: Addresses): Finding {
  if (additions.length > 0) {
    const [first, ...rest] = additions.map(pointAt);
    return { ...first, message: `Added to the model: ${[first, ...rest].map(({ message }) => message).join(", ")}.` };
  }
  const [[range, address]] = Object.entries(grown);
  return {
    address,
    message: `The ${rangeTitle(range).toLowerCase()} range is now ${formatAddress(address)}, to match the costs.`,
  };
}

/** `grown` are the ranges that would take the addition in. */
export function doubtAddition(addition: Addition, grown: Addresses | null): Doubt {
  const { message, address } = pointAt(addition);
  const beside = `beside the ${rangeTitle(addition.fringe.range).toLowerCase()}`;
  const stands = addition.isUncertain ? beside : `new ${beside}`;
  const mend = grown ? "Should it be?" : "To use it, find the model again or widen the range.";
  return {
    kind: "unused",
    cause: "newLines",
    subject: addition.lines[0].key,
    address,
    message: `${message} is ${stands}, and is not in the model. ${mend}`,
    readings: grown ? [{ title: "Add it to the model", widened: grown }] : undefined,
  };
}
