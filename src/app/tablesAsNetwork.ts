// Where the tables give a plan that is also the best for Solver's model, they supply the names, order and prices.
import { type Address, heightOf, rectAt, widthOf } from "../base/address";
import { TransportError } from "../base/errors";
import type { NetworkForm } from "../engines/programme/asNetwork";
import type { SolverModel } from "../excelSolver/model";
import { findBreach, totalOf } from "../model/check/rows";
import { optionsAbout } from "../model/options";
import { outcomeOf } from "../model/outcome";
import type { Plan } from "../model/plan";
import { areaOf, inputsOf, type SheetData } from "../reading/cells/sheetData";
import { legOf, rangeOfLeg } from "../reading/description";
import type { Proposal } from "../reading/find/proposal";
import type { Layout } from "../reading/read/layout";
import type { OwnGrid } from "../reading/read/ownPlan";
import { readModel } from "../reading/read/readModel";
import { ownGridOutput } from "../report/ownGrid";
import type { Run } from "../worker/tasks";
import { inChangingCells, type SolverOutcome } from "./solverOutcome";

/** `best` itself where the tables say anything else. */
export async function inTermsOfTables(
  best: SolverOutcome,
  tables: Proposal | undefined,
  run: Run,
): Promise<SolverOutcome> {
  const { words, programme } = best;
  const { model } = words;
  if (!tables || best.status !== "optimal" || model.variableCount > model.variables.count) return best;
  try {
    const reading = readModel(tables.description, inputsOf(model.book.data.sheets, tables.ranges));
    const options = { ...optionsAbout(tables.options, "balance"), goal: programme.goal };
    const valuesOf = (plan: Plan): Float64Array => valuesIn(model, tables, reading.layouts, plan);
    const form: NetworkForm = { model: reading.model, options, valuesOf };
    const solution = await run("solve", { model: reading.model, options });
    const values = valuesOf(solution);
    const isAsGood = isSameTotal(totalOf(programme, values), best.total);
    const hasSameCosts = isSameTotal(solution.totalCost + programme.offset, best.total);
    if (!isAsGood || !hasSameCosts || findBreach(programme, values)) return best;
    return { ...inChangingCells(best, form, outcomeOf(reading.model, options, solution)), shortfall: best.shortfall };
  } catch (error) {
    if (error instanceof TransportError) return best;
    throw error;
  }
}

/** The changing cells, as they would be with the plan written to the tables' own plan cells. */
function valuesIn(
  { book, variables }: SolverModel,
  { ranges }: Proposal,
  layouts: readonly Layout[],
  plan: Plan,
): Float64Array {
  const values = new Float64Array(variables.count);
  for (const layout of layouts) {
    const range = ranges[rangeOfLeg("plan", legOf(layout.range))];
    if (typeof range !== "object" || range.sheet === undefined) return values.fill(NaN);
    const places = variables.on(range.sheet);
    const sheet = book.sheetOf({ sheet: range.sheet });
    const { cells } = ownGridOutput(layout, plan, ownGridAt(sheet.data, range));
    for (const [row, line] of cells.entries()) {
      for (const [column, quantity] of line.entries()) {
        if (typeof quantity !== "number" || quantity === 0) continue;
        const variable = places.at(range.top + row, range.left + column);
        if (variable < 0) return values.fill(NaN);
        values[variable] = quantity;
      }
    }
  }
  return values;
}

function ownGridAt(sheet: SheetData, range: Address): OwnGrid {
  const height = heightOf(range);
  const width = widthOf(range);
  const above = areaOf(sheet, rectAt(range.top - 1, range.left, 1, width)).cells.flat();
  const beside = areaOf(sheet, rectAt(range.top, range.left - 1, height, 1)).cells.flat();
  return { height, width, above, beside };
}

function isSameTotal(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-12 * Math.max(Math.abs(a), Math.abs(b));
}
