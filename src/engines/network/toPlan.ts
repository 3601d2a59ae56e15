import { cleanSum } from "../../base/decimals";
import { TransportError } from "../../base/errors";
import { formatNumber, shorten } from "../../base/phrases";
import { laneName, type Model, type Terminal } from "../../model/model";
import { addUp, type Plan, type Shipment, toShipment } from "../../model/plan";
import { type Amounts, fromUnits, toUnits } from "./amounts";
import { type FlowList, toFlowList, toFlowMap, unitsOnRun } from "./flowList";
import { arcLayout } from "./modelNetwork";

export function toPlan(model: Model, amounts: Amounts, sign: number, flows: FlowList): Plan {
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
  return {
    shipments,
    shipped: supply.moved,
    received: demand.moved,
    unusedSupply: supply.rest,
    unmetDemand: demand.rest,
    ...addUp(model, sign, shipments, supply.moved, demand.rest),
  };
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
