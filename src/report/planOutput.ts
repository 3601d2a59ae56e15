// A plan as a titled table: a grid in the shape of the costs, or a list of shipments.
import { type Rect, rectAt } from "../base/address";
import { lastOf } from "../base/collections";
import { capitalised } from "../base/phrases";
import { isMainMethod, methodName } from "../model/methods";
import type { Model } from "../model/model";
import { formatOptions } from "../model/optionText";
import { optionOf, type Options } from "../model/options";
import type { Outcome, ShippingOutcome } from "../model/outcome";
import { UNLIMITED } from "../model/rules";
import { sumOverSites } from "../model/tags";
import { numbersUpTo, type Table } from "../reading/cells/cells";
import type { Layout } from "../reading/read/layout";
import { mentions } from "../reading/words/heading";
import { fitted } from "./fit";
import { formatFor, type Formats, liveFormatFor, numbersAmong } from "./numberFormats";
import type { Content, Formatted, Output, Styled } from "./output";
import { planTable, SHIPMENT_KINDS, shipmentsTable } from "./planTable";
import { describeStatus } from "./status";
import { type ColumnKind, moneyWord, NO_LIMIT_TEXT } from "./table";

/** Each range as a formula refers to it. */
export type References = Readonly<Record<string, string | undefined>>;

/** For the margins that a plan repeats from the costs. A formula gives their numbers as they are. */
const MARGIN_FORMAT = `[>=${BigInt(UNLIMITED)}]"${NO_LIMIT_TEXT}";General`;
/** Shows nothing but errors. */
const HIDDEN = ";;;";
/** Unmet demand and unused supply. */
const QUANTITIES_UNDER_TOTAL = 2;

type FormatOf = (kind: ColumnKind, cells: readonly Content[]) => string;

/** An output of values, and the part of it that one formula could fill. */
interface ValuesOutput extends Output {
  readonly spill: Rect;
  readonly formats: readonly Formatted[];
}

export function planFormula(name: "plan" | "SHIPMENTS" | "COST", references: References, options: Options): string {
  const { costs, supply, demand, capacity, minimum, limits } = references;
  const further = [capacity, minimum, limits].map((range) => range ?? "");
  const hasFurther = further.some(Boolean);
  const method = optionOf(options, "method");
  const ownFunction = name === "plan" && isMainMethod(method) && !hasFurther;
  const { method: named, ...rest } = options;
  const text = formatOptions({ method: ownFunction || method === "optimal" ? undefined : named, ...rest });
  const args = [costs, supply, demand, text || hasFurther ? `"${text}"` : "", ...further];
  while (args.at(-1) === "") args.pop();
  const general = name === "plan" ? "SOLVE" : name;
  return `=TP.${ownFunction ? methodName(method) : general}(${args.join(", ")})`;
}

/** A titled, labelled plan, or with no `layout` its shipments. With `references`, one live formula stands where its values would. */
export function planOutput(
  outcome: ShippingOutcome,
  layout: Layout | null,
  references: References | null,
  formats: Formats = {},
): Output {
  const { options } = outcome;
  // A formula spills its advice too, and needs the room for it.
  const shown = references ? outcome : { ...outcome, advice: [] };
  const formatOf: FormatOf = (kind, cells) =>
    (references ? liveFormatFor : formatFor)(kind, numbersAmong(cells), formats);
  const { spill, ...values } = layout
    ? gridOutput(outcome, layout, planTable(layout, shown), formatOf)
    : listOutput(outcome, formatOf, references !== null);
  const output: Output = { ...fitted(values), purpose: "plan" };
  const caption = layout && costCaption(layout, spill);
  if (!references) return caption ? { ...output, cells: blanked(output.cells, caption) } : output;

  const cells = blanked(output.cells, spill);
  cells[spill.top][spill.left] = { formula: planFormula(layout ? "plan" : "SHIPMENTS", references, options) };
  if (!layout) cells[1][1] = { formula: planFormula("COST", references, options) };
  return { ...output, cells, formats: [...values.formats, ...(caption ? [{ rect: caption, format: HIDDEN }] : [])] };
}

function blanked(cells: Output["cells"], { top, left, bottom, right }: Rect): Content[][] {
  const isInside = (row: number, column: number): boolean =>
    row >= top && row <= bottom && column >= left && column <= right;
  return cells.map((line, row) => line.map((cell, column) => (isInside(row, column) ? "" : cell)));
}

/** A corner such as "Cost per pallet", which over a plan would mislabel the quantities. */
function costCaption({ area, labelRow, labelColumn }: Layout, spill: Rect): Rect | null {
  const isOfCosts = mentions(area.cells[labelRow]?.[labelColumn], "cost", "money", "profit", "distance");
  return isOfCosts ? rectAt(spill.top + labelRow, spill.left + labelColumn) : null;
}

function titled(outcome: Outcome, rows: Content[][]): Content[][] {
  const title = outcome.status === "optimal" ? "Optimal plan" : capitalised(describeStatus(outcome));
  const width = lastOf(rows).length;
  return [[title], ...rows].map((row) => [...row, ...new Array<null>(width - row.length).fill(null)]);
}

function listOutput(outcome: ShippingOutcome, formatOf: FormatOf, isLive: boolean): ValuesOutput {
  const { model, solution, options } = outcome;
  const table = shipmentsTable(model, solution, options);
  const width = table[0].length;
  // A formula's list may grow. A plan has about one shipment for each site, and one for each lane at its limit.
  const height = table.length + (isLive ? Math.min(model.cost.length, 2 * model.names.length) : 0);
  // No formula gives this figure, and a value beside formulas would go stale.
  const unmet = isLive ? 0 : sumOverSites(model.destinations, solution.unmetDemand);
  const totals = [`Total ${moneyWord(options)}`, solution.totalCost, ...(unmet > 0 ? ["Unmet demand", unmet] : [])];
  const columnOf = (column: number): Content[] => table.map((row) => row[column]);
  const columns = SHIPMENT_KINDS.flatMap((kind, column): Formatted[] =>
    kind === "text" ? [] : [{ rect: rectAt(2, column, height), format: formatOf(kind, columnOf(column)) }],
  );
  const product: Styled[] =
    width > SHIPMENT_KINDS.length
      ? (["words", "indented"] as const).map((look) => ({ rect: rectAt(2, width - 1, height), look }))
      : [];
  return {
    cells: titled(outcome, [totals, ...table]),
    spill: rectAt(2, 0, table.length, width),
    looks: [
      { rect: rectAt(0, 0), look: "title" },
      { rect: rectAt(1, 0, 1, totals.length), look: "label" },
      { rect: rectAt(2, 0, height, 2), look: "words" },
      { rect: rectAt(2, 0, 1, width), look: "header" },
      { rect: rectAt(1, 1, 1, totals.length - 1), look: "figures" },
      { rect: rectAt(2, 2, height, columns.length), look: "figures" },
      ...product,
    ],
    formats: [
      { rect: rectAt(1, 1), format: formatOf("money", [solution.totalCost]) },
      ...(unmet > 0 ? [{ rect: rectAt(1, 3), format: formatOf("quantity", [unmet]) }] : []),
      ...columns,
    ],
    frozen: { rows: 3, columns: 0 },
  };
}

/** The table, with the model's names above and beside it where the costs have none. */
function labelled(model: Model, layout: Layout, table: Table): Content[][] {
  const names = [model.sources, model.destinations].map((side) => side.map(({ site }) => model.names[site]));
  if (layout.transposed) names.reverse();
  const down = new Map(layout.rows.map((row, at) => [row, names[0][at]]));
  const across = new Map(layout.columns.map((column, at) => [column, names[1][at]]));
  const header = layout.labelRow < 0 ? [table[0].map((_, column) => across.get(column) ?? null)] : [];
  const rows = [...header, ...table];
  return layout.labelColumn < 0 ? rows.map((row, index) => [down.get(index - header.length) ?? null, ...row]) : rows;
}

function gridOutput(outcome: ShippingOutcome, layout: Layout, table: Table, formatOf: FormatOf): ValuesOutput {
  const { model, solution } = outcome;
  const top = layout.labelRow < 0 ? 2 : 1;
  const left = layout.labelColumn < 0 ? 1 : 0;
  const body = {
    top: top + layout.rows[0],
    bottom: top + lastOf(layout.rows),
    left: left + layout.columns[0],
    right: left + lastOf(layout.columns),
  };
  const labelRow = top + layout.labelRow;
  const labelColumn = left + layout.labelColumn;
  const spill = rectAt(top, left, table.length, table[0].length);
  const totalRow = top + layout.area.cells.length;
  const under = table.slice(layout.area.cells.length + 1);
  const isUnlimited = (figure: Content | undefined): boolean => Number(figure) >= UNLIMITED;
  const rests = under.map(([, figure]) => figure).filter((figure) => !isUnlimited(figure));
  const quantities = formatOf("quantity", [...solution.shipments.map(({ quantity }) => quantity), ...rests]);
  const figureUnder = (index: number): Rect => rectAt(totalRow + 1 + index, left + 1);
  return {
    cells: titled(outcome, labelled(model, layout, table)),
    spill,
    looks: [
      { rect: rectAt(0, 0), look: "title" },
      { rect: { ...spill, top: labelRow, bottom: labelRow, left: 0 }, look: "header" },
      { rect: { ...body, left: labelColumn, right: labelColumn }, look: "label" },
      { rect: { ...body, left: labelColumn, right: labelColumn }, look: "words" },
      { rect: { ...body, top: labelRow, right: spill.right }, look: "figures" },
      { rect: { ...spill, top: totalRow, bottom: totalRow, left: 0 }, look: "total" },
      { rect: rectAt(totalRow, left, 1 + under.length), look: "words" },
      { rect: rectAt(totalRow, left + 1), look: "figures" },
      { rect: body, look: "used" },
      ...under.flatMap(([label], index): Styled[] =>
        label === "Note" ? [{ rect: figureUnder(index), look: "note" }] : [],
      ),
    ],
    formats: [
      ...marginsOf(spill, body, totalRow).map((rect) => ({ rect, format: MARGIN_FORMAT })),
      { rect: body, format: quantities },
      { rect: rectAt(totalRow, left + 1), format: formatOf("money", [solution.totalCost]) },
      ...numbersUpTo(QUANTITIES_UNDER_TOTAL).map((index) => ({
        rect: figureUnder(index),
        format: isUnlimited(under[index]?.[1]) ? MARGIN_FORMAT : quantities,
      })),
    ],
    frozen: { rows: labelRow + 1, columns: labelColumn + 1 },
  };
}

/** What lies to the right of the lanes, and between them and the total. */
function marginsOf(spill: Rect, body: Rect, totalRow: number): Rect[] {
  const margins = [
    { ...body, left: body.right + 1, right: spill.right },
    { ...body, top: body.bottom + 1, bottom: totalRow - 1, right: spill.right },
  ];
  return margins.filter(({ top, left, bottom, right }) => top <= bottom && left <= right);
}
