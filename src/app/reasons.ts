// Why a plan is the best, and the report that says so.
import { TransportError } from "../base/errors";
import type { DepotReasons } from "../engines/networkDesign/variants";
import type { CompareOptions, Comparison } from "../engines/starting/compare";
import { optionOf } from "../model/options";
import type { ShippingOutcome } from "../report/outcome";
import { reportSections } from "../report/report";
import type { Section } from "../report/section";
import type { Run } from "../worker/tasks";
import { findPrices, searchOptions } from "./solve";

export function hasDepots({ model, options, solution }: ShippingOutcome): boolean {
  return solution.design !== undefined && (model.openings !== undefined || options.maxOpen !== undefined);
}

/** What it would cost to open or close each depot, and to have each number of them. */
export function weighDepots({ model, options, solution }: ShippingOutcome, run: Run): Promise<DepotReasons> {
  return run("depots", { model, options: searchOptions(options), plan: solution });
}

/** Every method's total. Tie rules that were chosen are the chosen method's, and each other keeps its own. */
export function compareBeside({ model, options }: ShippingOutcome, run: Run): Promise<Comparison[]> {
  const everyMethod: CompareOptions = { ...options, all: true, tiesOnlyFor: optionOf(options, "method") };
  return run("compare", { model, options: everyMethod });
}

export async function reportOn(outcome: ShippingOutcome, run: Run): Promise<Section[]> {
  const { model, options, solution } = outcome;
  const prices = await findPrices(model, options, run, solution).catch((error: unknown) => {
    if (error instanceof TransportError) return error.message;
    throw error;
  });
  const depots = hasDepots(outcome) ? await weighDepots(outcome, run) : undefined;
  return reportSections(outcome, prices, depots);
}
