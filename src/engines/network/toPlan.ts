import { cleanSum } from "../../base/decimals";
import { invalid } from "../../base/errors";
import { formatNumber, shorten } from "../../base/phrases";
import { checkNetworkPlan, type NetworkPlan } from "../../model/check/check";
import { laneName, type Model, type Terminal } from "../../model/model";
import { goalSign, type Options, type Rule } from "../../model/options";
import { type Shipment, tooLargeTotal, toShipment } from "../../model/plan";
import { type Amounts, fromUnits, toUnits } from "./amounts";
import { arcLayout } from "./modelNetwork";
import { type FlowList, toFlowList, unitsOnRun } from "./network";

/** Every plan of the simplex or of a starting method is made here, and passes the check before anyone sees it. */
export function toPlan(
  model: Model,
  options: Options,
  amounts: Amounts,
  flows: FlowList,
  isPartial: boolean = false,
): NetworkPlan {
  const shipments = toShipments(model, amounts, withMinimums(model, amounts, flows));
  if (amounts.standIn) refuseVastCosts(model, shipments, amounts.standIn.vast);

  const { sources, destinations } = model;
  const { firstUnusedArc, firstUnmetArc, firstExtraArc } = arcLayout(model);
  const supply = toMovements(sources, amounts.supply, amounts, flows, firstUnusedArc, firstExtraArc);
  const firstExtraDemand = firstExtraArc + sources.length;
  const demand = toMovements(destinations, amounts.demand, amounts, flows, firstUnmetArc, firstExtraDemand);
  const gapOf = (rule: Rule, rests: readonly number[]): number => (rule === "atmost" ? 0 : cleanSum(rests));
  const { ship, receive } = amounts.rules;
  const sign = goalSign(options);
  const laneCost = cleanSum(shipments.map(({ quantity, unitCost }) => quantity * unitCost));
  const sourceCost = cleanSum(sources.map(({ unitCost }, index) => unitCost * supply.moved[index]));
  const penaltyCost = cleanSum(destinations.map(({ penalty }, index) => penalty * demand.rest[index]));
  const totalCost = cleanSum([laneCost, sign * sourceCost, sign * penaltyCost]);
  if (!Number.isFinite(totalCost)) throw tooLargeTotal();
  const plan = {
    shortfall: isPartial ? Math.max(gapOf(ship, supply.rest), gapOf(receive, demand.rest)) : 0,
    shipments,
    shipped: supply.moved,
    received: demand.moved,
    unusedSupply: supply.rest,
    unmetDemand: demand.rest,
    totalCost,
    laneCost,
    sourceCost,
    penaltyCost,
  };
  checkNetworkPlan(model, options, plan, amounts.noise / amounts.scale);
  return plan;
}

/** A lane's arc carries only what exceeds its minimum. */
function withMinimums(model: Model, amounts: Amounts, flows: FlowList): FlowList {
  if (!model.minimum) return flows;
  const byArc = new Map(Array.from(flows.arcs, (arc, index) => [arc, flows.units[index]]));
  model.minimum.forEach((minimum, lane) => {
    if (minimum > 0) byArc.set(lane, (byArc.get(lane) ?? 0) + toUnits(amounts, minimum));
  });
  return toFlowList(byArc);
}

function toShipments(model: Model, amounts: Amounts, { arcs, units }: FlowList): Shipment[] {
  const shipments: Shipment[] = [];
  for (let index = 0; index < arcs.length && arcs[index] < model.cost.length; index++) {
    const quantity = fromUnits(amounts, units[index]);
    if (quantity > 0) shipments.push(toShipment(model, arcs[index], quantity));
  }
  return shipments;
}

/**
 * What each terminal moves, and the rest of its figure. `counted` are the figures in units. The arcs for moving less,
 * and those for moving more, start where given.
 */
function toMovements(
  terminals: readonly Terminal[],
  counted: Float64Array,
  amounts: Amounts,
  flows: FlowList,
  firstShortArc: number,
  firstOverArc: number,
): { moved: number[]; rest: number[] } {
  const short = unitsOnRun(flows, firstShortArc, terminals.length);
  const over = unitsOnRun(flows, firstOverArc, terminals.length);
  const moved = new Array<number>(terminals.length).fill(0);
  const rest = new Array<number>(terminals.length).fill(0);
  const anyStranded = amounts.stranded.size > 0;
  for (let index = 0; index < terminals.length; index++) {
    const terminal = terminals[index];
    const done = counted[index] - short[index] + over[index];
    const undone = Math.max(counted[index], toUnits(amounts, terminal.quantity)) - done;
    moved[index] = fromUnits(amounts, done);
    if (undone > amounts.noise || (anyStranded && amounts.stranded.has(terminal)))
      rest[index] = cleanSum([terminal.quantity, -moved[index]]);
  }
  return { moved, rest };
}

/** A dummy may fill the other dummy for free. At any other cost, the total would say nothing of the real lanes. */
function refuseVastCosts(model: Model, shipments: readonly Shipment[], vast: number): void {
  const costly = shipments.find(({ quantity, unitCost }) => 2 * quantity > vast && unitCost !== 0);
  if (!costly) return;
  const small = [...model.sources, ...model.destinations].find(({ quantity }) => quantity > 0 && quantity < vast);
  const rest = small ? shorten(model.names[small.site]) : "the rest";
  throw invalid(
    `${laneName(model, costly.lane)} would carry ${formatNumber(costly.quantity)} at ${formatNumber(costly.unitCost)} each, which leaves the total no digits for ${rest}. Give that lane a cost of 0, or replace stand-ins for "unlimited" with realistic quantities.`,
  );
}
