import { cleanSum } from "../base/decimals";
import { formatNumber } from "../base/phrases";
import type { Comparison } from "../engines/starting/compare";
import type { AllocationStep, ModiStep, Place, Steps } from "../engines/starting/steps";
import type { Decider } from "../engines/starting/tieRules";
import { methodName, type StartingMethod } from "../model/methods";
import type { Options } from "../model/options";
import { type OutputCell, rectangular, type Table } from "../reading/cells/cells";
import { repairNote } from "./status";
import { moneyWord } from "./table";

const LONGEST_LOOP_SHOWN = 40;

export function comparisonTable(rows: readonly Comparison[], options: Options): Table {
  return [
    ["Method", `Total ${moneyWord(options)}`, "Gap", "Gap %", "MODI iterations"],
    ...rows.map(({ method, totalCost, gap, gapPercent, iterations }) => [
      methodName(method),
      totalCost,
      gap,
      gapPercent === null ? "" : Number(gapPercent.toFixed(2)),
      iterations ?? "Too large to count",
    ]),
  ];
}

function describeBest({ goal }: Options): string {
  return goal === "max" ? "Greatest profit" : "Least cost";
}

/** What makes a cell a method's candidate. */
function describeMethod(method: StartingMethod, options: Options): string {
  const best = describeBest(options);
  const words: Record<StartingMethod, string> = {
    ravam: "Highest penalty",
    avam: "Highest penalty",
    vam: "Highest penalty",
    lcm: best,
    nwc: "Top-left cell",
    russell: options.goal === "max" ? "Greatest Δ" : "Most negative Δ",
    rowmin: `${best} in the first row`,
    colmin: `${best} in the first column`,
  };
  return words[method];
}

/** What settled an allocation, in words. A tie rule is given with its name in the options. */
function describeDecider(decider: Decider, { method }: Steps, options: Options): string {
  const words: Record<Decider, string> = {
    only: describeMethod(method, options),
    cost: `Tie rule cost: ${describeBest(options).toLowerCase()}`,
    sum: `Tie rule sum: ${options.goal === "max" ? "least" : "greatest"} row and column total`,
    quantity: "Tie rule quantity: largest allocation",
    volume: "Tie rule volume: greatest supply plus demand",
    position: "Tie rule position: nothing above or to the left",
    order: "Tie: first in order",
    seed: "Tie: drawn at random",
  };
  return words[decider];
}

function placeName({ lineNames }: Steps, { row, column }: Place): string {
  return `${lineNames[row]} → ${lineNames[column]}`;
}

/** A missing lane costs M, which no number can stand for. */
function orM(value: number): OutputCell {
  return Number.isFinite(value) ? value : "M";
}

/** The two cells that say why a cell was a candidate. */
function groundsOf({ lineNames }: Steps, { line, penalty, russell }: AllocationStep): OutputCell[] {
  if (!russell) return [line === undefined ? "" : lineNames[line], penalty === undefined ? "" : orM(penalty)];
  const { cost, u, v, delta } = russell;
  return [`ū = ${formatSum([u])}, v̄ = ${formatSum([v])}`, Number.isFinite(delta) ? delta : formatDelta(cost, u, v)];
}

function groundsHeadings({ method }: Steps, { goal }: Options): string[] {
  if (method !== "russell") return ["Line", "Penalty"];
  return [goal === "max" ? "Least profits" : "Greatest costs", "Δ"];
}

function describeLoop(steps: Steps, loop: readonly Place[]): string {
  const cells = loop
    .slice(0, LONGEST_LOOP_SHOWN)
    .map((place, turn) => `${placeName(steps, place)} (${turn % 2 === 0 ? "+" : "−"})`);
  return cells.join(", ") + (loop.length > cells.length ? ", …" : "");
}

function modiRows(steps: Steps, iterations: readonly ModiStep[], totalHeading: string): Table {
  const optimum = iterations.at(-1)?.total ?? steps.startTotal;
  return [
    ["MODI", "Entering cell", "Reduced cost", "Loop", "Leaving cell", "Quantity moved", totalHeading],
    ...iterations.map(({ loop, leaving, quantity, reducedCost, total }, index) => [
      index + 1,
      placeName(steps, loop[0]),
      orM(reducedCost),
      describeLoop(steps, loop),
      placeName(steps, leaving),
      quantity,
      total,
    ]),
    ["Optimal", "", "", "No reduced cost improves the plan", "", "", optimum],
  ];
}

export function stepsTable(steps: Steps, options: Options): Table {
  const totalHeading = `Total ${moneyWord(options)}`;
  return rectangular([
    ["Step", ...groundsHeadings(steps, options), "Decided by", "Cell", "Quantity", totalHeading],
    ...steps.allocations.map((step, index) => [
      index + 1,
      ...groundsOf(steps, step),
      describeDecider(step.decider, steps, options),
      placeName(steps, step),
      step.quantity,
      orM(step.total),
    ]),
    ...(steps.repaired ? [["Repair", "", "", repairNote(steps), "", "", steps.startTotal]] : []),
    ...(steps.iterations ? modiRows(steps, steps.iterations, totalHeading) : []),
  ]);
}

/** A sum in which an infinite term stands for M or -M: "-29", "-2M", "-5 - M". */
export function formatSum(terms: readonly number[]): string {
  const timesM = cleanSum(terms.filter((term) => !Number.isFinite(term)).map(Math.sign));
  const rest = cleanSum(terms.filter(Number.isFinite));
  if (timesM === 0) return formatNumber(rest);
  const multiple = Math.abs(timesM) === 1 ? "M" : `${Math.abs(timesM)}M`;
  if (rest === 0) return timesM < 0 ? `-${multiple}` : multiple;
  return `${formatNumber(rest)} ${timesM < 0 ? "-" : "+"} ${multiple}`;
}

/** A cell's Δ. A missing lane is itself the ū of its row, so the two cancel. */
export function formatDelta(cost: number, u: number, v: number): string {
  return formatSum(Number.isFinite(cost) ? [cost, -u, -v] : [-v]);
}
