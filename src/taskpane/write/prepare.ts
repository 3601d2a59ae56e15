// What is written is worked out afresh from the cells, so that it cannot be older than they are.
import { findRange, readOwnGrid } from "../../excel/modelCells";
import type { Watch } from "../../excel/read";
import { inspectTarget, type Obstacle, type Target } from "../../excel/write";
import { encloses } from "../../sheet/address";
import { addressOfLanes } from "../../sheet/read/layout";
import { type Output, planOutput, reportOutput } from "../../sheet/write/output";
import { ownGridOutput } from "../../sheet/write/ownGrid";
import { reportSections } from "../../sheet/write/report";
import { TransportError } from "../../solver/errors";
import { type Draft, effectiveOptions, loadModel, runTask } from "../state/draft";

export type Order =
  | { readonly what: "report" }
  | { readonly what: "plan"; readonly where: "sheet" | "cell" | "own"; readonly cell: string; readonly live: boolean };

export interface Prepared {
  readonly output: Output;
  readonly target: Target;
  readonly obstacle: Obstacle | null;
}

export async function prepare(draft: Draft, order: Order, watch: Watch): Promise<Prepared> {
  if (order.what === "plan" && order.where === "cell" && !order.cell.trim())
    throw new TransportError("invalid", "Give the cell where the plan should start, or choose a new sheet.");
  const loaded = await loadModel(draft, watch);
  const { model, layout, references } = loaded;
  const options = effectiveOptions(draft.options, loaded);
  const solution = await runTask("solve", loaded, options, watch);

  let output: Output;
  let target: Target;
  if (order.what === "report") {
    const sensitivity = await runTask("sensitivity", loaded, options, watch).catch((error: unknown) => {
      if (error instanceof TransportError) return error.message;
      throw error;
    });
    output = reportOutput(draft.saved?.name ?? "Transport plan", reportSections(model, solution, sensitivity, options));
    target = { newSheet: "Report" };
  } else if (order.where === "own") {
    output = ownGridOutput(layout, solution, await readOwnGrid(references.plan!));
    target = { corner: references.plan!.address };
  } else {
    const inFormula = Object.fromEntries(
      Object.entries(references).map(([role, reference]) => [role, reference.inFormula]),
    );
    output = planOutput(model, layout, solution, options, order.live ? inFormula : null);
    target = order.where === "sheet" ? { newSheet: "Plan" } : { corner: (await findRange(order.cell)).address };
  }
  const inputs = Object.entries(references).flatMap(([role, { address }]) => (role === "plan" ? [] : [address]));
  // The planner's own cells may lie inside a wider range, between a list's columns or between names and quantities.
  const guarded =
    order.what === "plan" && order.where === "own"
      ? [addressOfLanes(layout), ...inputs.filter((address) => !encloses(address, references.plan!.address))]
      : inputs;
  return { output, target, obstacle: await inspectTarget(output, target, guarded) };
}
