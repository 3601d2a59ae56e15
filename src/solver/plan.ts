import { type Amounts, fromUnits, toUnits } from "./amounts";
import { clean, cleanSum } from "./decimals";
import { TransportError } from "./errors";
import { laneFrom, laneTo, type Model, type Terminal } from "./model";
import type { Flows, ModelNetwork } from "./network";

export interface Shipment {
  readonly lane: number;
  /** Sites. */
  readonly from: number;
  readonly to: number;
  readonly quantity: number;
  readonly unitCost: number;
  readonly cost: number;
}

export interface Totals {
  /** Lane costs, source costs and penalties together. When maximising: lane profits less the other two. */
  readonly totalCost: number;
  readonly laneCost: number;
  readonly sourceCost: number;
  readonly penaltyCost: number;
}

export interface Plan extends Totals {
  /** The lanes in use, in lane order. */
  readonly shipments: readonly Shipment[];
  /** By source. */
  readonly unusedSupply: number[];
  /** By destination. */
  readonly unmetDemand: number[];
}

/** The arcs of a model's network that `toPlan` reads. */
export type ArcLayout = Pick<ModelNetwork, "firstUnusedArc" | "firstUnmetArc">;

export function toPlan(model: Model, amounts: Amounts, sign: number, layout: ArcLayout, flows: Flows): Plan {
  const laneUnits = new Map([...flows].filter(([arc]) => arc < model.cost.length));
  model.minimum?.forEach((minimum, lane) => {
    if (minimum > 0) laneUnits.set(lane, (laneUnits.get(lane) ?? 0) + toUnits(amounts, minimum));
  });
  const shipments = [...Int32Array.from(laneUnits.keys()).sort()]
    .map((lane) => toShipment(model, lane, fromUnits(amounts, laneUnits.get(lane)!)))
    .filter(({ quantity }) => quantity > 0);

  const moved = (units: Float64Array, firstArc: number): number[] =>
    Array.from(units, (all, index) => fromUnits(amounts, all - (flows.get(firstArc + index) ?? 0)));
  const shipped = moved(amounts.supply, layout.firstUnusedArc);
  const rest = (terminals: readonly Terminal[], done: number[], firstArc: number): number[] =>
    terminals.map(({ quantity }, index) =>
      (flows.get(firstArc + index) ?? 0) > amounts.noise ? cleanSum([quantity, -done[index]]) : 0,
    );
  const unusedSupply = rest(model.sources, shipped, layout.firstUnusedArc);
  const unmetDemand = rest(model.destinations, moved(amounts.demand, layout.firstUnmetArc), layout.firstUnmetArc);
  return { shipments, unusedSupply, unmetDemand, ...addUp(model, sign, shipments, shipped, unmetDemand) };
}

export function toShipment(model: Model, lane: number, quantity: number): Shipment {
  const unitCost = model.cost[lane] + 0;
  return {
    lane,
    from: laneFrom(model, lane),
    to: laneTo(model, lane),
    quantity,
    unitCost,
    cost: clean(quantity * unitCost),
  };
}

export function addUp(
  model: Model,
  sign: number,
  shipments: readonly Shipment[],
  shipped: readonly number[],
  unmet: readonly number[],
): Totals {
  const laneCost = cleanSum(shipments.map(({ quantity, unitCost }) => quantity * unitCost));
  const sourceCost = cleanSum(model.sources.map(({ rate }, index) => rate * shipped[index]));
  const penaltyCost = cleanSum(model.destinations.map(({ rate }, index) => rate * unmet[index]));
  const totalCost = cleanSum([laneCost, sign * sourceCost, sign * penaltyCost]);
  if (!Number.isFinite(totalCost)) {
    throw new TransportError(
      "too-large",
      "The total is too large to be a number. Mark forbidden lanes with x instead of a huge cost.",
    );
  }
  return { totalCost, laneCost, sourceCost, penaltyCost };
}
