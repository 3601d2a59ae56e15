import { invalid } from "../base/errors";
import { countOf } from "../base/phrases";
import { findConflicts, minimumOnEveryLane } from "../model/conflicts";
import { type Model, newCostTable, NO_LANE, refuseIfTooLarge } from "../model/model";
import { Tags, withoutIdleTags } from "../model/tags";
import { defaultOf } from "../reading/attributes";
import { type AttributeField, LANE_FIELD_NAMES, LANE_FIELDS, type LaneArrays, TerminalReader } from "./attributeFields";
import { Openings, readLimits } from "./designFields";
import { Fields } from "./fields";
import type { LaneLimits, Problem } from "./types";
import { isObject, readAttribute, requireList, requireObject, wrongValue } from "./values";

export function gridModel(problem: Problem): Model {
  requireObject(problem, "The problem");
  new Fields(["costs", "supply", "demand", "limits", ...LANE_FIELD_NAMES]).check(problem, "The problem");
  const { costs, supply, demand } = problem;
  requireList(supply, "supply");
  requireList(demand, "demand");
  const rows = supply.length;
  const columns = demand.length;
  refuseIfTooLarge(rows * columns, "lanes");
  const cost = flatten(costs, "costs", rows, columns, NO_LANE, -Number.MAX_VALUE);
  const arrayOf = ({ attribute, field }: AttributeField): Float64Array | null => {
    const given = problem[field as keyof Problem] as LaneLimits | undefined;
    if (given === null || given === undefined) return null;
    if (typeof given === "object") return flatten(given, field, rows, columns, defaultOf(attribute), 0);
    const value = readAttribute(given, field, attribute);
    return attribute === "minimum" ? minimumOnEveryLane(cost, value) : cost.map(() => value);
  };

  const products = new Tags();
  const sources = new TerminalReader("supply", false, products);
  const destinations = new TerminalReader("demand", false, products);
  const openings = new Openings();
  supply.forEach((entry, index) => {
    if (isObject(entry)) openings.read(entry, index, `supply[${index}]`);
  });
  const siteNames = namesOf(supply, "Source ").concat(namesOf(demand, "Destination "));
  const model: Model = {
    names: siteNames,
    sources: sources.readAll(supply, 0),
    destinations: destinations.readAll(demand, rows),
    hubs: [],
    ends: null,
    cost,
    ...(Object.fromEntries(LANE_FIELDS.map((each) => [each.modelField, arrayOf(each)])) as LaneArrays),
    openings: openings.finish(),
    products: { names: products.names, ofLane: null },
    limits: readLimits(problem.limits, siteNames, products, new Tags()),
  };
  const [conflict] = findConflicts(model);
  if (conflict)
    throw invalid(
      `${conflict.field}[${Math.floor(conflict.lane / columns)}][${conflict.lane % columns}] ${conflict.problem}`,
    );
  return withoutIdleTags(model);
}

function namesOf(entries: Problem["supply" | "demand"], prefix: string): string[] {
  const names: string[] = [];
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index];
    const name = typeof entry === "object" ? entry?.name : null;
    names.push(String(name ?? prefix + (index + 1)));
  }
  return names;
}

/** A grid row by row, with `none` for null. Its numbers must be finite and at least `least`. */
export function flatten(
  grid: Problem["costs"],
  path: string,
  rows: number,
  columns: number,
  none: number,
  least: number,
): Float64Array {
  requireList(grid, path);
  if (grid.length !== rows)
    throw invalid(`${path} has ${countOf(grid.length, "row")}, but supply has ${rows}. Give one row for each source.`);
  const flat = newCostTable(rows, columns);
  for (let row = 0; row < rows; row++) {
    const values = grid[row];
    if (!Array.isArray(values) || values.length === 0) requireList(values, `${path}[${row}]`);
    if (values.length !== columns) {
      throw invalid(
        `${path}[${row}] has ${countOf(values.length, "value")}, but demand has ${columns}. Give one for each destination.`,
      );
    }
    const bad = copyRow(values, flat, row * columns, none, least);
    if (bad >= 0)
      throw wrongValue(
        `${path}[${row}][${bad}]`,
        values[bad],
        `a number${least === 0 ? " of 0 or more" : ""}, or null`,
      );
  }
  return flat;
}

/** Returns the index of the first bad value, or −1. */
function copyRow(
  values: readonly (number | null)[],
  flat: Float64Array,
  offset: number,
  none: number,
  least: number,
): number {
  for (let column = 0; column < values.length; column++) {
    const value = values[column];
    if (typeof value === "number" && value >= least && value < Infinity) flat[offset + column] = value;
    else if (value === null || value === none) flat[offset + column] = none;
    else return column;
  }
  return -1;
}
