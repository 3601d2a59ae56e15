// Cells that a plan takes for free, because text or a blank stands where their cost should.
import { shorten } from "../base/phrases";
import { formatAddress, sizeOf } from "../reading/cells/address";
import { keyOf, textOf } from "../reading/cells/cells";
import type { Finding } from "../reading/findings";
import { mentions } from "../reading/words/heading";
import { blankFactors, termsOf } from "./slips";
import { ModelWords } from "./words";

const MOST_CELLS_DOUBTED = 3;

/** What the plan takes for free, though the sheet gives it no cost. */
export function doubtsOfValues(words: ModelWords, values: Float64Array): Finding[] {
  return [...doubtsOfTexts(words, values), ...doubtsOfBlanks(words, values)];
}

/** SUMPRODUCT counts text as 0, so a lane marked x, or a rate typed as text, is free. */
function doubtsOfTexts({ model, lanes }: ModelWords, values: Float64Array): Finding[] {
  const used = [...model.textCoefficients].filter(([variable]) => values[variable] !== 0);
  return used.slice(0, MOST_CELLS_DOUBTED).map(([variable, address]) => {
    const text = textOf(model.book.cellAt(address));
    const message = `${formatAddress(address)} holds the text "${shorten(text)}", which SUMPRODUCT counts as 0, and the plan uses ${shorten(lanes.nameOf(variable), 40)}. Put a number there, or constrain that cell to 0.`;
    return { address, message };
  });
}

function doubtsOfBlanks({ model, lanes }: ModelWords, values: Float64Array): Finding[] {
  const { areas, areaIndexes, count } = model.variables;
  const blanks = blankFactors(model);
  const blanksByArea = areas.map(() => 0);
  for (const variable of blanks.keys()) blanksByArea[areaIndexes[variable]]++;
  const hasCost = termsOf(model.objective?.amount, count);
  const isSuspect = (variable: number): boolean => {
    const lane = lanes.laneOf(variable);
    // What stays at a site, or goes to a dummy, is meant to be free.
    if (lane && keyOf(lane[0]) === keyOf(lane[1])) return false;
    if (lanes.labelsOf(variable).some((label) => mentions(label, "dummy"))) return false;
    const isRare = 2 * blanksByArea[areaIndexes[variable]] < sizeOf(areas[areaIndexes[variable]]);
    // Where blanks are the rule they stand for 0, except in a grid of costs, where they stand for no lane.
    return isRare || (lanes.kindOf(variable) === "grid" && model.goal === "min" && !hasCost[variable]);
  };
  const used = [...blanks].filter(([variable]) => values[variable] !== 0 && isSuspect(variable));
  return used.slice(0, MOST_CELLS_DOUBTED).map(([variable, address]) => {
    const message = `${formatAddress(address)} is blank, which the objective counts as 0, and the plan uses ${shorten(lanes.nameOf(variable), 40)}. Put a number there, even if it is 0, or constrain ${formatAddress(model.variables.addressOf(variable))} to 0.`;
    return { address, message };
  });
}
