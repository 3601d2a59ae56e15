import type { Options } from "../../sheet/options";
import { repairNote } from "../../sheet/write/planTable";
import { describeDecider, placeName } from "../../sheet/write/workingTables";
import { cleanSum } from "../../solver/decimals";
import { formatNumber } from "../../solver/phrases";
import type { Place, Placed, Steps } from "../../solver/steps";

/** The tableau at one moment of the working. Cells are keyed by `keyOfPlace`. */
export interface Frame {
  readonly title: string;
  readonly text: string;
  readonly held: ReadonlyMap<string, number>;
  /** By line, what was left before this step. */
  readonly left: readonly number[];
  readonly crossed: ReadonlySet<number>;
  readonly penalties?: readonly (number | null)[];
  readonly winningLine?: number;
  /** The cell that is chosen, or that enters. */
  readonly chosen?: string;
  readonly signs?: ReadonlyMap<string, "+" | "−">;
}

export function keyOfPlace({ row, column }: Place): string {
  return `${row},${column}`;
}

export function formatCost(value: number): string {
  return Number.isFinite(value) ? formatNumber(value) : "M";
}

export function toFrames(steps: Steps, options: Options): Frame[] {
  const { allocations, lineNames, lineQuantities } = steps;
  const holding = (cells: readonly Placed[]): Map<string, number> =>
    new Map(cells.map((cell) => [keyOfPlace(cell), cell.quantity]));
  const frames = allocations.map((step, index): Frame => {
    const before = allocations.slice(0, index);
    const penalty =
      step.line === undefined ? "" : `${lineNames[step.line]} has the highest penalty, ${formatCost(step.penalty!)}. `;
    const rule = step.decider === "only" && penalty ? "" : `${describeDecider(step.decider, steps, options)}. `;
    return {
      title: `Allocation ${index + 1} of ${allocations.length}`,
      text: `${penalty}${rule}${placeName(steps, step)} takes ${formatNumber(step.quantity)}, and ${lineNames[step.crossed]} is crossed out.`,
      held: holding([...before, step]),
      left: lineQuantities.map((all, line) =>
        cleanSum([
          all,
          ...before.filter(({ row, column }) => row === line || column === line).map(({ quantity }) => -quantity),
        ]),
      ),
      crossed: new Set(before.map(({ crossed }) => crossed)),
      penalties: step.penalties,
      winningLine: step.line,
      chosen: keyOfPlace(step),
    };
  });

  const held = holding(steps.start);
  const whole = (title: string, text: string): Frame => ({
    title,
    text,
    held: new Map(held),
    left: lineQuantities,
    crossed: new Set(),
  });
  const iterations = steps.iterations ?? [];
  frames.push(
    whole(
      "Starting plan",
      `${steps.repaired ? `${repairNote(steps)} ` : ""}Its total is ${formatNumber(steps.startTotal)}.`,
    ),
  );
  iterations.forEach(({ loop, leaving, quantity, reducedCost, total }, index) => {
    const text = `${placeName(steps, loop[0])} enters, with a reduced cost of ${formatCost(reducedCost)}. The loop moves ${formatNumber(quantity)}, and ${placeName(steps, leaving)} leaves. The total becomes ${formatNumber(total)}.`;
    frames.push({
      ...whole(`MODI iteration ${index + 1} of ${iterations.length}`, text),
      chosen: keyOfPlace(loop[0]),
      signs: new Map(loop.map((place, turn) => [keyOfPlace(place), turn % 2 === 0 ? "+" : "−"])),
    });
    loop.forEach((place, turn) =>
      held.set(keyOfPlace(place), cleanSum([held.get(keyOfPlace(place)) ?? 0, turn % 2 === 0 ? quantity : -quantity])),
    );
    held.delete(keyOfPlace(leaving));
  });
  frames.push(
    whole(
      "Optimum",
      `No unused lane can improve the total of ${formatNumber(iterations.at(-1)?.total ?? steps.startTotal)}, which proves it optimal.`,
    ),
  );
  return frames;
}
