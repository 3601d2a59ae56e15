// A sheet to try things on, which is removed again. It is never brought to the front.
import { type Address, type Rect, rectAt } from "../base/address";
import type { Cell } from "../reading/cells/cells";
import type { Content } from "../report/output";
import { blockAt, putBlock } from "./entries";
import { readHiddenRows } from "./hidden";
import { readCells } from "./read";
import { usedRectOf } from "./references";
import { load, rangeOf } from "./requests";

const NAME_PATTERN = /^TP check [0-9a-f]{6}$/;
/** In its first cell. A sheet is removed only if both this and its name say that it is ours. */
const MARK = "Transport Planner is checking Excel on this sheet, and will delete it. Keep nothing here.";
const GAP = 2;

function run<Result>(work: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  return Excel.run({ delayForCellEdit: true }, work);
}

/** A run that was cut off between adding the sheet and marking it leaves an empty one. */
async function isScratch(sheet: Excel.Worksheet): Promise<boolean> {
  if (!NAME_PATTERN.test(sheet.name)) return false;
  if (!(await usedRectOf(sheet))) return true;
  const [[first]] = await readCells(sheet, rectAt(0, 0));
  return first === MARK;
}

export class ScratchSheet {
  readonly name: string = `TP check ${Math.random().toString(16).slice(2, 8).padEnd(6, "0")}`;
  /** Set once it has been added. Its id outlasts a new name. */
  id: string | undefined;
  private usersSheetId: string | undefined;
  private adding: Promise<void> | undefined;
  private nextRow: number = GAP;

  /** First removes what an interrupted run left. */
  add(): Promise<void> {
    this.adding = run(async (context) => {
      await this.removeAll(context);
      const { worksheets } = context.workbook;
      const active = await load(worksheets.getActiveWorksheet(), "id");
      this.usersSheetId = active.id;
      const sheet = worksheets.add(this.name).load("id");
      rangeOf(sheet, rectAt(0, 0)).values = [[MARK]];
      await context.sync();
      this.id = sheet.id;
    });
    return this.adding;
  }

  /** It waits for a sheet that is still on its way, and also finds one that `add` made before it failed. */
  async remove(): Promise<void> {
    await this.adding?.catch(() => undefined);
    return run((context) => this.removeAll(context));
  }

  /** Rows that nothing else uses. */
  reserve(height: number, width: number): Address {
    const rect = rectAt(this.nextRow, 0, height, width);
    this.nextRow += height + GAP;
    return { ...rect, sheet: this.name };
  }

  /** Writes as a plan is written, by default into rows of its own. */
  async write(
    cells: readonly (readonly Content[])[],
    corner: Rect = this.reserve(cells.length, cells[0].length),
  ): Promise<Address> {
    const block = blockAt(cells, { ...corner, sheet: this.name });
    await this.on((sheet) => putBlock(sheet, block));
    return block.address;
  }

  read(rect: Rect): Promise<Cell[][]> {
    return this.on((sheet) => readCells(sheet, rect));
  }

  hideRows(rect: Rect): Promise<void> {
    return this.change((sheet) => (rangeOf(sheet, rect).rowHidden = true));
  }

  hiddenRows(rect: Rect): Promise<number[]> {
    return this.on((sheet) => readHiddenRows(sheet, rect));
  }

  /** As Solver keeps its model: hidden, and belonging to the sheet, with which it goes. */
  addHiddenName(name: string, rect: Rect): Promise<void> {
    return this.change((sheet) => (sheet.names.add(name, rangeOf(sheet, rect)).visible = false));
  }

  protect(): Promise<void> {
    return this.change((sheet) => sheet.protection.protect());
  }

  private on<Result>(work: (sheet: Excel.Worksheet) => Promise<Result>): Promise<Result> {
    return run((context) => work(context.workbook.worksheets.getItem(this.id!)));
  }

  private change(make: (sheet: Excel.Worksheet) => unknown): Promise<void> {
    return this.on((sheet) => {
      make(sheet);
      return sheet.context.sync();
    });
  }

  private async removeAll(context: Excel.RequestContext): Promise<void> {
    const { worksheets } = context.workbook;
    worksheets.load("items/id,items/name");
    const active = await load(worksheets.getActiveWorksheet(), "id");
    const ours: Excel.Worksheet[] = [];
    for (const sheet of worksheets.items) if (sheet.id === this.id || (await isScratch(sheet))) ours.push(sheet);
    const users = worksheets.items.find(({ id }) => id === this.usersSheetId);
    // Someone who has moved on to another sheet of their own stays there.
    if (users && ours.some(({ id }) => id === active.id)) {
      users.activate();
      await context.sync().catch(() => undefined);
    }
    for (const sheet of ours) sheet.delete();
    await context.sync();
  }
}
