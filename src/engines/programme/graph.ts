// Sees whether a programme's rows are the balances of a network, however they were written.
import { drained, getOrAdd } from "../../base/collections";
import { noNegativeZero } from "../../base/decimals";
import { type Flat, quotient } from "./flat";

/** A row that holds a site's outflow less its inflow between two limits. */
export interface Balance {
  readonly row: number;
  readonly lower: number;
  readonly upper: number;
  /** The most that may pass through. */
  readonly throughput: number;
  /** Sites that lanes join have the same. Each such part could as well run the other way. */
  readonly part: number;
}

export interface Graph {
  readonly sites: readonly Balance[];
  /** By variable, the site that it leaves and the one that it reaches. -1 for a variable that is in no row. */
  readonly tails: Int32Array;
  readonly heads: Int32Array;
}

/** A row scaled so that its coefficients are 1 or -1. */
interface UnitRow {
  readonly row: number;
  /** The variables with 1, and those with -1, in order. The lowest of all has 1. */
  readonly plus: Int32Array;
  readonly minus: Int32Array;
  lower: number;
  upper: number;
  throughput: number;
}

export function findGraph(flat: Flat): Graph | null {
  const rows: UnitRow[] = [];
  for (let row = 0; row < flat.rows.lower.length; row++) {
    const unitRow = toUnitRow(flat, row);
    if (!unitRow) return null;
    rows.push(unitRow);
  }
  return rows.length > 1 ? connect(foldThroughputs(mergeTwins(rows)), flat.cost.length) : null;
}

function inOrder(variables: Int32Array): Int32Array {
  for (let place = 1; place < variables.length; place++)
    if (variables[place - 1] > variables[place]) return variables.sort();
  return variables;
}

function toUnitRow({ rows }: Flat, row: number): UnitRow | null {
  const start = rows.starts[row];
  const length = rows.starts[row + 1] - start;
  const size = Math.abs(rows.coefficients[start]);
  const both = new Int32Array(length);
  let positives = 0;
  let negatives = 0;
  for (let term = start; term < start + length; term++) {
    if (rows.coefficients[term] === size) both[positives++] = rows.variables[term];
    else if (rows.coefficients[term] === -size) both[length - ++negatives] = rows.variables[term];
    else return null;
  }
  const plus = inOrder(both.subarray(0, positives));
  const minus = inOrder(both.subarray(positives));
  const lower = quotient(rows.lower[row], size);
  const upper = quotient(rows.upper[row], size);
  if (negatives === 0 || plus[0] < minus[0]) return { row, plus, minus, lower, upper, throughput: Infinity };
  return { row, plus: minus, minus: plus, lower: -upper, upper: -lower, throughput: Infinity };
}

function isSame(a: Int32Array, b: Int32Array): boolean {
  return a.length === b.length && a.every((variable, place) => variable === b[place]);
}

function keyOf(variables: Int32Array): string {
  return `${variables.length} ${variables[0]} ${variables[1]} ${variables.at(-1)}`;
}

/** A floor and a ceiling on the same sum are one row. */
function mergeTwins(rows: readonly UnitRow[]): UnitRow[] {
  const seen = new Map<string, UnitRow[]>();
  return rows.filter((row) => {
    const key = `${keyOf(row.plus)} ${keyOf(row.minus)}`;
    const twin = seen.get(key)?.find(({ plus, minus }) => isSame(plus, row.plus) && isSame(minus, row.minus));
    if (!twin) {
      getOrAdd(seen, key, () => []).push(row);
      return true;
    }
    twin.lower = Math.max(twin.lower, row.lower);
    twin.upper = Math.min(twin.upper, row.upper);
    return false;
  });
}

/** A ceiling on all that reaches a hub, or on all that leaves it, is the hub's throughput. */
function foldThroughputs(rows: readonly UnitRow[]): UnitRow[] {
  const sides = new Map<string, { hub: UnitRow; variables: Int32Array }[]>();
  for (const hub of rows.filter(({ minus, lower, upper }) => minus.length > 0 && lower === 0 && upper === 0))
    for (const variables of [hub.plus, hub.minus]) getOrAdd(sides, keyOf(variables), () => []).push({ hub, variables });
  return rows.filter(({ plus, minus, lower, upper }) => {
    if (minus.length > 0 || lower > 0 || upper < 0) return true;
    const hub = sides.get(keyOf(plus))?.find(({ variables }) => isSame(variables, plus))?.hub;
    if (hub) hub.throughput = Math.min(hub.throughput, upper);
    return !hub;
  });
}

/** Gives each row the sign that makes every variable leave one site and reach another. Null if there is none. */
function connect(rows: readonly UnitRow[], count: number): Graph | null {
  // By variable, the two rows that it is in, counted from 1 and negative where its coefficient is.
  const firsts = new Int32Array(count);
  const seconds = new Int32Array(count);
  /** False if one of the variables is in two rows already. */
  const enter = (variables: Int32Array, entry: number): boolean => {
    for (let place = 0; place < variables.length; place++) {
      const variable = variables[place];
      if (firsts[variable] === 0) firsts[variable] = entry;
      else if (seconds[variable] === 0) seconds[variable] = entry;
      else return false;
    }
    return true;
  };
  if (!rows.every(({ plus, minus }, site) => enter(plus, site + 1) && enter(minus, -site - 1))) return null;

  const signs = new Int8Array(rows.length);
  const parts = new Int32Array(rows.length);
  const tails = new Int32Array(count).fill(-1);
  const heads = new Int32Array(count).fill(-1);
  const waiting: number[] = [];
  /** These variables leave the site (1) or reach it (-1), which settles the signs of their other rows. */
  const follow = (site: number, variables: Int32Array, direction: number): boolean => {
    const ends = direction > 0 ? tails : heads;
    for (let place = 0; place < variables.length; place++) {
      const variable = variables[place];
      const entry = Math.abs(firsts[variable]) === site + 1 ? seconds[variable] : firsts[variable];
      const other = Math.abs(entry) - 1;
      const sign = entry > 0 ? -direction : direction;
      if (entry === 0 || signs[other] === -sign) return false;
      if (signs[other] === 0) waiting.push(other);
      signs[other] = sign;
      ends[variable] = site;
    }
    return true;
  };
  for (let root = 0; root < rows.length; root++) {
    if (signs[root] !== 0) continue;
    signs[root] = 1;
    waiting.push(root);
    for (const site of drained(waiting)) {
      parts[site] = root;
      if (!follow(site, rows[site].plus, signs[site]) || !follow(site, rows[site].minus, -signs[site])) return null;
    }
  }
  const sites = rows.map(({ row, lower, upper, throughput }, site) => {
    const balance = { row, lower, upper, throughput, part: parts[site] };
    return signs[site] > 0 ? balance : turned(balance);
  });
  return { sites, tails, heads };
}

function turned(balance: Balance): Balance {
  return { ...balance, lower: noNegativeZero(-balance.upper), upper: noNegativeZero(-balance.lower) };
}

/** The same graph, with the lanes of these parts running the other way. */
export function reversed({ sites, tails, heads }: Graph, parts: ReadonlySet<number>): Graph {
  const isTurned = (variable: number): boolean => tails[variable] >= 0 && parts.has(sites[tails[variable]].part);
  return {
    sites: sites.map((site) => (parts.has(site.part) ? turned(site) : site)),
    tails: tails.map((tail, variable) => (isTurned(variable) ? heads[variable] : tail)),
    heads: heads.map((head, variable) => (isTurned(variable) ? tails[variable] : head)),
  };
}
