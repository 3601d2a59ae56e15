import { Linear } from "../linear";
import { beyond, MENDS, notLinear } from "../refusal";
import type { Value } from "../values";
import { allArguments, type Call, eachCellIn } from "./call";
import { CONSTANTS } from "./constants";
import { SUMS_WHERE } from "./criteria";
import { LOGIC } from "./logic";
import { LOOKUPS } from "./lookups";
import { SHAPES } from "./shapes";
import { SUMS } from "./sums";

const FUNCTIONS = new Map(Object.entries({ ...SUMS, ...SUMS_WHERE, ...SHAPES, ...LOOKUPS, ...LOGIC, ...CONSTANTS }));
/** Functions that are known to be nonlinear, though they are not worked out here. */
const NONLINEAR =
  /^(SUMSQ|SUMX\w+|STDEV\S*|VAR\S*|MEDIAN|LARGE|SMALL|LOG\d*|M(AX|IN)(A|IFS)|MROUND|(CEILING|FLOOR)\.\w+)$/;

export const FUNCTION_NAMES: readonly string[] = [...FUNCTIONS.keys()];

export function callFunction(call: Call): Value {
  const work = FUNCTIONS.get(call.name);
  if (work) return work(call);
  if (!takesChangingCells(call))
    throw beyond(
      `uses ${call.name}, which is not read. Move that part to a cell of its own, where it counts at its value.`,
    );
  if (NONLINEAR.test(call.name)) throw notLinear(`applies ${call.name} to the changing cells`, MENDS.other);
  throw beyond(
    `applies ${call.name} to the changing cells, which is not read. Write it with SUM, SUMPRODUCT or SUMIFS.`,
  );
}

function takesChangingCells(call: Call): boolean {
  let found = false;
  eachCellIn(call, allArguments(call, "array"), (area, row, column) => {
    found ||= area.at(row, column) instanceof Linear;
  });
  return found;
}
