import { doubtsOf, loadArguments, optionsFor } from "../../src/app/tables";
import { parseAddress, rectAt } from "../../src/base/address";

/** Cells that stand on a sheet, from a top-left address. */
export function at(address, cells) {
  const { top, left } = parseAddress(address);
  return { cells, address: { sheet: "Sheet1", ...rectAt(top, left, cells.length, cells[0].length) } };
}

/** What the reader makes of arguments given as rows of cells, or by `at`. */
export function understood(inputs, options = {}) {
  const reading = loadArguments(
    Object.fromEntries(
      Object.entries(inputs).map(([role, area]) => [role, Array.isArray(area) ? { cells: area } : area]),
    ),
    options,
  );
  const settled = { options: optionsFor(reading, options), doubts: doubtsOf(reading, options) };
  return { ...reading, ...settled, layout: reading.layouts[0], ...figuresOf(reading.model) };
}

export function figuresOf({ names, sources, destinations, cost, ends }) {
  const flat = Array.from(cost, (each) => (each === Infinity ? null : each));
  return {
    names,
    supply: sources.map(({ quantity }) => quantity),
    demand: destinations.map(({ quantity }) => quantity),
    costs: ends
      ? null
      : sources.map((_, row) => flat.slice(row * destinations.length, (row + 1) * destinations.length)),
    lanes: ends && flat.map((each, lane) => [names[ends.from[lane]], names[ends.to[lane]], each]),
  };
}

/** The message that the reader refuses the arguments with. */
export function failure(inputs, options) {
  try {
    understood(inputs, options);
  } catch (error) {
    if (error.code) return error.message;
    throw error;
  }
  return "It was read without complaint.";
}
