// A model in the terms of each front: the library's problem, and a sheet with its ranges and its options as text.
// A model is { lanes, supply, demand, limits, options }, in the library's words, and `isGrid` if its costs are a grid.
import { formatAddress, rectAt } from "../../src/base/address";

const HEADINGS = {
  from: "From",
  to: "To",
  name: "Site",
  product: "Product",
  cost: "Cost",
  capacity: "Capacity",
  truckSize: "Truck size",
  truckCost: "Cost per truck",
  throughput: "Throughput",
  fixedCost: "Fixed cost",
  penalty: "Penalty",
  minimum: "Minimum",
  maximum: "Maximum",
  // No front knows this one.
  wibble: "Wibble",
};

function listOf(records, quantityHeading) {
  const headings = { ...HEADINGS, quantity: quantityHeading };
  const fields = [...new Set(records.flatMap(Object.keys))];
  const cellOf = (record, field) => record[field] ?? (field === "cost" ? "x" : null);
  return [
    fields.map((field) => headings[field]),
    ...records.map((record) => fields.map((field) => cellOf(record, field))),
  ];
}

/** A grid's lanes run row by row. */
function matrixOf({ lanes, supply, demand }, field) {
  return supply.map((_, row) => demand.map((_, column) => lanes[row * demand.length + column][field] ?? null));
}

function gridOf(model, field, blank) {
  const rows = matrixOf(model, field).map((row, index) => [
    model.supply[index].name,
    ...row.map((cell) => cell ?? blank),
  ]);
  return [[null, ...model.demand.map(({ name }) => name)], ...rows];
}

const hasCapacities = ({ lanes }) => lanes.some((lane) => "capacity" in lane);

export function problemOf(model) {
  const { isGrid, lanes, supply, demand, limits } = model;
  if (!isGrid) return { lanes, supply, demand, limits };
  const capacity = hasCapacities(model) ? matrixOf(model, "capacity") : undefined;
  return { costs: matrixOf(model, "cost"), capacity, supply, demand, limits };
}

function optionText([name, value]) {
  if (value === true) return name;
  return `${name.toLowerCase()}=${Array.isArray(value) ? value.join(">") || "none" : value}`;
}

/** The tables stand one below the other. */
export function layOut(model) {
  const { isGrid, lanes, supply, demand, limits, options } = model;
  const tables = {
    costs: isGrid ? gridOf(model, "cost", "x") : listOf(lanes),
    supply: listOf(supply, "Supply"),
    demand: listOf(demand, "Demand"),
    ...(isGrid && hasCapacities(model) && { capacity: gridOf(model, "capacity", null) }),
    ...(limits && { limits: listOf(limits) }),
  };
  const cells = [];
  const ranges = {};
  for (const [id, rows] of Object.entries(tables)) {
    ranges[id] = formatAddress(rectAt(cells.length, 0, rows.length, rows[0].length));
    cells.push(...rows, [], []);
  }
  return { cells, ranges, options, optionText: Object.entries(options).map(optionText).join(", ") };
}
