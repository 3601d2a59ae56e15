import { clean, cleanSum, noNegativeZero } from "../base/decimals";
import { TransportError } from "../base/errors";
import { laneFrom, laneTo, type Model } from "./model";

export interface Shipment {
  readonly lane: number;
  /** Sites. */
  readonly from: number;
  readonly to: number;
  readonly quantity: number;
  readonly unitCost: number;
  readonly cost: number;
  /** In a model with several products, a lane has a shipment for each that it carries. */
  readonly product?: number;
}

export interface Totals {
  /** Lane costs and all other costs together. When maximising: lane profits less the others. */
  readonly totalCost: number;
  readonly laneCost: number;
  readonly sourceCost: number;
  readonly penaltyCost: number;
}

export interface Plan extends Totals {
  /** The lanes in use, in lane order. */
  readonly shipments: readonly Shipment[];
  /** By source. Above its supply only with `ship: "atleast"`. */
  readonly shipped: number[];
  /** By destination. Above its demand only with `receive: "atleast"`. */
  readonly received: number[];
  /** By source; never negative. */
  readonly unusedSupply: number[];
  /** By destination; never negative. */
  readonly unmetDemand: number[];
}

export function toShipment(model: Model, lane: number, quantity: number): Shipment {
  const unitCost = noNegativeZero(model.cost[lane]);
  return {
    lane,
    from: laneFrom(model, lane),
    to: laneTo(model, lane),
    quantity,
    unitCost,
    cost: clean(quantity * unitCost),
  };
}

/** One shipment for each lane in use, with all its products together. */
export function laneLoads({ shipments }: Pick<Plan, "shipments">): readonly Shipment[] {
  if (shipments[0]?.product === undefined) return shipments;
  const loads: Shipment[] = [];
  for (const shipment of shipments) {
    const before = loads.at(-1)?.lane === shipment.lane ? loads.pop() : undefined;
    const quantity = cleanSum([before?.quantity ?? 0, shipment.quantity]);
    loads.push({ ...shipment, product: undefined, quantity, cost: clean(quantity * shipment.unitCost) });
  }
  return loads;
}

export function tooLargeTotal(): TransportError {
  return new TransportError(
    "too-large",
    "The total is too large to be a number. Mark forbidden lanes with x instead of a huge cost.",
  );
}

export function loadsOfPlan(plan: Plan): Map<number, number> {
  return new Map(laneLoads(plan).map(({ lane, quantity }) => [lane, quantity]));
}
