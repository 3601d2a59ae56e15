import type { Address } from "../address";
import type { Role } from "../cells";
import type { Options } from "../options";
import type { Finding } from "../read/reader";

/** Where a model's parts are. `plan` is the planner's own cells for the answer, without their labels. */
export type ModelRanges = Readonly<Record<"costs" | "supply" | "demand", Address> & Partial<Record<Role, Address>>>;

/** A model that seems to be on a sheet. */
export interface Proposal {
  readonly ranges: ModelRanges;
  /** What the sheet itself settles: the goal, and which way a square table lies. */
  readonly options: Options;
  /** Where the evidence is weak or conflicts. The user should check these. */
  readonly warnings: readonly Finding[];
  /** Harmless remarks. */
  readonly notes: readonly Finding[];
  /** The weight of the evidence, for ranking. */
  readonly score: number;
}
