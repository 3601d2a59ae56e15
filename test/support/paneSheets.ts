// Small sheets for journeys through the pane.
import { solve } from "../../src";
import { EXAMPLES } from "./paper";
import { sheetFrom } from "./sheets";

/** The paper's example 3, on which RAVAM gives 1,165 and the optimum is 1,160. */
export const TABLE = sheetFrom(
  `|Albany|Boston|Cary|Denver|Supply
  Reno|6|1|9|3|70
  Waco|11|5|2|8|55
  Erie|10|12|4|7|90
  Demand|85|35|50|45`,
  "Data",
);

/** Once B4 is 11. */
const EDITED = { ...EXAMPLES[2], costs: EXAMPLES[2].costs.with(2, [11, 12, 4, 7]) };
export const EDITED_TOTAL = solve(EDITED).totalCost;
export const EDITED_RAVAM_TOTAL = solve(EDITED, { method: "ravam" }).totalCost;

export const NETWORK = sheetFrom(
  `From|To|Cost|Capacity||Site|Supply|Throughput
  Reno|Depot|1|||Reno|100
  Waco|Depot|2|||Waco|60
  Depot|Boston|1|||Depot||80
  Depot|Denver|2
  Reno|Boston|6|||Customer|Demand
  Waco|Denver|7|30||Boston|70
  |||||Denver|50`,
  "Network",
);

/** Two legs, each with a grid of costs and a grid for its plan. The optimum is 480. */
export const TWO_LEGS = sheetFrom(
  `Cost to depots|North|South|Supply||Shipments|North|South
  Reno|1|4|60||Reno|0|0
  Waco|3|2|80||Waco|0|0

  Cost to stores|Erie|Gary|Throughput||Shipments|Erie|Gary
  North|2|5|50||North|0|0
  South|6|3|100||South|0|0
  Demand|60|50`,
  "Legs",
);

/** A list with a column that may or may not be a limit, and a subtotal among the supplies. */
export const ODD_COLUMN = sheetFrom(
  `From|To|Cost|Trucks||Plant|Supply
  Reno|Erie|1|10||Reno|30
  Reno|Gary|6|99||Waco|40
  Waco|Erie|5|99||Subtotal West|70
  Waco|Gary|3|99||Yuma|10
  Yuma|Gary|9|99
  |||||Store|Demand
  |||||Erie|20
  |||||Gary|25`,
  "Data",
);
