import { rectAt } from "../sheet/address";
import type { Area, Inputs, Role } from "../sheet/cells";
import type { OwnGrid } from "../sheet/write/ownGrid";
import { TransportError } from "../solver/errors";
import { readArea, readCells, type Watch } from "./read";
import { type Reference, resolve } from "./references";
import type { RangeTexts } from "./savedModels";

/** A range that cannot be found. */
export class RangeProblem extends TransportError {
  constructor(
    readonly role: Role,
    message: string,
  ) {
    super("invalid", message);
  }
}

export interface ModelCells {
  readonly references: Readonly<Partial<Record<Role, Reference>>>;
  readonly inputs: Inputs;
}

/** Finds and reads a model's ranges. The plan's cells are found, but are no input. */
export function readModelCells(texts: RangeTexts, watch?: Watch): Promise<ModelCells> {
  return Excel.run(async (context) => {
    const references: Partial<Record<Role, Reference>> = {};
    const inputs: Partial<Record<Role, Area>> = {};
    for (const [role, text] of Object.entries(texts) as [Role, string][]) {
      if (text.trim() === "") continue;
      try {
        if (text === "#REF!") throw new TransportError("invalid", "Its cells were deleted. Select the range again.");
        references[role] = await resolve(context, text);
        if (role !== "plan")
          inputs[role] = await readArea(context, references[role], role === "costs" ? watch : undefined);
      } catch (error) {
        throw error instanceof TransportError ? new RangeProblem(role, error.message) : error;
      }
    }
    return { references, inputs: inputs as Inputs };
  });
}

export function readOwnGrid({ address: { top, left, bottom, right }, sheetId }: Reference): Promise<OwnGrid> {
  return Excel.run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId);
    const [height, width] = [bottom - top + 1, right - left + 1];
    const above = top > 0 ? await readCells(context, sheet, rectAt(top - 1, left, 1, width), "values") : [];
    const beside = left > 0 ? await readCells(context, sheet, rectAt(top, left - 1, height, 1), "values") : [];
    return { height, width, above: above.flat(), beside: beside.flat() };
  });
}

export function findRange(text: string): Promise<Reference> {
  return Excel.run((context) => resolve(context, text));
}
