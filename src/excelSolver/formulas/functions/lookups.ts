// Lookups. The key and the line that is searched must be constant, and what is found may follow the changing cells.
import { Linear } from "../linear";
import { compare } from "../operators";
import { beyond } from "../refusal";
import {
  cellByCell,
  ERRORS,
  type ErrorValue,
  isErrorValue,
  type Matrix,
  type Plain,
  type Scalar,
  toConstant,
  toMatrix,
  toScalar,
  toTruth,
  type Value,
} from "../values";
import { type Call, type SheetFunctions, toWhole } from "./call";
import { cellAt, choosesByVarying, equalTo, placesMeeting } from "./criteria";
import { partOf } from "./shapes";

/** Gives the place of a key in a line, or -1. */
type Finder = (call: Call, line: Matrix, key: Plain) => number;

/** The cells of a line that are of this kind, each with its place. */
function keysOf(call: Call, line: Matrix, kind: string): [place: number, key: Plain][] {
  const length = line.used.height * line.used.width;
  call.context.budget.spendSteps(length);
  const keys: [number, Plain][] = [];
  for (let place = 0; place < length; place++) {
    const cell = cellAt(line, place);
    if (cell instanceof Linear) throw choosesByVarying(call, line, place);
    if (!isErrorValue(cell) && cell !== null && typeof cell === kind) keys.push([place, cell]);
  }
  return keys;
}

function exact(wildcards: boolean, fromEnd: boolean = false): Finder {
  return (call, line, key) => placesMeeting(call, line, equalTo(key, wildcards)).at(fromEnd ? -1 : 0) ?? -1;
}

/** The last key that does not pass the wanted one, in a line that rises (1) or falls (-1). */
function inSorted(direction: number): Finder {
  return (call, line, key) => {
    let found = -1;
    let previous: Plain | undefined;
    for (const [place, cell] of keysOf(call, line, typeof (key ?? 0))) {
      // What Excel finds in an unsorted line depends on where its search happens to land.
      if (previous !== undefined && direction * compare(previous, cell) > 0)
        throw beyond(`has ${call.name} search a line that is not sorted. Sort it, or ask for an exact match.`);
      previous = cell;
      if (direction * compare(cell, key) <= 0) found = place;
    }
    return found;
  };
}

/** The key itself, or else the next larger (1) or smaller (-1), in any order. */
function nearest(side: number, fromEnd: boolean): Finder {
  return (call, line, key) => {
    let found = -1;
    let best: Plain = null;
    for (const [place, cell] of keysOf(call, line, typeof key)) {
      if (side * compare(cell, key) < 0) continue;
      const order = found < 0 ? -1 : side * compare(cell, best);
      if (order > 0 || (order === 0 && !fromEnd)) continue;
      found = place;
      best = cell;
    }
    return found;
  };
}

/** Looks up the first argument, and gives what `take` makes of its place. */
function lookUp(
  call: Call,
  line: Value,
  finder: Finder | ErrorValue,
  take: (place: number) => Value,
  missing: () => Value = () => ERRORS.missing,
): Value {
  if (isErrorValue(line)) return line;
  if (isErrorValue(finder)) return finder;
  const keys = toMatrix(line);
  if (keys.height > 1 && keys.width > 1) return ERRORS.missing;
  return cellByCell([call.operand(0)], ([cell]) => {
    const key = toConstant(cell, `has ${call.name} look for`);
    if (isErrorValue(key)) return key;
    const place = finder(call, keys, key);
    return place >= 0 ? take(place) : missing();
  });
}

function setting(call: Call, index: number, otherwise: number): Scalar {
  return index < call.count ? toScalar(call.operand(index)) : otherwise;
}

function inTable(call: Call, direction: "down" | "across"): Value {
  const given = call.array(1);
  if (isErrorValue(given)) return given;
  const table = toMatrix(given);
  const isSorted = toTruth(setting(call, 3, 1));
  if (isErrorValue(isSorted)) return isSorted;
  const pick = (place: number | null, line: number): Value =>
    direction === "down" ? partOf(call, table, place, line) : partOf(call, table, line, place);
  return lookUp(call, pick(null, 0), isSorted ? inSorted(1) : exact(true), (place) =>
    cellByCell([call.operand(2)], ([cell]) => {
      const line = toWhole(call, cell);
      return isErrorValue(line) ? line : pick(place, line - 1);
    }),
  );
}

function match(call: Call): Value {
  const kind = toWhole(call, setting(call, 2, 1));
  if (isErrorValue(kind)) return kind;
  return lookUp(call, call.array(1), kind === 0 ? exact(true) : inSorted(Math.sign(kind)), (place) => place + 1);
}

/** The finder that XLOOKUP's or XMATCH's two modes ask for. */
function finderOfModes(call: Call, first: number): Finder | ErrorValue {
  const mode = toWhole(call, setting(call, first, 0));
  const order = toWhole(call, setting(call, first + 1, 1));
  if (isErrorValue(mode)) return mode;
  if (isErrorValue(order)) return order;
  if (mode > 2)
    throw beyond(`has ${call.name} match a regular expression, which is not read. Look it up in a cell of its own.`);
  return Math.abs(mode) === 1 ? nearest(mode, order === -1) : exact(mode === 2, order === -1);
}

function xlookup(call: Call): Value {
  const keys = call.array(1);
  const results = toMatrix(call.array(2));
  const isDown = toMatrix(keys).width === 1;
  const take = (place: number): Value =>
    isDown ? partOf(call, results, place, null) : partOf(call, results, null, place);
  return lookUp(call, keys, finderOfModes(call, 4), take, call.has(3) ? () => call.value(3) : undefined);
}

function lookup(call: Call): Value {
  const table = toMatrix(call.array(1));
  const results = call.has(2) ? toMatrix(call.array(2)) : table;
  const keys = table.width > table.height ? partOf(call, table, 0, null) : partOf(call, table, null, 0);
  return lookUp(call, keys, inSorted(1), (place) =>
    results.width > results.height
      ? partOf(call, results, results.height - 1, place)
      : partOf(call, results, place, results.width - 1),
  );
}

export const LOOKUPS: SheetFunctions = {
  VLOOKUP: (call) => inTable(call, "down"),
  HLOOKUP: (call) => inTable(call, "across"),
  LOOKUP: lookup,
  XLOOKUP: xlookup,
  MATCH: match,
  XMATCH: (call) => lookUp(call, call.array(1), finderOfModes(call, 2), (place) => place + 1),
};
