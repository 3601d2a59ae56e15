import { cleanSum } from "../../base/decimals";
import { TransportError } from "../../base/errors";
import { formatNumber, shorten } from "../../base/phrases";
import { checkNetworkPlan, type NetworkPlan } from "../../model/check/check";
import { laneName, type Model, type Terminal } from "../../model/model";
import { goalSign, type Options, type Rule } from "../../model/options";
import { type Shipment, tooLargeTotal, toShipment, type Totals } from "../../model/plan";
import { type Amounts, fromUnits, toUnits } from "./amounts";
import { arcLayout } from "./modelNetwork";
import { type FlowList, toFlowList, toFlowMap, unitsOnRun } from "./network";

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
  const supply = toMovements(sources, amounts, {
    counted: amounts.supply,
    short: unitsOnRun(flows, firstUnusedArc, sources.length),
    over: unitsOnRun(flows, firstExtraArc, sources.length),
  });
  const demand = toMovements(destinations, amounts, {
    counted: amounts.demand,
    short: unitsOnRun(flows, firstUnmetArc, destinations.length),
    over: unitsOnRun(flows, firstExtraArc + sources.length, destinations.length),
  });
  const gapOf = (rule: Rule, rests: readonly number[]): number => (rule === "atmost" ? 0 : cleanSum(rests));
  const { ship, receive } = amounts.rules;
  const plan = {
    shortfall: isPartial ? Math.max(gapOf(ship, supply.rest), gapOf(receive, demand.rest)) : 0,
    shipments,
    shipped: supply.moved,
    received: demand.moved,
    unusedSupply: supply.rest,
    unmetDemand: demand.rest,
    ...addUp(model, goalSign(options), shipments, supply.moved, demand.rest),
  };
  checkNetworkPlan(model, options, plan, amounts.noise / amounts.scale);
  return plan;
}

function addUp(
  model: Model,
  sign: number,
  shipments: readonly Shipment[],
  shipped: readonly number[],
  unmet: readonly number[],
): Totals {
  const laneCost = cleanSum(shipments.map(({ quantity, unitCost }) => quantity * unitCost));
  const sourceCost = cleanSum(model.sources.map(({ unitCost }, index) => unitCost * shipped[index]));
  const penaltyCost = cleanSum(model.destinations.map(({ penalty }, index) => penalty * unmet[index]));
  const totalCost = cleanSum([laneCost, sign * sourceCost, sign * penaltyCost]);
  if (!Number.isFinite(totalCost)) throw tooLargeTotal();
  return { totalCost, laneCost, sourceCost, penaltyCost };
}

/** A lane's arc carries only what exceeds its minimum. */
function withMinimums(model: Model, amounts: Amounts, flows: FlowList): FlowList {
  if (!model.minimum) return flows;
  const byArc = toFlowMap(flows);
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

/** By source or by destination: the units of its figure, and how many fewer or more it moves. */
interface UnitsMoved {
  readonly counted: Float64Array;
  readonly short: Float64Array;
  readonly over: Float64Array;
}

/** What each terminal moves, and the rest of its figure. */
function toMovements(
  terminals: readonly Terminal[],
  amounts: Amounts,
  { counted, short, over }: UnitsMoved,
): { moved: number[]; rest: number[] } {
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
  throw new TransportError(
    "invalid",
    `${laneName(model, costly.lane)} would carry ${formatNumber(costly.quantity)} at ${formatNumber(costly.unitCost)} each, which leaves the total no digits for ${rest}. Give that lane a cost of 0, or replace stand-ins for "unlimited" with realistic quantities.`,
  );
}
