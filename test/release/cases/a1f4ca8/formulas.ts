// Formulas as people have written them. A case is known by its group's title and its text, so change neither.

const PLANS = ["SOLVE", "COST", "SHIPMENTS"];
const REPORTS = ["COMPARE", "STEPS", "SENSITIVITY", "CHECK"];
const METHODS = ["RAVAM", "AVAM", "VAM", "LCM", "NWC"];

const each = (names, args) => names.map((name) => `${name}(${args})`);
const withOptions = (name, args, options) => options.map((text) => `${name}(${args}, "${text}")`);

const GRID = `|Erie|Gary|Hays|Supply
  Reno|41|32|57|90
  Waco|66|53|44|85
  Yuma|83|109|71|110
  Demand|70|120|80`;
const MODEL = "A1:D4, E2:E4, B5:D5";
const BARE = "B2:D4, E2:E4, B5:D5";

/** Full of equal costs, so that each tie option changes the working. */
const TIED = `2|3|2|4|3|20
  3|2|4|2|2|30
  2|2|3|3|4|20
  4|3|2|2|3|30
  20|10|30|20|20`;
const TIED_MODEL = "A1:E4, F1:F4, A5:E5";
const TIE_OPTIONS = [
  ...["none", "cost", "sum", "quantity", "volume", "position", "quantity>cost>sum"].map((rules) => `ties=${rules}`),
  "order=rows",
  "ties=none, order=columns",
  "ties=sum, sums=live",
  "ties=sum, sums=original",
  "cross=row",
  "cross=column",
  ...[1, 2, 77, -5].map((seed) => `ties=none, seed=${seed}`),
];

const CAPTIONS = {
  German: ["Von", "Nach", "Kosten", "Kapazität", "Angebot", "Nachfrage"],
  French: ["De", "Vers", "Coût", "Capacité", "Offre", "Demande"],
  Spanish: ["Origen", "Destino", "Costo", "Capacidad", "Oferta", "Demanda"],
  Italian: ["Origine", "Destinazione", "Costo", "Capacità", "Offerta", "Domanda"],
  Portuguese: ["Origem", "Destino", "Custo", "Capacidade", "Oferta", "Procura"],
  Dutch: ["Van", "Naar", "Kosten", "Capaciteit", "Aanbod", "Vraag"],
  Polish: ["Z", "Do", "Koszt", "Przepustowość", "Podaż", "Popyt"],
  Swedish: ["Från", "Till", "Kostnad", "Kapacitet", "Utbud", "Efterfrågan"],
  "other English": ["Plant", "Customer", "Freight rate", "Max", "Available", "Required"],
};

const inLanguage = ([language, [from, to, cost, capacity, supply, demand]]) => ({
  title: `captions in ${language}`,
  sheet: `${cost}|${to}|${from}|${capacity}|||Erie|Gary|${supply}
    41|Erie|Reno|||Reno|41|32|90
    32|Gary|Reno|50||Waco|66|73|85
    66|Erie|Waco|||${demand}|70|80
    73|Gary|Waco`,
  formulas: ["SOLVE(A1:D5, I1:I3, F4:H4)", "SOLVE(F1:H3, I1:I3, F4:H4)", "COST(F1:I4, I2:I3, G4:H4)"],
});

const BLANKS = {
  sheet: `|Erie|Gary|Hays|Supply||65|||
    Reno|41||57|90|||||
    Waco|66|0|44|85|||||
    Yuma|83|109|71|
    Demand|70|60|30`,
  formulas: [...each(PLANS, MODEL), `SOLVE(${BARE}, Z1, G1:I3)`, `SOLVE(${BARE}, , , Z1)`],
};

export const FORMULA_GROUPS = [
  {
    title: "every function",
    sheet: GRID,
    formulas: [MODEL, BARE].flatMap((args) => each([...PLANS, ...METHODS, ...REPORTS], args)),
  },
  {
    title: "options",
    sheet: `${GRID}\n\nvam|max\nmethod|lcm\nimprove|yes`,
    formulas: [
      ...withOptions("COST", MODEL, ["ravam", "avam", "vam", "lcm", "nwc", "optimal", "method=nwc", "min", "max"]),
      ...withOptions("COST", MODEL, ["goal=max", "Maximise", " NWC ; Max ", "nwc, improve", "nwc, improve=false", ""]),
      ...withOptions("SOLVE", MODEL, ["max", "output=plan", "output=allocation", "partial", "sources=rows"]),
      ...each([...METHODS, "SHIPMENTS", ...REPORTS], `${MODEL}, "max"`),
      ...each(METHODS, `${BARE}, "improve, output=allocation"`),
      ...withOptions("STEPS", MODEL, ["avam", "vam", "lcm, improve", "nwc, improve", "nwc, max, improve"]),
      `SHIPMENTS(${MODEL}, "nwc")`,
      `SOLVE(${BARE}, A7:B7)`,
      `COST(${BARE}, A8:B8)`,
      `COST(${BARE}, A8:B9)`,
      `SOLVE(${BARE}, "sources=columns")`,
    ],
  },
  {
    title: "ties",
    sheet: TIED,
    formulas: [
      ...["RAVAM", "VAM", "LCM"].flatMap((name) => withOptions(name, TIED_MODEL, TIE_OPTIONS)),
      ...withOptions("STEPS", TIED_MODEL, ["cross=row", "cross=column", "vam, seed=3"]),
      ...withOptions("COMPARE", TIED_MODEL, ["ties=none", "ties=quantity, order=columns"]),
    ],
  },
  {
    title: "forms of a grid",
    sheet: GRID,
    formulas: [
      ...["A1:E5", "A1:E4", "A1:D5", "A2:D4", "B1:D4"].map((costs) => `SOLVE(${costs}, E2:E4, B5:D5)`),
      "SOLVE(A1:D4, E1:E4, A5:D5)",
      "SOLVE(B2:D4, {90,85,110}, {70;120;80})",
      "SOLVE({41,32;66,73}, {90;85}, {70,80})",
      "SOLVE(B2:D2, 300, B5:D5)",
      "SOLVE(B2:B4, E2:E4, 100)",
      "SOLVE(7, 5, 5)",
    ],
  },
  {
    title: "a range selected too large, with empty lines",
    sheet: `|Erie||Gary|||Reno|90
      Reno|41||32|||Waco|85
      \nWaco|66||73|||Erie|70
      ||||||Gary|80`,
    formulas: each(PLANS, "A1:E6, G1:H3, G4:H7"),
  },
  {
    title: "sources as columns",
    sheet: `|Reno|Waco|Demand
      Erie|41|66|70
      Gary|32|53|60
      Hays|57|44|30
      Supply|90|85`,
    formulas: [
      ...each([...PLANS, "VAM", "NWC"], "A1:C4, B5:C5, D2:D4"),
      "SOLVE(B2:C4, B5:C5, D2:D4)",
      "SOLVE(A1:D5, B5:C5, D2:D4)",
      'SOLVE(B2:C3, B5:C5, D2:D3, "sources=columns")',
      'SOLVE(B2:C3, B5:C5, D2:D3, "sources=rows")',
    ],
  },
  {
    title: "named quantities",
    sheet: `${GRID}\n
      Plant|Supply|Unit cost|Minimum||Shop|Demand|Penalty|Minimum
      YUMA|110|1|105||hays|80|9|
      Reno|90|30|||Erie|70|200|
      waco|85|2|||Gary|120|3|115
      \nWaco|Yuma|Reno||Plant|Supply||Supply|Unit cost
      85|110|90||Reno|50||90|30
      ||||Waco|85||85|2
      ||||Yuma|100||110|1`,
    formulas: [
      ...["A8:B10", "A7:B10", "A7:C10", "A7:D10", "A12:C13", "H12:I15"].map(
        (supply) => `SOLVE(A1:D4, ${supply}, F7:G10)`,
      ),
      ...["F8:G10", "F7:H10", "F7:I10"].map((demand) => `SOLVE(A1:D4, E12:F15, ${demand})`),
      "SOLVE(B2:D4, A8:B10, F8:G10)",
      ...each(["COST", "SHIPMENTS", "SENSITIVITY", "VAM"], "A1:D4, A7:D10, F7:G10"),
      ...each(["COST", "SENSITIVITY"], "A1:D4, E12:F15, F7:I10"),
      'COST(A1:D4, A7:C10, F7:G10, "max")',
    ],
  },
  {
    title: "capacity and minimum",
    sheet: `${GRID}\n
      |Erie|Gary|Hays|||Erie|Gary|Hays
      Reno|99|55|99||Reno|5||
      Waco||70|20||Waco|||12
      Yuma|60||||Yuma||7|`,
    formulas: [
      ...["60", "B8:D10", "A7:D10", ", 4", ", G8:I10", ", F7:I10", "60, 4", "A7:D10, F7:I10"].map(
        (limits) => `SOLVE(${MODEL}, "", ${limits})`,
      ),
      ...each(["COST", "SHIPMENTS", "COMPARE", "SENSITIVITY"], `${MODEL}, , B8:D10, G8:I10`),
      `SOLVE(${BARE}, "max", 60)`,
      `SOLVE(${MODEL}, "", 38)`,
      `COST(${MODEL}, "", 38)`,
      `SOLVE(${MODEL}, "partial", 38)`,
    ],
  },
  {
    title: "unequal totals",
    sheet: GRID,
    formulas: [
      ...each([...PLANS, ...METHODS, ...REPORTS], "A1:D4, {50;85;100}, B5:D5"),
      ...each(["SOLVE", "RAVAM", "COMPARE"], "A1:D4, {90;85;95}, B5:D5"),
      "SOLVE(B2:D4, {1e30;85;0}, B5:D5)",
      "SOLVE({3;5}, {0.1;0.2}, 0.3)",
      "SOLVE({-4.5,2.25;1.125,-0.5}, {10.5;7.25}, {6.125,9})",
    ],
  },
  {
    title: "missing lanes",
    sheet: `|Erie|Gary|Hays|Iola|Supply
      Reno|x|32|-|17|90
      Waco|66|*|44|n/a|85
      Yuma|83|9999|M|#N/A|110
      Demand|70|60|80|25`,
    formulas: [
      ...each([...PLANS, ...METHODS, "COMPARE", "STEPS"], "A1:E4, F2:F4, B5:E5"),
      "SOLVE(A1:E4, F2:F4, {70,60,99,25})",
      'SOLVE(A1:E4, F2:F4, {70,60,99,25}, "partial")',
    ],
  },
  { title: "blanks", ...BLANKS },
  { title: "blanks that arrive as 0", ...BLANKS, blanksAsZero: true },
  {
    title: "numbers as text",
    sheet: `$4.50|(2)|'1,200
      '7|1,234.50|'900
      1 000|'800||\n
      4,5 €|'2|'1.200
      '7|1.234,5|'900
      '1.000|'800`,
    formulas: ["SOLVE(A1:B2, C1:C2, A3:B3)", "SOLVE(A5:B6, C5:C6, A7:B7)", "SOLVE(5, C1, 7)"],
  },
  {
    title: "a list of lanes",
    sheet: `From|To|Cost|Capacity|Minimum|Note||Reno|90||Supply|Demand
      Reno|Erie|41|||by road||Waco|85||90|70
      Reno|Gary|32|50|||||||90|80
      Waco|Erie|66||25|||Gary|80||85|70
      Waco|Gary|73|||||Erie|70||85|80
      Reno|Gary|39|10||by rail|||||90|80`,
    formulas: [
      ...each([...PLANS, "SENSITIVITY", "CHECK"], "A1:F6, H1:I2, H4:I5"),
      ...each(["SOLVE", "VAM", "NWC", "COMPARE", "STEPS"], "A1:C5, H1:I2, H4:I5"),
      "SOLVE(A2:C5, H1:I2, H4:I5)",
      "SOLVE(A1:D6, {90;85}, {70;80})",
      "SOLVE(A1:D6, K1:K6, L1:L6)",
      "SOLVE(A1:D6, K2:K6, L2:L6)",
      'SOLVE(A1:D6, H1:I2, H4:I5, "", 45)',
      'SOLVE(A1:C6, H1:I2, H4:I5, "", D1:D6, E1:E6)',
      'SOLVE(A1:D6, H1:I2, H4:I5, "max, output=allocation")',
      "CHECK(A1:D6, H1:I2, H4:I5, {40;50;30;30;0})",
    ],
  },
  {
    title: "hubs",
    sheet: `From|To|Cost|Capacity||Site|Supply|Throughput|Unit cost
      Reno|Depot|11|||Reno|100||3
      Waco|Depot|23|||Waco|60||1
      Depot|Boston|14|||Depot||80
      Depot|Denver|27
      Reno|Boston|61|||Boston|70
      Waco|Denver|95|30||Denver|50
      Boston|Denver|52`,
    formulas: [
      ...each([...PLANS, "SENSITIVITY", "CHECK", "VAM"], "A1:D8, F1:H4, F6:G7"),
      "SOLVE(A1:D8, F2:G3, F6:G7)",
      "SOLVE(A1:D7, F1:I4, F6:G7)",
    ],
  },
  {
    title: "a plan of one's own",
    sheet: `${GRID}\n\n70.000004|20|0\n0|85|0\n0|15|80\n\n70|20|0\n0|100|0\n0|0|80`,
    formulas: [
      `CHECK(${MODEL}, A7:C9)`,
      `CHECK(${MODEL}, A11:C13)`,
      `CHECK(${MODEL}, A7:C9, "max")`,
      `CHECK(${MODEL}, A7:C9, "", 60, 4)`,
    ],
  },
  {
    title: "bad input",
    sheet: `${GRID}\n\nsix|#DIV/0!`,
    formulas: [
      ...withOptions("SOLVE", MODEL, ["maxx", "min, max", "ties=cost>cost", "seed=one"]),
      `VAM(${MODEL}, "nwc")`,
      "SOLVE(A7, 5, 5)",
      "SOLVE(B7, 5, 5)",
      "SOLVE(B2:D4, {90;85}, B5:D5)",
      "SOLVE(B2:D4, {90;-85;110}, B5:D5)",
    ],
  },
  ...Object.entries(CAPTIONS).map(inLanguage),
];
