import { parseAddress, type Rect } from "../base/address";

export interface Change {
  readonly sheetId: string;
  /** Null where it is not one block. */
  readonly rect: Rect | null;
  /** Set when rows or columns came or went. Those of a Table reach only as far as `rect` does. */
  readonly lines?: { readonly what: "rows" | "columns"; readonly inserted: boolean };
  /** Whether single cells were inserted or deleted, which moves others in a way that is not reported. */
  readonly cellsMoved: boolean;
}

const listeners = new Set<(change: Change) => void>();
let registration: Promise<void> | undefined;
/** While the pane is closed, the changes that it has yet to hear of. The page lives on for the functions. */
let held: Change[] | null = null;

/** Tells of every edit and calculation in the workbook. Returns a function that stops it. */
export function watchChanges(listener: (change: Change) => void): () => void {
  listeners.add(listener);
  // Without events the pane is merely not live: it reads the cells again before it writes.
  registration ??= register().catch(() => (registration = undefined));
  return () => listeners.delete(listener);
}

async function register(): Promise<void> {
  await Excel.run({ delayForCellEdit: true }, async (context) => {
    const { onChanged, onCalculated } = context.workbook.worksheets;
    onChanged.add((event) => Promise.resolve(announce(toChange(event))));
    // A formula that gives a new value raises no other event.
    onCalculated.add(({ worksheetId, address }) =>
      Promise.resolve(announce({ sheetId: worksheetId, rect: parseAddress(address ?? ""), cellsMoved: false })),
    );
    await context.sync();
  });
  await Office.addin
    .onVisibilityModeChanged(({ visibilityMode }) => setClosed(visibilityMode === Office.VisibilityMode.hidden))
    .catch(() => undefined);
}

function toChange({ worksheetId, address, changeType }: Excel.WorksheetChangedEventArgs): Change {
  const [, line, how] = /^(Row|Column|Cell)(Inserted|Deleted)$/.exec(changeType) ?? [];
  const change = { sheetId: worksheetId, rect: parseAddress(address), cellsMoved: line === "Cell" };
  if (line !== "Row" && line !== "Column") return change;
  return { ...change, lines: { what: line === "Row" ? "rows" : "columns", inserted: how === "Inserted" } };
}

function announce(change: Change): void {
  if (!held) return listeners.forEach((listener) => listener(change));
  const isEdit = ({ lines, cellsMoved }: Change): boolean => !lines && !cellsMoved;
  // Each move counts, but one edit of a sheet says as much as a thousand.
  if (!isEdit(change)) held.push(change);
  else if (!held.some((each) => isEdit(each) && each.sheetId === change.sheetId)) held.push({ ...change, rect: null });
}

function setClosed(isClosed: boolean): void {
  const waiting = held ?? [];
  held = isClosed ? waiting : null;
  if (!isClosed) waiting.forEach(announce);
}
