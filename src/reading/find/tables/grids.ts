// Finds every way in which a block of a sheet may be a grid: of costs, of a plan, or of limits.
import { type Rect, sizeOf } from "../../../base/address";
import { lastOf } from "../../../base/collections";
import { numbersUpTo } from "../../cells/cells";
import { isDetailCaption, isTelling, namesAmount } from "../../words/captions";
import { mentions } from "../../words/heading";
import { Clues } from "../view/clues";
import { Kind, SheetView } from "../view/sheetView";
import { cellAt, countOn, kindAt, type Strip } from "../view/strips";
import { findBlocks, keyOfRect } from "./blocks";
import { type BlockCut, cutsOf, interleavedCuts } from "./cuts";
import type { Grid, GridAxis } from "./grid";
import { weighAsCosts, weighAsPlan } from "./gridEvidence";
import { labelsOf, titlesOf } from "./gridLabels";

/** The name of its sheet is a title for a grid that starts this near the top. */
const ROWS_UNDER_SHEET_NAME = 4;

export function findGrids(view: SheetView, clues: Clues): Grid[] {
  const grids = new Map<string, Grid>();
  for (const block of findBlocks(view, clues)) {
    const [rowCuts, columnCuts] = [false, true].map((vertical) => [
      ...cutsOf(view, block, vertical),
      ...(view.squeezed ? [] : interleavedCuts(view, block, vertical)),
    ]);
    for (const rows of rowCuts) {
      for (const columns of columnCuts) {
        const grid = gridOf(view, clues, block, rows, columns);
        if (!grid) continue;
        const key = `${keyOfRect(grid.body)} ${rows.costLine} ${columns.costLine}`;
        const earlier = grids.get(key);
        // A block that lies within a larger one knows nothing of the lines around it, so the larger has the say.
        if (!earlier || (guessesOf(grid) > guessesOf(earlier) && !clues.isMultiplied(grid.address)))
          grids.set(key, grid);
      }
    }
  }
  return [...grids.values()];
}

function guessesOf({ axes: [down, across] }: Grid): number {
  return down.guessed.length + across.guessed.length;
}

function gridOf(view: SheetView, clues: Clues, block: Rect, rows: BlockCut, columns: BlockCut): Grid | null {
  const body = { top: rows.sites[0], bottom: lastOf(rows.sites), left: columns.sites[0], right: lastOf(columns.sites) };
  if (sizeOf(body) < 2) return null;
  const down = axisOf(view, block, rows, columns, true);
  const across = down && axisOf(view, block, columns, rows, false);
  if (!down || !across) return null;

  const address = view.toAddress(body);
  const labelRow = across.labels?.strips[0].line;
  const labelColumn = Math.min(...(down.labels?.strips.map(({ line }) => line) ?? []), down.edge.line);
  const titles = titlesOf(view, { ...body, top: across.edge.line, left: down.edge.line }, labelRow, labelColumn);
  const sheetTitle = body.top < ROWS_UNDER_SHEET_NAME ? view.sheet.name : undefined;
  for (const title of [clues.nameOf(address), sheetTitle]) if (title && !titles.some(isTelling)) titles.push(title);

  const shape = { view, body, address, axes: [down, across] as const, titles };
  const asPlan = weighAsPlan(shape, clues);
  return { ...shape, asPlan, weight: weighAsCosts(shape, clues) - Math.max(0, asPlan) };
}

/** Null if its labels show that the cut is wrong. */
function axisOf(view: SheetView, block: Rect, own: BlockCut, crossing: BlockCut, vertical: boolean): GridAxis | null {
  // A site with two lines has its label and its quantity on the first.
  const places = own.sites.map((line) => line - (own.costLine ?? 0));
  const edge = { view, vertical, line: crossing.sites[0] - (crossing.costLine ?? 0), places };
  const farLine = lastOf(crossing.sites) + (crossing.costLine === 0 ? 1 : 0);
  const inBlock = (line: number): boolean =>
    vertical ? line >= block.left && line <= block.right : line >= block.top && line <= block.bottom;
  const labels = labelsOf(edge, farLine, inBlock);
  if (labels === "bad") return null;
  const axis = { ...own, edge, farLine, labels };
  if (own.costLine !== undefined && !isInterleaved(axis)) return null;
  const numbered = labels?.numeric ? own.guessed.filter((line) => kindAt(labels.strips[0], line) === Kind.number) : [];
  return { ...axis, namedOff: own.namedOff + numbered.length + Number(goesOn(axis, crossing)) };
}

/** Labels on every other line. Lines between them that are wholly empty are mere spacing. */
function isInterleaved({ labels, edge, farLine }: GridAxis): boolean {
  const between = edge.places.map((place) => place + 1);
  const isFilled = (line: number): boolean => countOn({ ...edge, line, places: between }, Kind.blank) < between.length;
  const lines = numbersUpTo(farLine - edge.line + 5, edge.line - 1);
  return labels !== null && !labels.strips.some(({ line }) => isFilled(line)) && lines.some(isFilled);
}

/** Whether more sites with costs follow, or come before: blank lanes or a subtotal have then cut the grid short. */
function goesOn({ labels, sites, guessed, costLine }: GridAxis, crossing: BlockCut): boolean {
  if (!labels || costLine !== undefined) return false;
  const [strip] = labels.strips;
  const goesOnFrom = (end: number, step: number): boolean => {
    const line = mentions(cellAt(strip, end + step), "total", "subtotal") ? end + 2 * step : end + step;
    const label = cellAt(strip, line);
    const isSite =
      kindAt(strip, line) === (labels.numeric ? Kind.number : Kind.word) &&
      !namesAmount(label) &&
      !isDetailCaption(label) &&
      !mentions(label, "total", "subtotal");
    const costs: Strip = { view: strip.view, vertical: !strip.vertical, line, places: crossing.sites };
    return isSite && !guessed.includes(line) && countOn(costs, Kind.number) > 0 && countOn(costs, Kind.word) === 0;
  };
  return goesOnFrom(sites[0], -1) || goesOnFrom(lastOf(sites), 1);
}
