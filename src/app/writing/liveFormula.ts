// Whether a formula, which has only its arguments to go by, would read the very model that the pane has.
import { isSameData } from "../../base/collections";
import { unlessRefused } from "../../base/errors";
import type { Model } from "../../model/model";
import { type Options, optionsAbout } from "../../model/options";
import type { Inputs } from "../../reading/cells/cells";
import { loadArguments, optionsFor } from "../tables";

/** The options that make a formula over these ranges read this model. Null if none do. */
export function formulaOptions(
  { costs, supply, demand, capacity, minimum, limits }: Inputs,
  model: Model,
  options: Options,
): Options | null {
  const { goal, sources, ...rest } = options;
  const shortest: Options = goal === "max" ? { ...rest, goal } : rest;
  const ways = [sources, "rows", "columns"] as const;
  const attempts = [shortest, { ...shortest, goal: goal ?? "min" }].flatMap((each) =>
    ways.map((way) => ({ ...each, sources: way })),
  );
  const readsTheSame = (attempt: Options): boolean => {
    const read = unlessRefused(() => loadArguments({ costs, supply, demand, capacity, minimum, limits }, attempt));
    if (!read) return false;
    const [own, wanted] = [optionsFor(read, attempt), options].map((each) => optionsAbout(each, "balance"));
    return isSameData(own, wanted) && isSameData(read.model, model);
  };
  return attempts.find(readsTheSame) ?? null;
}
