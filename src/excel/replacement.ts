// Changes cells wholly or not at all. Excel has no transactions: a batch that fails keeps what it had done.
import { type Address, formatAddress, type Rect } from "../base/address";
import { invalid, TransportError } from "../base/errors";
import { listNames } from "../base/phrases";
import {
  type Block,
  type CellEntries,
  findCell,
  hasEntries,
  inPasses,
  mapBlock,
  putBlock,
  readContents,
  took,
} from "./entries";
import { explain, wasNotRun } from "./office";
import { sheetFinder } from "./references";

/** Excel accepted a write, and yet the cells do not hold it. */
class Misplaced extends TransportError {
  constructor(cell: Address) {
    super(
      "invalid",
      `${formatAddress(cell)} did not take its value. Unmerge the cells there and clear any filter, or write to a new sheet.`,
    );
  }
}

async function refuseUnlessTaken(sheet: Excel.Worksheet, block: Block): Promise<void> {
  const { entries: found } = await readContents(sheet, block.address);
  const wrong = findCell(block, (entry, row, column) => entry !== null && !took(entry, found[row][column]));
  if (wrong) throw new Misplaced(wrong);
}

/** How far down a block the write has come: the last row that Excel confirmed, and the last that it was sent. */
interface WriteProgress {
  confirmed: number;
  sent: number;
}

export class Replacement {
  /** What each block's cells held. Empty until all have been read. */
  private held: readonly CellEntries[] = [];
  private readonly reach: ReadonlyMap<Address, WriteProgress>;

  /** No two of the blocks have an entry for one cell. */
  constructor(private readonly blocks: readonly Block[]) {
    this.reach = new Map(blocks.map(({ address }) => [address, { confirmed: -1, sent: -1 }]));
  }

  /** Writes the blocks and reads them back. It can be run again after a failure. */
  async apply(context: Excel.RequestContext): Promise<void> {
    const sheetOf = sheetFinder(context);
    if (this.held.length === 0) {
      const held = [];
      for (const { address } of this.blocks) held.push((await readContents(await sheetOf(address), address)).entries);
      this.held = held;
    }
    for (const pass of inPasses(this.blocks)) {
      for (const block of pass)
        await putBlock(await sheetOf(block.address), block, (band) => this.send(context, block.address, band));
      for (const block of pass) await refuseUnlessTaken(await sheetOf(block.address), block);
    }
  }

  /** Puts back what the cells held, and gives the error to show for the failure. */
  async takeBack(failure: unknown): Promise<unknown> {
    if ([...this.reach.values()].every(({ sent }) => sent < 0)) return failure;
    const isMisplaced = failure instanceof Misplaced;
    if (isMisplaced) this.doubtAll();
    try {
      await Excel.run({ delayForCellEdit: true }, (context) => this.restore(context, isMisplaced));
      return invalid(`${explain(failure)} Nothing was changed.`);
    } catch {
      return invalid(`${explain(failure)} ${this.describeDamage()}`);
    }
  }

  private async send(context: Excel.RequestContext, address: Address, { bottom }: Rect): Promise<void> {
    const reach = this.reach.get(address)!;
    const { sent } = reach;
    reach.sent = Math.max(sent, bottom);
    try {
      await context.sync();
    } catch (error) {
      if (wasNotRun(error)) reach.sent = sent;
      throw error;
    }
    reach.confirmed = Math.max(reach.confirmed, bottom);
  }

  private doubtAll(): void {
    for (const reach of this.reach.values()) reach.confirmed = -1;
  }

  /** What the user has typed meanwhile stays, unless it cannot be told from values that went astray. */
  private async restore(context: Excel.RequestContext, isMisplaced: boolean): Promise<void> {
    const sheetOf = sheetFinder(context);
    for (const [index, before] of this.held.entries()) {
      const block = this.blocks[index];
      const sheet = await sheetOf(block.address);
      const { entries: now } = await readContents(sheet, block.address);
      const old = mapBlock(block, (entry, row, column) => {
        const found = now[row][column];
        const isOurs = isMisplaced || (entry !== null && (found === "" || took(entry, found)));
        return isOurs && found !== before[row][column] ? before[row][column] : null;
      });
      if (!hasEntries(old)) continue;
      this.doubtAll();
      for (const each of inPasses([old]).flat()) await putBlock(sheet, each);
      await refuseUnlessTaken(sheet, old);
    }
  }

  private describeDamage(): string {
    const sure: Address[] = [];
    const unsure: Address[] = [];
    for (const [address, { confirmed, sent }] of this.reach) {
      if (confirmed >= 0) sure.push({ ...address, bottom: confirmed });
      if (sent > confirmed) unsure.push({ ...address, top: Math.max(address.top, confirmed + 1), bottom: sent });
    }
    const list = (label: string, addresses: Address[]): string[] => {
      const names = addresses.map((address) => formatAddress(address));
      return names.length > 0 ? [`${label}: ${listNames(names, Infinity, Infinity)}.`] : [];
    };
    return [
      "The write stopped, and could not be taken back.",
      ...list("Written", sure),
      ...list("Perhaps written", unsure),
      "No other cell has changed. Write again before you rely on these.",
    ].join(" ");
  }
}
