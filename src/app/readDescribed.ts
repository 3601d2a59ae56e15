// Reads a model whose description was stored, or corrected by the planner, and describes whatever that leaves open.
import type { Options } from "../model/options";
import type { Inputs } from "../reading/cells/cells";
import { type Described, describeRanges } from "../reading/describe/describeRanges";
import { refit } from "../reading/describe/refit";
import { type Description, LIMITS, type TableDescription } from "../reading/description";
import { InputError } from "../reading/findings";
import { type Reading, readModel } from "../reading/read/readModel";
import { doubtCountedSites } from "./advice";

export interface DescribedReading extends Reading {
  readonly description: Description;
  /** What the cells imply, where they had to be described afresh. */
  readonly implied: Options;
}

export function readDescribed(inputs: Inputs, stored: readonly TableDescription[], options: Options): DescribedReading {
  const kept = refit(stored, inputs);
  const read = ({ description, options: implied, doubts }: Described): DescribedReading => {
    const reading = readModel(description, inputs);
    const all = [...doubts, ...reading.doubts, ...doubtCountedSites(reading.model, options)];
    return { ...reading, description, implied, doubts: all };
  };
  const afresh = (): DescribedReading => {
    const described = describeRanges(inputs, options, kept);
    return read({ ...described, description: { tables: refit(described.description.tables, inputs) } });
  };
  const isDescribed = (id: string): boolean =>
    id === LIMITS || kept.some((table) => table.range === id || (table.kind === "sites" && table.namesIn === id));
  if (!Object.keys(inputs).every(isDescribed)) return afresh();
  try {
    return read({ description: { tables: kept }, options: {}, doubts: [] });
  } catch (error) {
    // An empty row inserted at a range's edge moves its lines against the others', and they need pairing again.
    try {
      return afresh();
    } catch (second) {
      throw second instanceof InputError ? error : second;
    }
  }
}
