import { rectAt } from "../base/address";
import { fitted } from "../report/fit";
import type { Content, Output } from "../report/output";

export interface Example {
  readonly sheetName: string;
  readonly output: Output;
}

const WHOLE = "#,##0";
const EUROS = '"€"#,##0';
/** In points. It has room for the labels of a plan that is written underneath. */
const LABEL_WIDTH = 96;
/** The rows above a table's header. */
const TOP = 3;

/** The last of the `rows` is the demand. The columns after the supply hold money. */
function table(sheetName: string, title: string, note: string, money: string, rows: Content[][]): Example {
  const width = rows[0].length;
  const demandRow = TOP + rows.length - 1;
  const cells = [[title], [note], [], ...rows].map((row) =>
    Array.from({ length: width }, (_, column) => row[column] ?? null),
  );
  const output = fitted({
    cells,
    looks: [
      { rect: rectAt(0, 0), look: "title" },
      { rect: rectAt(1, 0), look: "note" },
      { rect: rectAt(TOP, 0, 1, width), look: "header" },
      { rect: rectAt(TOP + 1, 0, rows.length - 1), look: "label" },
      { rect: rectAt(TOP, 1, rows.length, width - 1), look: "figures" },
      { rect: rectAt(demandRow, 0, 1, width), look: "total" },
    ],
    formats: [
      { rect: rectAt(TOP + 1, 1, rows.length - 2, width - 1), format: money },
      { rect: rectAt(TOP + 1, rows[0].indexOf("Supply"), rows.length - 2), format: WHOLE },
      { rect: rectAt(demandRow, 1, 1, width - 1), format: WHOLE },
    ],
    frozen: { rows: TOP + 1, columns: 0 },
  });
  return { sheetName, output: { ...output, widths: [LABEL_WIDTH, ...output.widths.slice(1)] } };
}

export const PAPER_EXAMPLE: Example = table(
  "Paper example",
  "Unit costs",
  "Table 1 of Murugesan and Esakkiammal (2020), the paper that defines RAVAM.",
  "General",
  [
    [null, "D1", "D2", "D3", "D4", "Supply"],
    ["S1", 6, 8, 10, 9, 50],
    ["S2", 5, 8, 11, 5, 75],
    ["S3", 6, 9, 12, 5, 25],
    ["Demand", 20, 20, 50, 60],
  ],
);

export const REALISTIC_EXAMPLE: Example = table(
  "Pallet example",
  "Freight cost per pallet",
  "Invented figures for one week. An x marks a lane that no carrier serves.",
  EUROS,
  [
    [null, "Paris", "Berlin", "Milan", "Madrid", "Warsaw", "Vienna", "Supply"],
    ["Rotterdam", 38, 52, 81, 124, 88, 86, 420],
    ["Lyon", 41, 93, 39, 92, "x", 90, 350],
    ["Leipzig", 74, 21, 72, "x", 55, 47, 300],
    ["Zaragoza", 79, "x", 95, 29, "x", 142, 180],
    ["Demand", 260, 210, 240, 200, 150, 120],
  ],
);

export const DEPOT_EXAMPLE: Example = table(
  "Depot example",
  "Freight cost per pallet",
  "Invented figures for one month. A depot pays its fixed cost only if it is open.",
  EUROS,
  [
    [null, "Paris", "Berlin", "Milan", "Madrid", "Warsaw", "Vienna", "Supply", "Fixed cost"],
    ["Rotterdam", 38, 52, 81, 124, 88, 86, 700, 21000],
    ["Lyon", 41, 93, 39, 92, 131, 90, 650, 16000],
    ["Leipzig", 74, 21, 72, 158, 55, 47, 600, 14000],
    ["Zaragoza", 79, 149, 95, 29, 187, 142, 400, 15000],
    ["Graz", 98, 63, 44, 163, 61, 18, 450, 13000],
    ["Demand", 260, 210, 240, 200, 150, 120],
  ],
);
