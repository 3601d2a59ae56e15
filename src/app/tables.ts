// Loads a model from its tables, whichever front gave them.
import type { TransportError } from "../base/errors";
import { type Options, optionsAbout, withImplied } from "../model/options";
import type { Finding } from "../model/outcome";
import type { Inputs } from "../reading/cells/cells";
import { type Described, describeRanges } from "../reading/describe/describeRanges";
import { refit } from "../reading/describe/refit";
import { type Description, LIMITS, type TableDescription } from "../reading/description";
import { type Doubt, InputError } from "../reading/findings";
import { type Reading, readModel } from "../reading/read/readModel";
import { doubtCountedSites } from "./advice";

/** What is known of some ranges before they are read: from the search for a model, or from a saved one. */
export interface Known {
  /** A range with no table here is described from its cells. */
  readonly tables?: readonly TableDescription[];
  readonly options?: Options;
  readonly doubts?: readonly Doubt[];
  readonly notes?: readonly Finding[];
}

export interface LoadedTables extends Reading {
  readonly inputs: Inputs;
  readonly description: Description;
  /** What the cells imply, where the options do not say. */
  readonly implied: Options;
  /** Doubts about which cells hold what. Those in `doubts` are about what the cells say. */
  readonly guesses: readonly Doubt[];
  /** Why the planner's own plan could not be read. */
  readonly planProblem?: Finding;
}

/** Only these bear on how cells are read, so a change to another needs no new reading. */
export function readingOptions(options: Options): Options {
  return optionsAbout(options, "layout", "goal", "balance");
}

/** Throws an InputError that names the cells to mend. */
export function loadTables(inputs: Inputs, given: Options, known: Known = {}): LoadedTables {
  const kept = refit(known.tables ?? [], inputs);
  const read = ({ description, options, doubts }: Described): LoadedTables => {
    const reading = readModel(description, inputs);
    return {
      ...reading,
      inputs,
      description,
      implied: withImplied(options, known.options ?? {}),
      guesses: [...(known.doubts ?? []), ...doubts],
      notes: [...(known.notes ?? []), ...reading.notes],
    };
  };
  const describeAndRead = (): LoadedTables =>
    read(describeRanges(inputs, readingOptions(withImplied(known.options ?? {}, given)), kept));
  const isDescribed = (id: string): boolean =>
    !inputs[id] ||
    id === LIMITS ||
    kept.some((table) => table.range === id || (table.kind === "sites" && table.namesIn === id));
  if (!Object.keys(inputs).every(isDescribed)) return describeAndRead();
  try {
    return read({ description: { tables: kept }, options: {}, doubts: [] });
  } catch (error) {
    // An empty row inserted at a range's edge moves its lines against the others', and they need pairing again.
    try {
      return describeAndRead();
    } catch (second) {
      throw second instanceof InputError ? error : second;
    }
  }
}

/** Reads a formula's arguments. A formula cannot ask, so a doubt about the reading itself is an error. */
export function loadArguments(inputs: Inputs, given: Options = {}): LoadedTables {
  const tables = loadTables(inputs, given);
  const open = tables.guesses.filter(({ kind }) => kind === "reading");
  if (open.length > 0) throw new InputError(open);
  return tables;
}

/** The options that apply. */
export function optionsFor({ implied }: Pick<LoadedTables, "implied">, given: Options): Options {
  return withImplied(implied, given);
}

/** Every doubt about the model with these options. */
export function doubtsOf(tables: LoadedTables, given: Options): Doubt[] {
  return [...tables.guesses, ...tables.doubts, ...doubtCountedSites(tables.model, optionsFor(tables, given))];
}

/** Whether a failure may lie with the search for the model. A bad cell in clearly headed tables is only a bad cell. */
export function mayBeMisread({ doubts = [] }: Known, error: TransportError): boolean {
  return !(error instanceof InputError) || doubts.some(({ kind }) => kind === "reading");
}
