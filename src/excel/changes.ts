import { parseAddress, type Rect } from "../sheet/address";

export interface Change {
  readonly sheetId: string;
  /** Null where it is not one block. */
  readonly rect: Rect | null;
  /** Set when whole rows or columns came or went. */
  readonly lines?: { readonly what: "rows" | "columns"; readonly inserted: boolean };
  /** Whether single cells were inserted or deleted, which moves others in a way that is not reported. */
  readonly cellsMoved: boolean;
}

const listeners = new Set<(change: Change) => void>();
let registration: Promise<void> | undefined;

/** Tells of every edit in the workbook. Returns a function that stops it. */
export function watchChanges(listener: (change: Change) => void): () => void {
  listeners.add(listener);
  registration ??= Excel.run({ delayForCellEdit: true }, async (context) => {
    context.workbook.worksheets.onChanged.add(({ worksheetId, address, changeType }) => {
      const [, line, how] = /^(Row|Column|Cell)(Inserted|Deleted)$/.exec(changeType) ?? [];
      const lines =
        line === "Row" || line === "Column"
          ? ({ what: line === "Row" ? "rows" : "columns", inserted: how === "Inserted" } as const)
          : undefined;
      for (const each of listeners)
        each({ sheetId: worksheetId, rect: parseAddress(address), lines, cellsMoved: line === "Cell" });
      return Promise.resolve();
    });
    await context.sync();
    // Without events the pane is merely not live: it reads the cells again before it writes.
  }).catch(() => (registration = undefined));
  return () => listeners.delete(listener);
}
