import { type Options, withImplied } from "../model/options";
import type { Inputs } from "../reading/cells/cells";
import { describeRanges } from "../reading/describe/describeRanges";
import { InputError } from "../reading/findings";
import { type Reading, readModel } from "../reading/read/readModel";
import { doubtCountedSites } from "./advice";

/** Reads a formula's arguments. A formula cannot ask, so a doubt about the reading itself is an error. */
export function readArguments(inputs: Inputs, given: Options = {}): { reading: Reading; options: Options } {
  const described = describeRanges(inputs, given);
  const reading = readModel(described.description, inputs);
  const doubts = [...described.doubts, ...reading.doubts, ...doubtCountedSites(reading.model, given)];
  const open = described.doubts.filter(({ kind }) => kind === "reading");
  if (open.length > 0) throw new InputError(open);
  return { reading: { ...reading, doubts }, options: withImplied(described.options, given) };
}
