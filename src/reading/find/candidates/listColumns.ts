// What a list's columns are, where the workbook says more than their headings do.
import { type Address, contains, shortName } from "../../../base/address";
import { isAttribute, isQuantity } from "../../attributes";
import { textOf } from "../../cells/cells";
import type { LaneListFound } from "../../describe/laneList";
import { type Column, columnOf, type LaneList } from "../../description";
import type { Doubt } from "../../findings";
import { mentions } from "../../words/heading";
import { Search } from "../recognition";
import type { ListLeg } from "./draft";

/** Formulas settle what headings leave open: which column is the cost, which the plan, and which are results. */
export function settleColumns(
  { clues }: Search,
  { list, priceAt, rivals }: LaneListFound,
  cellsOf: (at: number) => Address,
): { list: LaneList; costAt: number; doubts: Doubt[] } {
  const priced = [priceAt, ...rivals.map(({ at }) => at)].find((at) => clues.isMultiplied(cellsOf(at)));
  const cost = priced ?? priceAt;
  const partners = [
    ...clues.productsWithin(cellsOf(cost)).map(({ operands }) => operands[1]),
    ...clues.solverModels.flatMap(({ changing }) => changing),
  ];
  const changed = list.columns.find(
    ({ at }) => at !== cost && partners.some((partner) => contains(partner, cellsOf(at))),
  )?.at;
  const plan = changed ?? columnOf(list, "plan");
  const isResult = (at: number): boolean => plan !== undefined && clues.dependsOn(cellsOf(at), [cellsOf(plan)]);
  const holdsOf = ({ at, holds }: Column): Column["holds"] => {
    if (at === cost) return holds === "truckCost" ? holds : "cost";
    if (at === plan) return "plan";
    if (holds === "cost" || holds === "plan") return "nothing";
    const isExplained = holds === "unknown" && (isResult(at) || clues.dependsOn(cellsOf(cost), [cellsOf(at)]));
    return isExplained ? "nothing" : holds;
  };
  const open = rivals.filter(
    ({ at, heading }) => !(priced !== undefined && mentions(heading, "cost", "profit")) && !isResult(at),
  );
  const doubts = open.map(({ at, heading }): Doubt => {
    const address = { ...cellsOf(at), bottom: cellsOf(at).top };
    const message = `The column from ${shortName(address)} is headed "${textOf(heading)}", and an earlier column means the same. The earlier was used. Check which is meant.`;
    return { kind: "reading", cause: "rivalColumn", subject: textOf(heading), address, message };
  });
  const columns = list.columns.map((column) => ({ ...column, holds: holdsOf(column) }));
  return { list: { ...list, columns }, costAt: cost, doubts };
}

/** Leaves the plan and the sites' quantities out of the range where they stand at its edge. */
export function narrowed(list: LaneList, address: Address): Pick<ListLeg, "range" | "list"> {
  const isInput = ({ holds }: Column): boolean =>
    holds === "unknown" || (isAttribute(holds) && holds !== "plan" && !isQuantity(holds));
  const inputs = list.columns.filter(isInput).map(({ at }) => at);
  const first = Math.min(...inputs);
  const last = Math.max(...inputs);
  const columns = list.columns
    .filter(({ at }) => at >= first && at <= last)
    .map((column) => ({ ...column, at: column.at - first }));
  return { list: { ...list, columns }, range: { ...address, left: address.left + first, right: address.left + last } };
}
