import type { SheetAddress } from "../../base/address";
import type { Options } from "../../model/options";
import type { Finding } from "../../model/outcome";
import type { Ranges } from "../cells/sheetData";
import type { Description } from "../description";
import type { Doubt } from "../findings";

/** A model that seems to be in a workbook. */
export interface Proposal {
  /** `plan` is the planner's own cells for the answer, without their labels. */
  readonly ranges: Ranges & { readonly costs: SheetAddress };
  readonly description: Description;
  /** What the sheet itself settles: the goal, and what its quantities mean. */
  readonly options: Options;
  /** Where the evidence is weak or conflicts. The reader adds its own. */
  readonly doubts: readonly Doubt[];
  /** Harmless remarks. */
  readonly notes: readonly Finding[];
  /** The weight of the evidence, for ranking. */
  readonly weight: number;
}
