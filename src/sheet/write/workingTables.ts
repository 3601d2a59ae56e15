import type { Comparison } from "../../solver/compare";
import { methodName, type Settings } from "../../solver/settings";
import type { Decider } from "../../solver/starting/tieRules";
import type { Place, Steps } from "../../solver/steps";
import type { OutputCell } from "../cells";
import { repairNote } from "./planTable";
import { moneyWord, rectangular, type Table } from "./table";

const LONGEST_LOOP_SHOWN = 40;

export function comparisonTable(rows: readonly Comparison[], settings: Settings): Table {
  return [
    ["Method", `Total ${moneyWord(settings)}`, "Gap", "Gap %", "MODI iterations"],
    ...rows.map(({ method, totalCost, gap, gapPercent, iterations }) => [
      methodName(method),
      totalCost,
      gap,
      gapPercent === null ? "" : Number(gapPercent.toFixed(2)),
      iterations ?? "Too large to count",
    ]),
  ];
}

/** What settled an allocation, in words. A tie rule is given with its name in the options. */
export function describeDecider(decider: Decider, { method }: Steps, settings: Settings): string {
  const best = settings.goal === "max" ? "Greatest profit" : "Least cost";
  const words: Record<Decider, string> = {
    only: method === "nwc" ? "Top-left cell" : method === "lcm" ? best : "Highest penalty",
    cost: `Tie rule cost: ${best.toLowerCase()}`,
    sum: `Tie rule sum: ${settings.goal === "max" ? "least" : "greatest"} row and column total`,
    quantity: "Tie rule quantity: largest allocation",
    volume: "Tie rule volume: greatest supply plus demand",
    position: "Tie rule position: nothing above or to the left",
    order: "Tie: first in order",
    seed: "Tie: drawn at random",
  };
  return words[decider];
}

export function placeName({ lineNames }: Steps, { row, column }: Place): string {
  return `${lineNames[row]} → ${lineNames[column]}`;
}

/** A missing lane costs M, which no number can stand for. */
function orM(value: number): OutputCell {
  return Number.isFinite(value) ? value : "M";
}

export function stepsTable(steps: Steps, settings: Settings): Table {
  const total = `Total ${moneyWord(settings)}`;
  const table: Table = [["Step", "Line", "Penalty", "Decided by", "Cell", "Quantity", total]];
  steps.allocations.forEach((step, index) => {
    const line = step.line === undefined ? "" : steps.lineNames[step.line];
    table.push([
      index + 1,
      line,
      step.penalty === undefined ? "" : orM(step.penalty),
      describeDecider(step.decider, steps, settings),
      placeName(steps, step),
      step.quantity,
      orM(step.total),
    ]);
  });
  if (steps.repaired) table.push(["Repair", "", "", repairNote(steps), "", "", steps.startTotal]);
  if (steps.iterations) {
    table.push(["MODI", "Entering cell", "Reduced cost", "Loop", "Leaving cell", "Quantity moved", total]);
    steps.iterations.forEach(({ loop, leaving, quantity, reducedCost, total: after }, index) => {
      const cells = loop
        .slice(0, LONGEST_LOOP_SHOWN)
        .map((place, turn) => `${placeName(steps, place)} (${turn % 2 === 0 ? "+" : "−"})`);
      table.push([
        index + 1,
        placeName(steps, loop[0]),
        orM(reducedCost),
        cells.join(", ") + (loop.length > cells.length ? ", …" : ""),
        placeName(steps, leaving),
        quantity,
        after,
      ]);
    });
    table.push([
      "Optimal",
      "",
      "",
      "No reduced cost improves the plan",
      "",
      "",
      steps.iterations.at(-1)?.total ?? steps.startTotal,
    ]);
  }
  return rectangular(table);
}
