// A model as an integer programme, and the way between its values and a plan.
import { noNegativeZero, snap } from "../../base/decimals";
import type { Loads } from "../../model/check/check";
import type { Model } from "../../model/model";
import type { Options } from "../../model/options";
import type { Programme } from "../../model/programme";
import { balanceOf } from "./balance";
import { Builder, type RuleName, sumAt } from "./builder";
import { ChoiceVariables } from "./choices";
import { addFlows } from "./flows";
import { ceilingsOf } from "./loadCeilings";
import { viewSites } from "./sites";

export interface FormulationVariant {
  /** How many of the sites that `maxopen` counts must be open. */
  readonly leastOpen?: number;
  /** For `partial`: "least" asks only for the least shortfall, and a number allows that much. */
  readonly shortfall?: "least" | number;
  /** For naming a conflict. */
  readonly isLoose?: boolean;
}

interface Formulation {
  /** To be minimised. */
  readonly programme: Programme;
  readonly nameOfRow: (rule: RuleName, row: number) => string;
  loadsOf(values: Float64Array): Loads;
  valuesOf(loads: Loads): Float64Array;
  shortfallOf(values: Float64Array): number;
}

/** Without an engine's noise. A third keeps its digits. */
function tidy(value: number): number {
  const whole = Math.round(value);
  return Math.abs(value - whole) <= 1e-9 ? noNegativeZero(whole) : snap(value, 1e-12 * Math.abs(value));
}

export function formulate(
  model: Model,
  options: Options,
  { leastOpen = 0, shortfall, isLoose = false }: FormulationVariant = {},
): Formulation {
  const sites = viewSites(model);
  const balance = balanceOf(model, options);
  const groundwork = { model, options, balance, sites, mayFallShort: shortfall !== undefined };
  const builder = new Builder();
  const flows = addFlows(builder, groundwork);
  const ceilings = ceilingsOf(model, options, balance, sites, isLoose);
  const { siteFlags } = new ChoiceVariables(builder, groundwork, flows, ceilings, leastOpen);
  if (typeof shortfall === "number") builder.link(flows.shortfall, -Infinity, shortfall);
  if (shortfall === "least") {
    builder.cost.fill(0);
    builder.offset = 0;
    builder.charge(flows.shortfall, 1);
  }

  const keyOf = (lane: number, product: number): number => product * model.cost.length + lane;
  return {
    programme: builder.finish(),
    nameOfRow: (rule, row) => builder.nameOfRow(rule, row),
    loadsOf: (values) => ({
      lanes: flows.all
        .map(({ lane, product, variable }) => ({ lane, product, quantity: tidy(values[variable]) }))
        .filter(({ quantity }) => quantity > 0),
      local: flows.local.map(({ site, product, variable }) => ({ site, product, quantity: tidy(values[variable]) })),
      // A site that handles nothing is open only where a number of them must be.
      alsoOpen: leastOpen > 0 ? [...siteFlags].filter(([, flag]) => values[flag] > 0.5).map(([site]) => site) : [],
    }),
    valuesOf(loads) {
      const values = new Float64Array(builder.cost.length);
      const quantities = new Map(
        loads.lanes.map(({ lane, product = 0, quantity }) => [keyOf(lane, product), quantity]),
      );
      for (const { lane, product, variable } of flows.all) values[variable] = quantities.get(keyOf(lane, product)) ?? 0;
      for (const { site, product, variable } of flows.local)
        values[variable] = loads.local.find((each) => each.site === site && each.product === product)?.quantity ?? 0;
      return builder.complete(values);
    },
    shortfallOf: (values) => tidy(sumAt(flows.shortfall, values)),
  };
}
