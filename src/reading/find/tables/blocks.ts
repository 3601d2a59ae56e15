// Finds the rectangles in which a grid may lie.
import { heightOf, type Rect, sizeOf, widthOf } from "../../../base/address";
import { isLetterName } from "../../cells/cellKinds";
import { Clues } from "../view/clues";
import { Kind, SheetView } from "../view/sheetView";

const MOST_BLOCKS = 300;

/** Groups of touching numbers, tables that labels span, and ranges that formulas multiply. */
export function findBlocks(view: SheetView, clues: Clues): Rect[] {
  const multiplied = clues.products
    .flatMap(({ operands }) => operands)
    .concat(clues.solverModels.flatMap(({ changing }) => changing))
    .filter((address) => heightOf(address) > 1 && widthOf(address) > 1)
    .flatMap((address) => view.toRect(address) ?? []);
  const all = [...multiplied, ...labelledBlocks(view), ...numberBlocks(view)].filter((block) => sizeOf(block) > 1);
  const blocks = [...new Map(all.map((block) => [keyOfRect(block), block])).values()];
  return blocks.length > MOST_BLOCKS ? blocks.sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, MOST_BLOCKS) : blocks;
}

export function keyOfRect({ top, left, bottom, right }: Rect): string {
  return `${top} ${left} ${bottom} ${right}`;
}

/** A site can be called X or M. Among other names, that is no mark for a missing lane. */
function isLabel(view: SheetView, row: number, column: number): boolean {
  if (view.kind(row, column) !== Kind.mark) return view.kind(row, column) === Kind.word;
  const isWord = (down: number, across: number): boolean => view.kind(row + down, column + across) === Kind.word;
  const isNumber = (down: number, across: number): boolean => view.kind(row + down, column + across) === Kind.number;
  const inHeader = (isWord(0, 1) || (isWord(0, -1) && isWord(0, -2))) && !isWord(-1, 0);
  const inLabels = (isWord(1, 0) || (isWord(-1, 0) && isWord(-2, 0))) && !isWord(0, -1);
  return isLetterName(view.cell(row, column)) && !isNumber(0, -1) && !isNumber(-1, 0) && (inHeader || inLabels);
}

/** What lies under a row of labels and beside a column of them, however many lanes are blank. */
function labelledBlocks(view: SheetView): Rect[] {
  const blocks: Rect[] = [];
  for (const [top, side] of view.placesOfKind(Kind.word)) {
    const left = side + 1;
    if (isLabel(view, top, left) || !isLabel(view, top - 1, left)) continue;
    let bottom = top;
    let right = left;
    // One bad cell does not end a table, but a line of words does.
    const isHeader = (row: number): boolean =>
      view.kind(row, left) === Kind.word && view.kind(row, left + 1) !== Kind.number;
    const isSide = (column: number): boolean =>
      view.kind(top, column) === Kind.word && view.kind(top + 1, column) !== Kind.number;
    while (isLabel(view, bottom + 1, side) && !isHeader(bottom + 1)) bottom++;
    while (isLabel(view, top - 1, right + 1) && !isSide(right + 1)) right++;
    blocks.push({ top, left, bottom, right });
  }
  return blocks;
}

function numberBlocks(view: SheetView): Rect[] {
  const { width } = view;
  const seen = new Uint8Array(view.height * width);
  const isValue = (row: number, column: number): boolean =>
    view.kind(row, column) === Kind.number || (view.kind(row, column) === Kind.mark && !isLabel(view, row, column));
  const blocks: Rect[] = [];
  for (let start = 0; start < seen.length; start++) {
    if (seen[start] || !isValue(Math.floor(start / width), start % width)) continue;
    const bounds = { top: view.height, left: width, bottom: 0, right: 0 };
    seen[start] = 1;
    const stack = [start];
    for (let at = stack.pop(); at !== undefined; at = stack.pop()) {
      const row = Math.floor(at / width);
      const column = at % width;
      bounds.top = Math.min(bounds.top, row);
      bounds.bottom = Math.max(bounds.bottom, row);
      bounds.left = Math.min(bounds.left, column);
      bounds.right = Math.max(bounds.right, column);
      for (let nextRow = row - 1; nextRow <= row + 1; nextRow++) {
        for (let nextColumn = column - 1; nextColumn <= column + 1; nextColumn++) {
          if (seen[nextRow * width + nextColumn] || !isValue(nextRow, nextColumn)) continue;
          seen[nextRow * width + nextColumn] = 1;
          stack.push(nextRow * width + nextColumn);
        }
      }
    }
    blocks.push(bounds);
  }
  return blocks;
}
