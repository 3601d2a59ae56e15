import { shortName } from "../../../base/address";
import { roughSum, roughValue } from "../../cells/cellKinds";
import { transpose } from "../../cells/cells";
import { weigh, WEIGHT } from "../../evidence";
import { mentions } from "../../words/heading";
import type { Twin } from "../tables/companionGrids";
import { cellsOf, type Grid } from "../tables/grid";
import type { Draft } from "./draft";

const TITLE_WORDS = 3;

/** A labelled grid with no quantities pairs its rows with its columns, if a title or a plan of zeros and ones says so. */
export function draftAssignment(grid: Grid, twins: readonly Twin[]): Draft[] {
  const { axes, address, view } = grid;
  const isLabelLine = (line: number): boolean => axes.some(({ labels }) => labels?.strips[0].line === line);
  if (!axes.every(({ labels, sites, guessed }) => labels && sites.length > 1 && guessed.every(isLabelLine))) return [];
  const hasPlan = twins.some((twin) => twin.role === "plan" && isOneToOne(twin.grid));
  const titles = [...grid.titles, ...view.firstWords(TITLE_WORDS), view.sheet.name];
  const hasTitle = titles.some((title) => mentions(title, "assignment"));
  if (!hasPlan && !hasTitle) return [];
  const message = `${shortName(address)} has no supply or demand, and was taken for an assignment: one of each row to one of each column.`;
  return [
    {
      legs: [{ kind: "grid", grid, sources: "rows", twins }],
      choices: null,
      doubts: hasPlan ? [] : [{ kind: "reading", cause: "assignment", address, message: `${message} Check that.` }],
      notes: hasPlan ? [{ address, message }] : [],
      weight: grid.weight + weigh([hasPlan, WEIGHT.strong], [hasTitle, WEIGHT.fair]),
    },
  ];
}

function isOneToOne(plan: Grid): boolean {
  const rows = cellsOf(plan).map((row) => row.map(roughValue));
  if (!rows.flat().every((value) => value === 0 || value === 1)) return false;
  const sums = [...rows, ...transpose(rows)].map(roughSum);
  return sums.every((sum) => sum <= 1) && roughSum(rows.flat()) === Math.min(rows.length, rows[0].length);
}
