import { InfeasibleError } from "../../model/infeasible";
import type { Model } from "../../model/model";
import type { Options } from "../../model/options";
import { statedRules } from "../../model/rules";
import type { Amounts } from "./amounts";
import type { Cut } from "./cut";
import { describeCut } from "./infeasibleMessage";

export function explainInfeasible(cut: Cut, options: Options, partialHelps: boolean): InfeasibleError {
  const { kind, sites, group, hubs, required, possible } = cut;
  const message = describeCut(cut, statedRules(options), partialHelps);
  return new InfeasibleError(message, { kind, sites, group, hubs, required, possible }, partialHelps);
}

/** Throws for a site that must be served, but is both too small for the units to count and out of reach. */
export function refuseStranded(model: Model, { stranded, rules }: Amounts, options: Options): void {
  for (const terminal of stranded) {
    const short = model.destinations.includes(terminal);
    const inFull = (short ? rules.receive : rules.ship) !== "atmost" && !options.partial;
    const required = inFull ? terminal.quantity : terminal.minimum;
    if (required === 0) continue;
    const sites = [model.names[terminal.site]];
    const cut: Cut = {
      kind: short ? "short" : "stuck",
      sites,
      group: sites,
      hubs: [],
      required,
      possible: 0,
      needs: new Set([inFull ? "figure" : "site minimum"]),
      wholeModel: false,
    };
    throw explainInfeasible(cut, options, terminal.minimum === 0);
  }
}
