import { TransportError } from "../../src/base/errors";
import { solveModel } from "../../src/engines/network/solve";
import { toResult } from "../../src/library/result";
import { inputsOf } from "../../src/reading/cells/sheetData";
import { findModels } from "../../src/reading/find/findModels";
import { readModel } from "../../src/reading/read/readModel";
import { outcomeOf } from "../../src/model/outcome";

export const readProposal = (sheets, { description, ranges }) => readModel(description, inputsOf(sheets, ranges));

/** Finds the likeliest model and solves it, as the command line does. Null if there is none. */
export function solveSheets(sheets) {
  const [proposal, ...others] = findModels(sheets);
  if (!proposal) return null;
  try {
    const reading = readProposal(sheets, proposal);
    const solution = solveModel(reading.model, proposal.options);
    const doubts = [...proposal.doubts, ...reading.doubts].map(({ message }) => message);
    if (others.length > 0) doubts.push(`There are ${others.length + 1} models.`);
    return { ...toResult(outcomeOf(reading.model, proposal.options, solution)), doubts, options: proposal.options };
  } catch (error) {
    if (error instanceof TransportError) return { error: error.message };
    throw error;
  }
}
