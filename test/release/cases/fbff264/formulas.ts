// A case is known by its group's title and its text, so change neither.
// No list of names is in alphabetical order, so that a reader that sorts them is caught.

const PLANS = ["SOLVE", "COST", "SHIPMENTS", "SITES"];
const REPORTS = ["SENSITIVITY", "CHECK"];
const FURTHER_METHODS = ["russell", "rowmin", "colmin"];

const each = (names, args) => names.map((name) => `${name}(${args})`);
const withOptions = (name, args, options) => options.map((text) => `${name}(${args}, "${text}")`);

const GRID = `|Hays|Erie|Gary|Supply
  Yuma|71|83|109|110
  Reno|57|41|32|90
  Waco|44|66|53|85
  Demand|80|70|120`;
const MODEL = "A1:D4, E2:E4, B5:D5";

const DEPOTS = `|Hays|Erie|Gary||Depot|Supply|Fixed cost|Status|Minimum if used||Shop|Demand
  Yuma|23|83|71||Waco|40|810||||Gary|25
  Reno|97|41|62||Yuma|60|1530|open|22||Hays|15
  Waco|74|56|37||Reno|45|1020||||Erie|20`;
const DEPOT_MODEL = "A1:D4, F1:H4, L1:M4";
const LIST_MODEL = "A1:C7, E1:F3, H1:I4";
const HUB_MODEL = "A1:C10, E1:H5, J1:K3";
const PRODUCT_MODEL = "A1:D5, F1:H5, J1:L4";
const LEGS = "LANES(A1:C3, E1:G3)";

export const FORMULA_GROUPS = [
  {
    title: "further methods",
    sheet: GRID,
    formulas: [
      ...["SOLVE", "STEPS", "SHIPMENTS"].flatMap((name) => withOptions(name, MODEL, FURTHER_METHODS)),
      ...withOptions("SOLVE", MODEL, ["russell, max", "method=rowmin, ties=quantity", "colmin, improve"]),
      ...withOptions("STEPS", MODEL, ["russell, max", "rowmin, improve"]),
      ...withOptions("COMPARE", MODEL, ["all", "all, max"]),
      ...FURTHER_METHODS.map((method) => `SOLVE(A1:D4, {100;50;85}, B5:D5, "${method}")`),
      ...FURTHER_METHODS.map((method) => `SOLVE({17,32,29;66,"x","x"}, {90;85}, {70,60,25}, "${method}")`),
      ...FURTHER_METHODS.map((method) => `SOLVE({2,3,2;3,2,2;2,2,3}, {20;30;20}, {20,20,30}, "${method}, seed=7")`),
      ...withOptions("SITES", MODEL, ["", "nwc", "max"]),
      "SITES(B2:D4, E2:E4, B5:D5)",
      `VAM(${MODEL}, "russell")`,
    ],
  },
  {
    title: "what the figures mean",
    sheet: `${GRID}\n\nShop|Minimum demand||Shop|Max demand\nGary|120||Gary|120\nHays|80||Hays|80\nErie|70||Erie|70`,
    formulas: [
      ...withOptions("SOLVE", MODEL, ["ship=exactly, receive=atleast", "max, receive=atmost", "ship=exactly"]),
      `SENSITIVITY(${MODEL}, "ship=atleast, receive=atleast")`,
      'SOLVE(A1:D4, {100;50;85}, B5:D5, "receive=exactly")',
      "SOLVE(A1:D4, E2:E4, A7:B10)",
      "SOLVE(A1:D4, E2:E4, D7:E10)",
      "SOLVE(A1:D4, 1, 1)",
    ],
  },
  {
    title: "depots",
    sheet: `${DEPOTS}\n\n15|0|0\n0|20|0\n0|0|25\n\n15|0|0\n0|0|0\n0|20|25`,
    formulas: [
      ...each([...PLANS, ...REPORTS], DEPOT_MODEL),
      ...["F1:I4", "F1:J4"].flatMap((supply) => each(["SOLVE", "SITES"], `A1:D4, ${supply}, L1:M4`)),
      ...withOptions("SOLVE", DEPOT_MODEL, ["maxopen=1", "single", "whole", "max", "time=20, gap=0%"]),
      `SITES(${DEPOT_MODEL}, "maxopen=1")`,
      'SOLVE(A1:D4, F1:G4, L1:M4, "maxopen=2")',
      `CHECK(${DEPOT_MODEL}, A6:C8)`,
      `CHECK(${DEPOT_MODEL}, A6:C8, "maxopen=2")`,
      `CHECK(${DEPOT_MODEL}, A10:C12)`,
      ...each(["VAM", "COMPARE", "STEPS"], DEPOT_MODEL),
      'COST(A1:D4, F1:H4, 25, "maxopen=1")',
      ...withOptions("COST", DEPOT_MODEL, ["maxopen=1.5", "time=soon", "gap=-1%"]),
    ],
  },
  {
    title: "single sourcing and whole quantities",
    sheet: GRID,
    formulas: [
      ...each([...PLANS, "SENSITIVITY"], 'A1:D4, {130;125;85}, B5:D5, "single"'),
      'CHECK(A1:D4, {130;125;85}, B5:D5, {0,65,0;0,5,120;80,0,0}, "single")',
      `SOLVE(${MODEL}, "single")`,
      'SOLVE(A1:D4, {110.5;90.5;85.5}, B5:D5, "whole")',
      'SOLVE(A1:D4, E2:E4, {80.5,70,120}, "whole")',
      `NWC(${MODEL}, "single")`,
    ],
  },
  {
    title: "trucks and fixed costs of lanes",
    sheet: `From|To|Cost|Truck size|Cost per truck|Fixed cost|Minimum if used||Waco|85||Gary|50
      Waco|Gary|13|24|410||||Reno|60||Erie|45
      Reno|Gary|8|20|537|170
      Reno|Erie|11|20|293
      Waco|Erie|29|||95|12`,
    formulas: [
      ...each([...PLANS, ...REPORTS], "A1:E5, I1:J2, L1:M2"),
      ...each(["SOLVE", "SHIPMENTS"], "A1:G5, I1:J2, L1:M2"),
      "CHECK(A1:G5, I1:J2, L1:M2, {30;20;40;5})",
      "LCM(A1:E5, I1:J2, L1:M2)",
    ],
  },
  {
    title: "products",
    sheet: `From|To|Cost|Capacity||Site|Product|Supply||Site|Product|Demand
      Waco|Gary|53|||Reno|Tea|35||Gary|Tea|12
      Reno|Gary|32|||Waco|Rice|40||Erie|Tea|20
      Reno|Erie|17|25||Reno|Rice|20||Erie|Rice|14
      Waco|Erie|66|||Waco|Tea|0
      \nFrom|Product|Minimum||Site|Tea|Rice||Site|Tea|Rice
      Waco|Rice|11||Waco|0|40||Gary|12|0
      ||||Reno|35|20||Erie|20|14
      \nFrom|To|Product|Cost
      Waco|Erie|Tea|61
      Reno|Gary|Tea|32
      Reno|Erie|Rice|19
      Reno|Erie|Tea|17
      Waco|Erie|Rice|66`,
    formulas: [
      ...each([...PLANS, ...REPORTS], PRODUCT_MODEL),
      `SOLVE(${PRODUCT_MODEL}, "", , , A7:C8)`,
      "SOLVE(A1:D5, E7:G9, I7:K9)",
      ...each(["SOLVE", "SHIPMENTS"], "A11:D16, F1:H5, J1:L4"),
      `CHECK(${PRODUCT_MODEL}, {"Quantity","Tea","Rice";0,0,0;12,12,0;34,20,14;0,0,0})`,
      `VAM(${PRODUCT_MODEL})`,
    ],
  },
  {
    title: "products in trucks",
    sheet: `From|To|Cost|Truck size|Cost per truck||Site|Product|Supply||Site|Product|Demand
      Waco|Gary|53|10|90||Reno|Tea|35||Gary|Tea|12
      Reno|Gary|32|10|70||Waco|Rice|40||Erie|Tea|20
      Reno|Erie|17|20|110||Reno|Rice|20||Erie|Rice|14
      Waco|Erie|66|20|130
      \nFrom|Product|Minimum
      Waco|Rice|11`,
    formulas: each(PLANS, 'A1:E5, G1:I4, K1:M4, "", , , A7:C8'),
  },
  {
    title: "limits",
    sheet: `From|To|Cost|Group||Waco|85||Gary|80
      Waco|Gary|73|Road||Reno|90||Erie|70
      Reno|Gary|32|Rail
      Reno|Erie|41|Road
      Waco|Erie|66|Rail
      \nGroup|Maximum||From|To|Minimum||Group|Minimum||From|Maximum||From|Minimum
      Rail|100||Waco|Gary|15||Road|40%||Reno|10||Lima|5`,
    formulas: [
      ...each([...PLANS, "SENSITIVITY"], 'A1:D5, F1:G2, I1:J2, "", , , A7:B8'),
      ...["D7:F8", "H7:I8", "K7:L8", "N7:O8"].map((limits) => `SOLVE(A1:D5, F1:G2, I1:J2, "", , , ${limits})`),
      'CHECK(A1:D5, F1:G2, I1:J2, {0;80;0;70}, "", , , A7:B8)',
    ],
  },
  {
    title: "the order of a list",
    sheet: `From|To|Cost||Site|Supply||Site|Demand
      Waco|Hays|44||Reno|90||Erie|70
      Reno|Gary|32||Waco|85||Gary|60
      Waco|Erie|66|||||Hays|30
      Reno|Hays|57
      Waco|Gary|53
      Reno|Erie|41`,
    formulas: [
      ...each([...PLANS, ...REPORTS, "NWC", "RAVAM", "COMPARE"], LIST_MODEL),
      ...withOptions("STEPS", LIST_MODEL, ["nwc", "rowmin", "colmin"]),
      `SHIPMENTS(${LIST_MODEL}, "nwc")`,
      ...each(["NWC", "SITES"], "A1:C7, {85;90}, {30;60;70}"),
    ],
  },
  {
    title: "the order of hubs",
    sheet: `From|To|Cost||Site|Supply|Throughput|Fixed cost||Site|Demand
      South|Gary|31||North||70|420||Erie|60
      Waco|South|23||Reno|60||||Gary|50
      North|Erie|22||South||90|1350
      Reno|North|11||Waco|80
      Waco|North|37
      South|Erie|63
      Reno|South|47
      North|Gary|58
      Waco|Gary|97`,
    formulas: [
      ...each([...PLANS, ...REPORTS], HUB_MODEL),
      ...each([...PLANS, "SENSITIVITY"], "A1:C10, E1:G5, J1:K3"),
      `SITES(${HUB_MODEL}, "maxopen=1")`,
      'SOLVE(A1:C10, E1:G5, J1:K3, "maxopen=2")',
    ],
  },
  {
    title: "legs",
    sheet: `|South|North|||Gary|Erie||Reno|60||Erie|60
      Waco|23|x||North|58|22||Waco|80||Gary|50
      Reno|47|11||South|31|63
      \n|North|South||Fixed cost|South|North|||Erie
      Reno|50|||Waco|300|||Waco|79
      ||||Reno|120|75`,
    formulas: [
      LEGS,
      "LANES(E1:G3, A1:C3)",
      "LANES(A1:C3, E1:G3, I5:J6)",
      'LANES(A1:C3, E1:G3, "Capacity", A5:C6)',
      'LANES(A1:C3, "Minimum", A5:C6, E5:G7)',
      'LANES("Product=Tea", A1:C3, "Product=Rice", A1:C3)',
      'LANES("Group=Road", A1:C3, "Group=Rail", E1:G3)',
      ...each([...PLANS, "SENSITIVITY"], `${LEGS}, I1:J2, L1:M2`),
      "SITES(LANES(E1:G3, A1:C3), I1:J2, L1:M2)",
      "SOLVE(LANES(A1:C3, E1:G3, E5:G7), I1:J2, L1:M2)",
      'COST(LANES(A1:C3, E1:G3, "Capacity", A5:C6), I1:J2, L1:M2)',
      "LANES(B2:C3)",
      'LANES(A1:C3, "Colour", A5:C6)',
      'LANES(A1:C3, "Capacity")',
    ],
  },
  {
    title: "distances",
    sheet: `Site|Latitude|Longitude||Lon|Lat|Town||Pole|95|10
      Paris|48.86|2.35||-77.04|-12.05|Lima
      Berlin|52.52|13.4||151.21|-33.87|Sydney
      ||||-0.13|51.51|London`,
    formulas: [
      "DISTANCES(A1:C3, E1:G4)",
      "DISTANCES(A2:C3, A2:C3)",
      ...withOptions("DISTANCES", "E1:G4, A1:C3", ["mi", "km", "yards"]),
      "SHIPMENTS(DISTANCES(A1:C3, E1:G4), {5;7}, {3,4,5})",
      "DISTANCES(I1:K1, A1:C3)",
      "DISTANCES(A1:B3, A1:C3)",
    ],
  },
  {
    title: "doubts and slips",
    sheet: `From|To|Cost|Toll||Waco|85||Gary|80||Wacco|85||Profit|Gary|Erie
      Waco|Gary|73|4||Reno|90||Erie|70||Reno|90||Waco|73|66
      Reno|Gary|32|9|||||||||||Reno|32|41
      Reno|Erie|41|2
      Waco|Erie|66|7`,
    formulas: [
      ...each([...PLANS, "CHECK"], "A1:D5, F1:G2, I1:J2"),
      ...each(["SOLVE", "CHECK"], "A1:C5, L1:M2, I1:J2"),
      "SOLVE(O1:Q3, F1:G2, I1:J2)",
      'SOLVE(O1:Q3, F1:G2, I1:J2, "max")',
    ],
  },
];
