// Adds a sheet and fills it, or leaves none behind.
import { contains, rectAt } from "../base/address";
import { invalid } from "../base/errors";
import type { Output } from "../report/output";
import {
  type Block,
  blockAt,
  type CellEntry,
  findCell,
  inPasses,
  partOf,
  putBlock,
  readContents,
  took,
} from "./entries";
import { explain, wasNotRun } from "./office";
import { findSheet, usedRectOf } from "./references";
import { codeOf, load } from "./requests";

const MOST_NAMES_REFUSED = 5;

/** A sheet that a failed write could not remove. The next write does. */
let unfinished: NewSheet | undefined;

export class NewSheet {
  /** Set from the moment at which the sheet may exist. */
  private name?: string;

  constructor(
    private readonly wanted: string,
    private readonly cells: Output["cells"],
  ) {}

  /** Deleting a sheet cannot be undone, so this comes before an undo group starts. */
  static async removeUnfinished(): Promise<void> {
    const sheet = unfinished;
    if (sheet) await Excel.run((context) => sheet.remove(context));
    unfinished = undefined;
  }

  /** It can be run again after a failure, and then fills the same sheet. */
  async apply(context: Excel.RequestContext): Promise<Block> {
    if (!(await this.find(context))) await this.add(context);
    const sheet = await findSheet(context, this.name);
    const block = this.block();
    for (const pass of inPasses([block]).flat()) await putBlock(sheet, pass);
    return block;
  }

  /** Removes the sheet, and gives the error to show for the failure. */
  async takeBack(failure: unknown): Promise<unknown> {
    if (this.name === undefined) return failure;
    const isGone = await Excel.run({ delayForCellEdit: true }, (context) => this.remove(context)).catch(() => false);
    if (isGone) return invalid(`${explain(failure)} Nothing was changed.`);
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    unfinished = this;
    return invalid(
      `${explain(failure)} If there is a sheet named ${this.name}, it is unfinished. No other sheet has changed. Write again to replace it.`,
    );
  }

  private block(): Block {
    return blockAt(this.cells, { ...rectAt(0, 0), sheet: this.name });
  }

  private async find(context: Excel.RequestContext): Promise<Excel.Worksheet | null> {
    if (this.name === undefined) return null;
    const sheet = await load(context.workbook.worksheets.getItemOrNullObject(this.name), "id");
    return sheet.isNullObject ? null : sheet;
  }

  private async add(context: Excel.RequestContext, refused: readonly string[] = []): Promise<void> {
    const sheets = await load(context.workbook.worksheets, "items/name");
    const taken = new Set([...sheets.items.map(({ name }) => name), ...refused].map((name) => name.toLowerCase()));
    let name = this.wanted;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${this.wanted} ${number}`;
    this.name = name;
    try {
      sheets.add(name);
      await context.sync();
    } catch (error) {
      // A chart sheet is not listed, nor is a sheet that a colleague has just added.
      const isTaken = codeOf(error) === "ItemAlreadyExists";
      if (isTaken || wasNotRun(error)) this.name = undefined;
      if (!isTaken || refused.length >= MOST_NAMES_REFUSED) throw error;
      await this.add(context, [...refused, name]);
    }
  }

  /** Whether the sheet is gone. It stays if it holds anything that is not ours. */
  private async remove(context: Excel.RequestContext): Promise<boolean> {
    const sheet = await this.find(context);
    if (!sheet) return true;
    const used = await usedRectOf(sheet);
    const block = this.block();
    if (used) {
      if (!contains(block.address, { ...used, sheet: this.name })) return false;
      const { entries } = await readContents(sheet, used);
      const isTheirs = (ours: CellEntry | null, row: number, column: number): boolean =>
        entries[row][column] !== "" && !took(ours ?? "", entries[row][column]);
      if (findCell(partOf(block, used), isTheirs)) return false;
    }
    sheet.delete();
    await context.sync();
    return true;
  }
}
