// Each step of the working, in a planner's words.
import { formatAmount, formatNumber } from "../base/phrases";
import type { RussellFigures } from "../engines/starting/candidates";
import {
  type AllocationStep,
  DUMMY_COLUMN,
  DUMMY_ROW,
  type ModiStep,
  type Place,
  type Steps,
} from "../engines/starting/steps";
import type { Decider } from "../engines/starting/tieRules";
import type { Options } from "../model/options";
import { formatDelta, formatSum } from "./steps";

/** A missing lane costs M. */
export function formatCost(value: number): string {
  return Number.isFinite(value) ? formatNumber(value) : "M";
}

function laneAt({ lineNames }: Steps, { row, column }: Place): string {
  if (lineNames[column] === DUMMY_COLUMN) return `${lineNames[row]}'s unused supply`;
  if (lineNames[row] === DUMMY_ROW) return `${lineNames[column]}'s unmet demand`;
  return `${lineNames[row]} → ${lineNames[column]}`;
}

function describeTie(decider: Exclude<Decider, "only">, { goal }: Options): string {
  const winners: Record<typeof decider, string> = {
    cost: goal === "max" ? "the most profitable lane" : "the cheapest lane",
    sum: `the lane whose row and column add up to ${goal === "max" ? "least" : "most"}`,
    quantity: "the lane that can take most",
    volume: "the lane with the most supply and demand",
    position: "the lane nearest the start of the table",
    order: "the first lane in order",
    seed: "a lane drawn at random",
  };
  return `The tie goes to ${winners[decider]}.`;
}

function describeRussell(steps: Steps, step: AllocationStep, figures: RussellFigures, options: Options): string {
  const { cost, u, v } = figures;
  const best = options.goal === "max" ? "greatest" : "most negative";
  // Spaces that do not break keep "-5 - M" on one line.
  const delta = formatDelta(cost, u, v).replace(/ /g, "\u00a0");
  const sum = `${formatSum([cost])}, less ū of ${formatSum([u])} and v̄ of ${formatSum([v])}, is ${delta}.`;
  if (step.decider === "only") return `${laneAt(steps, step)} has the ${best} Δ: ${sum}`;
  return `More than one lane has the ${best} Δ. ${describeTie(step.decider, options)} Its ${sum}`;
}

function describeChoice(steps: Steps, step: AllocationStep, options: Options): string {
  const { decider, line, penalty, russell } = step;
  if (russell) return describeRussell(steps, step, russell, options);
  const best = options.goal === "max" ? "most profitable" : "cheapest";
  if (line !== undefined) {
    const why =
      penalty === undefined ? "comes first of what is left" : `has the highest penalty, ${formatCost(penalty)}`;
    const leads = `${steps.lineNames[line]} ${why}`;
    if (decider === "only") return `${leads}, so its ${best} lane is next.`;
    return `${leads}, but more than one lane could be next. ${describeTie(decider, options)}`;
  }
  if (steps.method === "nwc") return `${laneAt(steps, step)} comes first of what is left.`;
  if (decider === "only") return `${laneAt(steps, step)} is the ${best} of what is left.`;
  return `More than one lane is the ${best}. ${describeTie(decider, options)}`;
}

function describeLoad(steps: Steps, step: AllocationStep): string {
  const from = steps.lineNames[step.row];
  const to = steps.lineNames[step.column];
  const quantity = formatNumber(step.quantity);
  if (step.quantity === 0) return `${laneAt(steps, step)} joins the plan, but carries nothing.`;
  if (to === DUMMY_COLUMN) return `${from} keeps ${quantity}.`;
  if (from === DUMMY_ROW) return `${to} goes ${quantity} short.`;
  return `${from} ships ${quantity} to ${to}.`;
}

function describeCrossing({ lineNames, rows }: Steps, line: number): string {
  const name = lineNames[line];
  if (name === DUMMY_ROW || name === DUMMY_COLUMN) return `That is all of the ${name.toLowerCase()}.`;
  return line < rows ? `${name} has nothing left.` : `${name} needs no more.`;
}

export function describeAllocation(steps: Steps, step: AllocationStep, options: Options): string {
  return [describeChoice(steps, step, options), describeLoad(steps, step), describeCrossing(steps, step.crossed)].join(
    " ",
  );
}

export function describeIteration(steps: Steps, step: ModiStep, { goal }: Options): string {
  const { loop, leaving, quantity, reducedCost, total } = step;
  const entering = laneAt(steps, loop[0]);
  const gain = Number.isFinite(reducedCost)
    ? `Each unit moved to ${entering} ${goal === "max" ? "earns" : "saves"} ${formatNumber(Math.abs(reducedCost))}.`
    : `${entering} can take the place of a missing lane.`;
  if (quantity === 0)
    return `${gain} Nothing can move yet, because ${laneAt(steps, leaving)} is empty. The new lane takes its place in the plan.`;
  const change = `The total ${goal === "max" ? "rises" : "falls"} to ${formatAmount(total)}.`;
  return `${gain} Moving ${formatNumber(quantity)} round the marked loop empties ${laneAt(steps, leaving)}. ${change}`;
}
