// Commands, and the files that they run on. A case is known by its text, so change none.
import { encode } from "iconv-lite";
import { toXlsx } from "../../../support/files";
import { cellsFrom } from "../../cells";

const GRID = `,Erie,Gary,Hays,Supply
Reno,41,32,57,90
Waco,66,53,44,85
Yuma,83,109,71,110
Demand,70,120,80,
`;
const LIMITS = `Capacity,Erie,Gary,Hays
Reno,99,55,99
Waco,,70,20
Yuma,62,,

Minimum,Erie,Gary,Hays
Reno,5,,
Waco,,,12
Yuma,,7,
`;
const HUBS = `From,To,Cost,Capacity,,Site,Supply,Throughput
Reno,Depot,11,,,Reno,100,
Waco,Depot,23,,,Waco,60,
Depot,Boston,14,45,,Depot,,80
Depot,Denver,27,,,,,
Reno,Boston,61,,,Site,Demand,
Waco,Denver,95,30,,Boston,70,
,,,,,Denver,50,
`;
const FLAT = `From,To,Cost,Supply,Demand
Reno,Erie,41,90,70
Reno,Gary,32,90,80
Waco,Erie,66,85,70
Waco,Gary,73,85,80
`;
const SMALL = ",Ames,Bend,Supply\nLima,11,27,50\nMesa,35,59,65\nDemand,40,45,\n";
const POLISH = ";Łódź;Poznań;Podaż\r\nGdańsk;41,5;32;90\r\nKraków;66;73,25;85\r\nPopyt;70;80;\r\n";

const sheet = (name, text, more = {}) => ({ name, cells: cellsFrom(text.replaceAll(",", "|")), names: [], ...more });
const named = (names) => Object.entries(names).map(([name, formula]) => ({ name, formula: `=${formula}` }));

const WITH_SOLVER = sheet(
  "Plan",
  `Unit cost,Erie,Gary
  Reno,41,32
  Waco,66,73

  Shipments,Erie,Gary,Shipped,,Supply
  Reno,0,0,0,<=,90
  Waco,0,0,0,<=,85
  Received,0,0
  ,>=,>=
  Demand,70,80

  Total cost,0`,
  {
    formulas: Object.assign([], {
      5: [null, null, null, "=SUM(B6:C6)"],
      6: [null, null, null, "=SUM(B7:C7)"],
      7: [null, "=SUM(B6:B7)", "=SUM(C6:C7)"],
      11: [null, "=SUMPRODUCT(B2:C3,B6:C7)"],
    }),
    names: named({
      solver_adj: "Plan!$B$6:$C$7",
      solver_opt: "Plan!$B$12",
      solver_typ: "2",
      solver_neg: "1",
      solver_num: "2",
      solver_lhs1: "Plan!$D$6:$D$7",
      solver_rel1: "1",
      solver_rhs1: "Plan!$F$6:$F$7",
      solver_lhs2: "Plan!$B$8:$C$8",
      solver_rel2: "3",
      solver_rhs2: "Plan!$B$10:$C$10",
    }),
  },
);

export async function commandFiles() {
  const names = named({ Rates: "North!$A$1:$D$4", Stock: "North!$E$2:$E$4", Orders: "North!$B$5:$D$5" });
  return {
    "grid.csv": GRID,
    "turned.tsv": ",Reno,Waco,Demand\nErie,41,66,70\nGary,32,53,60\nHays,57,44,30\nSupply,90,85,\n".replaceAll(
      ",",
      "\t",
    ),
    "shortage.csv": GRID.replace("90", "50"),
    "profit.csv": `Profit${GRID}`,
    "gaps.csv": ",Erie,Gary,Hays,Supply\nReno,17,32,29,90\nWaco,66,x,,85\nDemand,70,60,25,\n",
    "cut-off.csv": ",Erie,Gary,Hays,Supply\nReno,17,32,29,90\nWaco,66,x,,85\nDemand,70,60,35,\n",
    "limits.csv": `${GRID}\n${LIMITS}`,
    "hubs.csv": HUBS,
    "flat.csv": FLAT,
    "two.csv": `${GRID}\n${SMALL}`,
    "polish.csv": encode(POLISH, "windows-1250"),
    "wide.csv": encode(POLISH, "utf-16le", { addBOM: true }),
    "bad.csv": GRID.replace("53", "six"),
    "sheets.xlsx": await toXlsx(sheet("North", GRID, { names }), sheet("South", SMALL)),
    "apart.xlsm": await toXlsx(
      sheet("Rates", "Cost,Erie,Gary\nReno,41,32\nWaco,66,73"),
      sheet("Site data", "Plant,Supply,Unit cost,,Shop,Demand\nWaco,85,2,,Gary,80\nReno,90,5,,Erie,70"),
    ),
    "solver.xlsx": await toXlsx(WITH_SOLVER),
  };
}

const RANGES = "--costs A1:D4 --supply E2:E4 --demand B5:D5";

export const COMMANDS = [
  ...[
    "grid.csv",
    "turned.tsv",
    "shortage.csv",
    "profit.csv",
    "hubs.csv",
    "flat.csv",
    "two.csv",
    "two.csv --model 2",
    "wide.csv",
    "polish.csv --encoding windows-1250",
    "limits.csv",
    `limits.csv ${RANGES} --capacity A7:D10 --minimum B13:D15`,
    "grid.csv --costs b2:d4 --supply e2:e4 --demand B5:D5 --options max",
    "grid.csv --options vam,ties=cost>sum,seed=1",
    "gaps.csv --options nwc",
    "cut-off.csv",
    "cut-off.csv --options partial",
    "sheets.xlsx --sheet south",
    "sheets.xlsx --costs Rates --supply Stock --demand Orders",
    "sheets.xlsx --costs South!A1:C3 --supply South!D2:D3 --demand South!B4:C4",
    "apart.xlsm",
    "solver.xlsx",
    "bad.csv",
    "missing.csv",
  ].map((rest) => `solve ${rest} --json`),
  "solve grid.csv",
  "solve grid.csv --costs A1:D4 --supply E:E --demand B5:D5 --options nwc",
  "solve cut-off.csv",
  "solve grid.csv --costs A1:D4",
  "site out --url https://example.com/planner",
  "site out2 --url http://example.com",
  "serve --cert missing.pem --key missing.key",
  "serve --help",
  "solve --help",
  "--version",
];
