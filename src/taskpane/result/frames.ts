import { cleanSum } from "../../base/decimals";
import { formatAmount } from "../../base/phrases";
import type { Place, Placed, Steps } from "../../engines/starting/steps";
import { methodName } from "../../model/methods";
import type { Options } from "../../model/options";
import { repairNote } from "../../report/status";
import { describeAllocation, describeIteration } from "../../report/stepWords";
import { formatDelta } from "../../report/steps";

/** The steps of a tableau that is small enough to carry its costs. */
export interface DrawnSteps extends Steps {
  readonly costs: readonly number[][];
}

export function isDrawn(steps: Steps): steps is DrawnSteps {
  return steps.costs !== null;
}

/** The tableau at one moment of the working. Cells are keyed by `keyOfPlace`. */
export interface StepFrame {
  readonly title: string;
  readonly text: string;
  readonly held: ReadonlyMap<string, Placed>;
  /** By line, what was left before this allocation. Unset once the plan is whole. */
  readonly left?: readonly number[];
  readonly crossed: ReadonlySet<number>;
  readonly penalties?: readonly (number | null)[];
  readonly winningLine?: number;
  /** By line, Russell's ū and v̄; null once crossed out. */
  readonly extremes?: readonly (number | null)[];
  /** By line, MODI's u and v. */
  readonly potentials?: readonly number[];
  /** The cell that is chosen, or the loop from the cell that enters. Its cells gain and lose by turns. */
  readonly marked: readonly Place[];
}

export function keyOfPlace({ row, column }: Place): string {
  return `${row},${column}`;
}

export function costAt({ costs, rows }: DrawnSteps, { row, column }: Place): number {
  return costs[row][column - rows];
}

/** What one unit moved to an unused cell does to the total. */
export function reducedCostAt(steps: DrawnSteps, potentials: readonly number[], place: Place): number {
  return cleanSum([costAt(steps, place), -potentials[place.row], -potentials[place.column]]);
}

/** Russell's Δ, written tightly for a cell of the tableau. A cell that is crossed out has none. */
export function deltaAt(steps: DrawnSteps, extremes: readonly (number | null)[], place: Place): string {
  const u = extremes[place.row];
  const v = extremes[place.column];
  return u === null || v === null ? "" : formatDelta(costAt(steps, place), u, v).replace(/ /g, "");
}

/** The allocations, the starting plan, the iterations, and the optimum. */
export function countFrames({ allocations, iterations }: Steps): number {
  return allocations.length + (iterations?.length ?? 0) + 2;
}

export function frameAt(steps: DrawnSteps, options: Options, index: number): StepFrame {
  const { allocations, startTotal } = steps;
  const iterations = steps.iterations ?? [];
  if (index < allocations.length) return allocationFrame(steps, options, index);
  const crossed = new Set<number>();
  if (index === allocations.length) {
    const repair = steps.repaired ? `${repairNote(steps)} ` : "";
    const text = `${repair}${methodName(steps.method)}'s plan comes to ${formatAmount(startTotal)}. MODI now looks for a better one.`;
    return { title: "Starting plan", text, held: holding(steps.start), crossed, marked: [] };
  }
  const done = index - allocations.length - 1;
  const held = heldAfter(steps, done);
  const whole = { held, crossed, marked: [], potentials: potentialsOf(steps, held) };
  if (done === iterations.length) {
    const total = formatAmount(iterations.at(-1)?.total ?? startTotal);
    return {
      ...whole,
      title: "Optimum",
      text: `No unused lane would improve the plan, so ${total} is the best total.`,
    };
  }
  return {
    ...whole,
    title: `MODI iteration ${done + 1} of ${iterations.length}`,
    text: describeIteration(steps, iterations[done], options),
    marked: iterations[done].loop,
  };
}

function holding(cells: readonly Placed[]): Map<string, Placed> {
  return new Map(cells.map((cell) => [keyOfPlace(cell), cell]));
}

function allocationFrame(steps: Steps, options: Options, index: number): StepFrame {
  const { allocations, lineQuantities } = steps;
  const step = allocations[index];
  const before = allocations.slice(0, index);
  const takenFrom = (line: number): number[] =>
    before.filter(({ row, column }) => row === line || column === line).map(({ quantity }) => -quantity);
  return {
    title: `Allocation ${index + 1} of ${allocations.length}`,
    text: describeAllocation(steps, step, options),
    held: holding([...before, step]),
    left: lineQuantities.map((all, line) => cleanSum([all, ...takenFrom(line)])),
    crossed: new Set(before.map(({ crossed }) => crossed)),
    penalties: step.penalties,
    extremes: step.russell?.byLine,
    winningLine: step.line,
    marked: [step],
  };
}

function heldAfter({ start, iterations }: Steps, count: number): Map<string, Placed> {
  const held = holding(start);
  for (const { loop, leaving, quantity } of iterations?.slice(0, count) ?? []) {
    loop.forEach((place, turn) => {
      const before = held.get(keyOfPlace(place))?.quantity ?? 0;
      held.set(keyOfPlace(place), { ...place, quantity: cleanSum([before, turn % 2 === 0 ? quantity : -quantity]) });
    });
    held.delete(keyOfPlace(leaving));
  }
  return held;
}

/** The u and v that add up to the cost of each cell of the plan. There are none to show while it holds a missing lane. */
function potentialsOf(steps: DrawnSteps, held: ReadonlyMap<string, Placed>): number[] | undefined {
  const cells = [...held.values()];
  if (!cells.every((cell) => Number.isFinite(costAt(steps, cell)))) return undefined;
  // A map is walked in the order in which it grows, which makes this a search of the plan's tree.
  const found = new Map([[0, 0]]);
  for (const [line, potential] of found) {
    for (const cell of cells.filter(({ row, column }) => row === line || column === line)) {
      const other = cell.row === line ? cell.column : cell.row;
      if (!found.has(other)) found.set(other, cleanSum([costAt(steps, cell), -potential]));
    }
  }
  return [...found].sort(([one], [another]) => one - another).map(([, potential]) => potential);
}
