// A plan that was searched for has no prices of its own. These are the prices with its choices held fixed.
import { cleanSum } from "../../base/decimals";
import { invalid } from "../../base/errors";
import { designFeature } from "../../model/features";
import type { Model } from "../../model/model";
import type { Options } from "../../model/options";
import type { Solution } from "../../model/solution";
import { terminalName } from "../../model/tags";
import { analyse, type Sensitivity, type SitePrice } from "../sensitivity/sensitivity";
import { holdChoices } from "./held";
import { networkOptions } from "./network";
import { type SearchTools, solveDesign } from "./solveDesign";
import { tryDesign } from "./variants";

/** Each takes a solve of its own. */
const MOST_FIGURES_TRIED = 300;

export async function heldPrices(
  model: Model,
  options: Options,
  plan: Solution,
  tools: SearchTools,
): Promise<Sensitivity> {
  if (plan.shortfall > 0)
    throw invalid('Prices are not defined for a partial plan. Leave out "partial" to see which limit to mend first.');
  const held = holdChoices(model, options, plan);
  const plain = { ...networkOptions(options), partial: false };
  const about = { totalCost: plan.totalCost, otherOptima: null, choicesHeld: true };
  if (!designFeature(held, plain)) return { ...analyse(held, plain, plan), ...about };

  const count = model.sources.length + model.destinations.length;
  if (count > MOST_FIGURES_TRIED)
    throw invalid(`With these rules, prices are worked out for up to ${MOST_FIGURES_TRIED} supplies and demands.`);
  const totalOf = async (changed: Model): Promise<number | undefined> =>
    (await tryDesign(changed, plain, tools)).plan?.totalCost;
  const base = (await solveDesign(held, plain, { highs: tools.highs })).totalCost;
  const sites: SitePrice[] = [];
  for (const role of ["supply", "demand"] as const) {
    const side = role === "supply" ? "sources" : "destinations";
    for (const [row, terminal] of held[side].entries()) {
      const more = held[side].map((each) => (each === terminal ? { ...each, quantity: each.quantity + 1 } : each));
      const total = await totalOf({ ...held, [side]: more });
      sites.push({
        name: terminalName(model, terminal),
        role,
        used: (role === "supply" ? plan.shipped : plan.received)[row],
        limit: terminal.quantity,
        shadowPrice: total === undefined ? 0 : cleanSum([total, -base]),
        allowableIncrease: total === undefined ? 0 : 1,
        allowableDecrease: 0,
        oneSided: total === undefined,
        priceOfLess: null,
      });
    }
  }
  return { ...about, sites, lanes: [] };
}
