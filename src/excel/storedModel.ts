// The formats of a saved model. They live in people's workbooks: a change needs a new number, and a migration.
import { invalid } from "../base/errors";
import { formatOptions, parseOptions } from "../model/optionText";
import { optionOf } from "../model/options";
import type { Scenario } from "../model/scenarios/scenario";
import type { RangeId, TableDescription } from "../reading/description";
import type { Neighbours } from "../reading/follow/fringes";

export const FORMAT = 2;

/** A binding's id, with a part of a Table that is tried first; a defined name or a Table; or one number for all. */
export type StoredRange =
  { readonly binding: string; readonly part?: string } | { readonly name: string } | { readonly value: number };

export interface StoredModel {
  readonly format: typeof FORMAT;
  readonly name: string;
  /** As in a formula. */
  readonly options: string;
  readonly ranges: Readonly<Record<RangeId, StoredRange>>;
  /** A range with no table here is described when the model is opened, as a formula's argument is. */
  readonly tables: readonly TableDescription[];
  readonly neighbours?: Neighbours;
  readonly scenarios?: readonly Scenario[];
}

export type Unchecked = Partial<Omit<StoredModel, "format">> & { readonly format?: number };

/** A stored model of any released format, in today's. */
export function migrate(stored: Unchecked | undefined): StoredModel {
  const { format = 0, name = "", options = "", ranges, tables } = stored ?? {};
  if (format > FORMAT)
    throw invalid("This model was saved by a newer Transport Planner. Update the add-in to open it.");
  // Format 1 has ranges alone. With no goal it minimised, whatever its headings said.
  if (format === 1 && ranges) {
    const settled = parseOptions(options);
    return {
      format: FORMAT,
      name,
      options: formatOptions({ ...settled, goal: optionOf(settled, "goal") }),
      ranges,
      tables: [],
    };
  }
  if (format === FORMAT && ranges && Array.isArray(tables)) return { ...stored, format, name, options, ranges, tables };
  throw invalid("This saved model cannot be read. Delete it, and save it again.");
}
