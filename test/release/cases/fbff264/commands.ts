// Commands, and the files that they run on. A case is known by its text, so change none.
import { toXlsx } from "../../../support/files";
import { sheetFrom } from "../../../support/sheets";
import { withSolver } from "../../../support/solverSheets";

const DEPOTS = `,Hays,Erie,Gary,,Depot,Supply,Fixed cost,,Shop,Demand
Yuma,23,83,71,,Waco,40,810,,Gary,25
Reno,97,41,62,,Yuma,60,1530,,Hays,15
Waco,74,56,37,,Reno,45,1020,,Erie,20
`;
const PRODUCTS = `From,To,Cost,Truck size,Cost per truck,,Site,Product,Supply,,Site,Product,Demand
Waco,Gary,53,10,90,,Reno,Tea,35,,Gary,Tea,12
Reno,Gary,32,10,70,,Waco,Rice,40,,Erie,Tea,20
Reno,Erie,17,20,110,,Reno,Rice,20,,Erie,Rice,14
Waco,Erie,66,20,130

From,Product,Minimum
Waco,Rice,11
`;
const LEGS = `Cost,South,North,Supply,,Cost,Gary,Erie
Waco,23,37,80,,North,58,22
Reno,47,11,55,,South,31,63
,,,,,Demand,50,60
`;

const table = (demand, total = "=SUMPRODUCT(B2:C3,B6:C7)→0") =>
  sheetFrom(
    `Unit cost|Gary|Erie
    Waco|73|66
    Reno|32|41

    Shipments|Gary|Erie|Shipped||Supply
    Waco|0|0|=SUM(B6:C6)→0|<=|85
    Reno|0|0|=SUM(B7:C7)→0|<=|90
    Received|=SUM(B6:B7)→0|=SUM(C6:C7)→0
    |>=|>=
    Demand|${demand}|70

    Total cost|${total}`,
    "Plan",
  );
const BALANCES = ["D6:D7 <= F6:F7", "B8:C8 >= B10:C10"];
const NETWORK = { changing: "B6:C7", objective: "B12", constraints: BALANCES };

const CHOICE = withSolver(
  sheetFrom(
    `Unit cost|Hays|Erie|Gary|Fixed cost|Size
    Yuma|23|83|71|1530|60
    Reno|97|41|62|1020|45
    Waco|74|56|37|810|40

    Shipments|Hays|Erie|Gary|Open|Shipped|Available
    Yuma|0|0|0|0|=SUM(B7:D7)→0|=E7*F2→0
    Reno|0|0|0|0|=SUM(B8:D8)→0|=E8*F3→0
    Waco|0|0|0|0|=SUM(B9:D9)→0|=E9*F4→0
    Received|=SUM(B7:B9)→0|=SUM(C7:C9)→0|=SUM(D7:D9)→0
    Demand|15|20|35

    Total cost|=SUMPRODUCT(B2:E4,B7:E9)→0`,
    "Depots",
  ),
  { changing: "B7:E9", objective: "B13", constraints: ["F7:F9 <= G7:G9", "B10:D10 >= B11:D11", "E7:E9 bin"] },
);

export async function commandFiles() {
  return {
    "depots.csv": DEPOTS,
    "products.csv": PRODUCTS,
    "legs.csv": LEGS,
    "network.xlsx": await toXlsx(withSolver(table(80), NETWORK)),
    "choice.xlsx": await toXlsx(CHOICE),
    "broken.xlsx": await toXlsx(withSolver(table(80), { ...NETWORK, more: { lhs2: "Plan!#REF!" } })),
    "uneven.xlsx": await toXlsx(withSolver(table(130), NETWORK)),
    "conflict.xlsx": await toXlsx(withSolver(table(80), { ...NETWORK, constraints: [...BALANCES, "B6:C7 <= 38"] })),
    "curved.xlsx": await toXlsx(withSolver(table(80, "=SUMPRODUCT(B2:C3,B6:C7)+B6*C7→0"), NETWORK)),
  };
}

export const COMMANDS = [
  ...[
    "depots.csv",
    "products.csv --costs A1:E5 --supply G1:I4 --demand K1:M4 --limits A7:C8",
    "legs.csv",
    "network.xlsx --options nwc",
    "choice.xlsx",
    "broken.xlsx",
    "uneven.xlsx",
    "uneven.xlsx --strict",
    "conflict.xlsx",
    "conflict.xlsx --no-solver",
    "curved.xlsx",
  ].map((rest) => `solve ${rest} --json`),
  "solve depots.csv --costs A1:D4 --supply 40 --demand J1:K4 --options single,maxopen=2",
];
