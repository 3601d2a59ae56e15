import { cleanSum } from "../../base/decimals";
import { TransportError } from "../../base/errors";
import { laneFrom, type Model } from "../../model/model";
import type { ModelNetwork } from "./modelNetwork";
import { formatNumber, shorten } from "../../base/phrases";
import type { Rules } from "../../model/rules";

/** A cycle that pays without limit is a loop of lanes, or a route between two sites that have no ceiling. */
export function explainUnbounded(
  model: Model,
  rules: Rules,
  network: ModelNetwork,
  cycle: readonly number[],
): TransportError {
  const gain = formatNumber(Math.abs(cleanSum(cycle.map((arc) => network.cost[arc]))));
  const nameOf = (site: number): string => shorten(model.names[site], 18);
  const extraArcs = cycle.filter((arc) => arc >= network.firstExtraArc).sort((a, b) => a - b);
  if (extraArcs.length > 0) {
    const terminals = [...model.sources, ...model.destinations];
    const [from, to] = extraArcs.map((arc) => nameOf(terminals[arc - network.firstExtraArc].site));
    const supply = rules.ship === "atleast" ? "ship=atleast" : "an unlimited supply";
    const demand = rules.receive === "atleast" ? "receive=atleast" : "an unlimited demand";
    return new TransportError(
      "unbounded",
      `Every unit sent from ${from} to ${to} gains ${gain}, and with ${supply} and ${demand} nothing limits how many. Give one side a ceiling, with "atmost" and realistic figures, or give a lane a capacity.`,
    );
  }
  const sites = cycle.filter((arc) => arc < model.cost.length).map((lane) => nameOf(laneFrom(model, lane)));
  const route = [...(sites.length > 5 ? [...sites.slice(0, 4), "…"] : sites), sites[0]].join(" → ");
  return new TransportError(
    "unbounded",
    `Every unit sent round ${route} gains ${gain}, without limit. Correct those lanes' costs, or give one of them a capacity.`,
  );
}
