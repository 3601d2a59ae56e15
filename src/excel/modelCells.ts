import { type Address, heightOf, parseAddress, rectAt, sizeOf, widthOf } from "../base/address";
import { invalid, TransportError } from "../base/errors";
import { refuseIfTooLarge } from "../model/model";
import type { Area, Cell, Inputs } from "../reading/cells/cells";
import { type RangeId, roleOf } from "../reading/description";
import type { OwnCells, OwnGrid } from "../reading/read/ownPlan";
import type { Formats, Samples } from "../report/numberFormats";
import { readHiddenLines } from "./hidden";
import { readCells, toCells, type WorkWatch } from "./read";
import { findSheet, type Reference, resolve } from "./references";
import { load, rangeOf } from "./requests";
import { numberIn, type RangeTexts } from "./savedModels";
import { nameInTables, readTables } from "./tables";

const MOST_CELLS_IN_A_SMALL_BLOCK = 2000;

/** A range that cannot be found. */
export class RangeProblem extends TransportError {
  constructor(
    readonly range: RangeId,
    message: string,
  ) {
    super("invalid", message);
  }
}

export interface ModelCells {
  /** A range that is one number has none. */
  readonly references: Readonly<Record<RangeId, Reference>>;
  readonly inputs: Inputs;
}

/** Finds and reads a model's ranges. The plan's cells are found, but are no input. */
export function readModelCells(texts: RangeTexts, watch?: WorkWatch, run: Excel.RunOptions = {}): Promise<ModelCells> {
  return Excel.run(run, async (context) => {
    const references: Record<RangeId, Reference> = {};
    const inputs: Record<RangeId, Area> = {};
    for (const [id, text = ""] of Object.entries(texts)) {
      const number = roleOf(id) === "plan" ? null : numberIn(text);
      if (number !== null) inputs[id] = { cells: [[number]] };
      if (text.trim() === "" || number !== null) continue;
      try {
        if (text === "#REF!") throw invalid("Its cells were deleted. Select the range again.");
        references[id] = await resolve(context, text);
        if (roleOf(id) !== "plan")
          inputs[id] = await readArea(context, references[id], id === "costs" ? watch : undefined);
      } catch (error) {
        throw error instanceof TransportError ? new RangeProblem(id, error.message) : error;
      }
    }
    return { references, inputs };
  });
}

async function readArea(
  context: Excel.RequestContext,
  { address, sheetId }: Reference,
  watch?: WorkWatch,
): Promise<Area> {
  refuseIfTooLarge(sizeOf(address), "cells in that range");
  const sheet = context.workbook.worksheets.getItem(sheetId);
  const cells = await readCells(sheet, address, "values", watch);
  return { address, cells, ...(await readHiddenLines(sheet, address)) };
}

/** Ranges that are whole columns of an Excel Table get its name, so that they grow and move with it. */
export function withTableNames(cells: ModelCells, run: Excel.RunOptions): Promise<ModelCells> {
  return Excel.run(run, async (context) => {
    const tables = await readTables(context);
    const references = Object.entries(cells.references).map(([id, reference]): [RangeId, Reference] => {
      const name = parseAddress(reference.text) && nameInTables(tables, reference.address);
      return [id, name ? { ...reference, text: name, inFormula: name } : reference];
    });
    return { ...cells, references: Object.fromEntries(references) };
  });
}

/** The values of many blocks, with few requests. */
export function readBlocks(addresses: readonly Address[], run: Excel.RunOptions): Promise<Cell[][][]> {
  return Excel.run(run, async (context) => {
    const sheetOf = ({ sheet }: Address): Excel.Worksheet => context.workbook.worksheets.getItem(sheet!);
    const isSmall = (address: Address): boolean => sizeOf(address) <= MOST_CELLS_IN_A_SMALL_BLOCK;
    const ranges = addresses.map((each) => (isSmall(each) ? rangeOf(sheetOf(each), each).load("values") : null));
    await context.sync();
    const blocks: Cell[][][] = [];
    for (const [index, address] of addresses.entries()) {
      const range = ranges[index];
      const sheet = sheetOf(address);
      blocks.push(await (range ? toCells(sheet, address, range.values) : readCells(sheet, address)));
    }
    return blocks;
  });
}

export function readOwnGrid(plan: Reference, run: Excel.RunOptions = {}): Promise<OwnGrid> {
  const { top, left } = plan.address;
  const height = heightOf(plan.address);
  const width = widthOf(plan.address);
  return Excel.run(run, async (context) => {
    const sheet = context.workbook.worksheets.getItem(plan.sheetId);
    const above = top > 0 ? await readCells(sheet, rectAt(top - 1, left, 1, width)) : [];
    const beside = left > 0 ? await readCells(sheet, rectAt(top, left - 1, height, 1)) : [];
    return { height, width, above: above.flat(), beside: beside.flat() };
  });
}

export async function readOwnCells(plan: Reference, run: Excel.RunOptions): Promise<OwnCells> {
  refuseIfTooLarge(sizeOf(plan.address), "plan cells");
  const [cells] = await readBlocks([plan.address], run);
  return { ...(await readOwnGrid(plan, run)), cells, address: plan.address };
}

export function findRange(text: string): Promise<Reference> {
  return Excel.run((context) => resolve(context, text));
}

/** The number formats at the corners of these ranges. */
export function readFormats({ costs, quantities }: Samples): Promise<Formats> {
  return Excel.run(async (context) => {
    const formatAt = async (address: Address | undefined): Promise<string | undefined> => {
      if (!address) return undefined;
      const corner = rectAt(address.top, address.left);
      const cell = await load(rangeOf(await findSheet(context, address.sheet), corner), "numberFormat");
      return String(cell.numberFormat[0][0]);
    };
    return { costs: await formatAt(costs), quantities: await formatAt(quantities) };
  });
}
