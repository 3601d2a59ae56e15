// Models to save and results to write with this release's own source, as its pane did. A case is known by its name, so change none.

/** Under the release's source folder. They are never today's, so they do not move. */
export const MODULES = [
  ...["draft", "edits", "findDraft", "loadModel"].map((name) => `taskpane/state/${name}`),
  "sheet/address",
  "taskpane/write/prepare",
  "excel/savedModels",
  "excel/write",
  "design/solveDesign",
  "solver/scenarios/applyScenario",
];

/** A model with no ranges is found. `correct` changes its description, as the pane's details do. */
export async function save(release, { name, ranges, options, scenarios = [], correct = (table) => table }) {
  const start = ranges ? { ...release.EMPTY_DRAFT, ranges } : await release.findDraft(undefined, "Data");
  const chosen = { ...start, options: { ...start.options, ...options }, scenarios };
  const tables = (await release.loadModel(chosen)).description.tables.map(correct);
  const draft = { ...chosen, tables };
  const loaded = await release.loadModel(draft);
  return release.saveModel(name, release.pinned({ ...draft, ...loaded.followed }, loaded));
}

export async function solve(release, settings, highs) {
  const loaded = await release.loadModel(settings);
  const options = release.effectiveOptions(settings.options, loaded);
  const totalOf = async (model) => (await release.solveDesign(model, options, { highs })).totalCost;
  const changed = settings.scenarios.map((scenario) => release.applyScenario(loaded.model, scenario, options));
  return {
    totalCost: await totalOf(loaded.model),
    scenarioTotals: await Promise.all(changed.map(totalOf)),
    doubts: loaded.doubts.length,
  };
}

const GRID = `Cost|Hays|Erie|Gary|Supply
  Yuma|71|83|109|110
  Reno|57|41|32|90
  Waco|44|66|53|85
  Demand|80|70|120`;
const LEGS = `Cost|South|North|Supply||Cost|Gary|Erie||Hub|Throughput
  Waco|23|37|80||North|58|22||North|70
  Reno|47|11|55||South|31|63||South|90
  |||||Demand|50|60`;
const OPTIMAL = { method: "optimal", improve: undefined };

const scenario = (name, ...edits) => ({ name, edits });

async function write(release, draft, order) {
  const { output, target } = await release.prepare(draft, order, {});
  await release.writeOutput(output, target);
}

const planAt = (cell, shape) => ({ what: "plan", where: "cell", cell, shape, live: false });
const writing = (order, options) => (release, draft) => write(release, { ...draft, options }, order);

/** Each writes its results into a workbook that holds this model. */
export const WRITTEN = {
  sheets: { Data: GRID },
  writers: {
    "an optimal plan": writing(planAt("Data!A8", "grid"), OPTIMAL),
    "a starting plan": writing(planAt("Data!A8", "grid"), { method: "russell" }),
    "a list of shipments": writing(planAt("Data!A8", "list"), OPTIMAL),
    "a report": writing({ what: "report" }, OPTIMAL),
  },
};

export const SAVED_MODELS = [
  {
    name: "A grid that was found, with a further method",
    sheets: { Data: GRID },
    options: { method: "colmin", improve: undefined, ties: ["quantity"], seed: 7 },
  },
  {
    name: "Legs that were found, with scenarios",
    sheets: { Data: LEGS },
    options: OPTIMAL,
    scenarios: [
      scenario("No Reno", { kind: "close", sites: ["Reno"] }),
      scenario("Dear fuel", { kind: "rate", from: ["Waco"], to: [], by: 10, unit: "percent" }),
      scenario("Road works", { kind: "drop", from: ["Waco"], to: ["North"] }),
      scenario("Small hub", { kind: "throughput", sites: ["North"], by: -25, unit: "amount" }),
      scenario(
        "Growth",
        { kind: "demand", sites: [], by: 20, unit: "percent" },
        { kind: "supply", sites: ["Reno"], by: 8, unit: "amount" },
      ),
    ],
  },
  {
    name: "Depots with fixed costs apart, and every option of a search",
    sheets: {
      Data: `|Hays|Erie|Gary||Depot|Supply||Depot|Fixed cost||Shop|Demand
        Yuma|23|83|71||Waco|40||Reno|1020||Gary|25
        Reno|97|41|62||Yuma|60||Waco|810||Hays|15
        Waco|74|56|37||Reno|45||Yuma|1530||Erie|20`,
    },
    ranges: { costs: "Data!A1:D4", supply: "Data!F1:G4", opening: "Data!I1:J4", demand: "Data!L1:M4" },
    options: { ...OPTIMAL, single: true, whole: true, maxOpen: 2, time: 20, gap: 0.0001 },
    scenarios: [scenario("Keep Yuma", { kind: "open", sites: ["Yuma"] })],
  },
  {
    name: "Products in trucks, with limits and capacities of sites",
    sheets: {
      Data: `From|To|Cost|Truck size|Cost per truck||Site|Tea|Rice||Site|Tea|Rice
        Waco|Gary|53|10|90||Waco|9|40||Gary|12|0
        Reno|Gary|32|10|70||Reno|35|20||Erie|20|14
        Reno|Erie|17|20|110
        Waco|Erie|66|20|130`,
      Rules: "From|Product|Minimum||Site|Capacity\nWaco|Rice|13||Reno|28\n||||Waco|45",
    },
    ranges: {
      costs: "Data!A1:E5",
      supply: "Data!G1:I3",
      demand: "Data!K1:M3",
      limits: "Rules!A1:C2",
      siteCapacity: "Rules!E1:F3",
    },
    options: OPTIMAL,
  },
  {
    name: "A grid of profits, with further grids and plan cells",
    sheets: {
      Data: `Profit|Waco|Reno|Demand||Capacity|Waco|Reno||Fixed cost|Waco|Reno
        Gary|73|32|80||Erie|99|45||Gary|300|120
        Erie|66|41|70||Gary|55|99||Erie|75|900
        Supply|85|90`,
    },
    ranges: {
      costs: "Data!A1:C3",
      supply: "Data!B4:C4",
      demand: "Data!D2:D3",
      capacity: "Data!F1:H3",
      fixedCost: "Data!J1:L3",
      plan: "Data!B7:C8",
    },
    options: { ...OPTIMAL, goal: "max", receive: "atmost" },
  },
  {
    name: "Columns of a Table, one corrected and one left out",
    sheets: {
      Data: `From|To|Cost|Doors|Toll||Gary|20
        Waco|Gary|13|15|4
        Reno|Gary|57|99|9`,
    },
    tables: { Rates: "Data!A1:E3" },
    names: { Orders: "Data!$G$1:$H$1" },
    ranges: { costs: "Data!A1:D3", supply: "30", demand: "Orders" },
    options: OPTIMAL,
    correct: (table) =>
      table.kind === "lanes"
        ? { ...table, columns: table.columns.map((each) => (each.at === 3 ? { ...each, holds: "capacity" } : each)) }
        : table,
  },
];
