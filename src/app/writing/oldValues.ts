// What the changing cells held before a plan was written, and what has been typed into them since.
import { type Address, heightOf, rectAt, shortName, widthOf } from "../../base/address";
import type { CellEntries } from "../../excel/entries";

export interface Kept {
  /** By area, what to put back. */
  readonly old: readonly CellEntries[];
  readonly areas: readonly Address[];
  /** The names that old formulas may refer to. */
  readonly sheetNames: readonly string[];
  /** By area, what the last write left. Undefined if that could not be read. */
  readonly left?: readonly CellEntries[];
}

export interface Edits {
  readonly count: number;
  readonly first: Address;
}

/** By the id of the model's sheet. It outlasts the view, so that another model can be opened meanwhile. */
export const keptBySheet = new Map<string, Kept>();

export function haveSameShape(some: readonly Address[], others: readonly Address[]): boolean {
  const shapeOf = (areas: readonly Address[]): string =>
    areas.map((area) => `${heightOf(area)}x${widthOf(area)}`).join();
  return shapeOf(some) === shapeOf(others);
}

function findDifferences(
  now: readonly CellEntries[],
  before: readonly CellEntries[],
  areas: readonly Address[],
): Edits | null {
  let count = 0;
  let first: Address | undefined;
  for (const [index, { sheet, top, left }] of areas.entries()) {
    for (const [row, line] of now[index].entries()) {
      for (const [column, entry] of line.entries()) {
        if (entry === before[index][row][column]) continue;
        count++;
        first ??= { sheet, ...rectAt(top + row, left + column) };
      }
    }
  }
  return first ? { count, first } : null;
}

/** The cells that were edited since the last write. `now` has the shape of what is kept. */
export function findEdits({ old, left }: Kept, now: readonly CellEntries[], areas: readonly Address[]): Edits | null {
  // Cells that hold the old values again, as after Undo, have nothing to lose.
  if (!left || !findDifferences(now, old, areas)) return null;
  return findDifferences(now, left, areas);
}

/** What to keep when a plan replaces `present`. Our own earlier plan is not worth keeping, but an edited one is. */
export function toKeep(before: Kept | undefined, present: Kept): Kept {
  if (!before || !haveSameShape(before.areas, present.areas)) return present;
  return findEdits(before, present.old, present.areas) ? present : before;
}

/** Without their sheets, which may have been renamed. */
export function placesOf(areas: readonly Address[]): string {
  return areas.map(shortName).join();
}
