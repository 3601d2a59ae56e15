// Models to save with this release's own source, as its pane did. A case is known by its name, so change none.

/** Under the release's source folder. They are never today's, so they do not move. */
export const MODULES = ["sheet/address", "excel/savedModels", "taskpane/state/draft", "solver/solve"];

export const save = (release, { name, ranges, options }) => release.saveModel(name, ranges, options);

export async function solve(release, settings) {
  const loaded = await release.loadModel(settings);
  const { totalCost } = release.solveModel(loaded.model, release.effectiveOptions(settings.options, loaded));
  // This release asked nothing of a model that it opened.
  return { totalCost, doubts: 0 };
}

const GRID = `|Hays|Erie|Gary|Supply|Unit cost
  Yuma|71|83|109|110|1
  Reno|57|41|32|90|30
  Waco|44|66|53|85|2
  Demand|80|70|120`;
const RANGES = { costs: "Data!A1:D4", supply: "Data!E2:E4", demand: "Data!B5:D5" };

export const SAVED_MODELS = [
  {
    name: "A grid with every range",
    sheets: {
      Data: GRID,
      "Lane limits": "99|99|99\n99|99|75\n99|99|99\n\n0|0|7\n5|0|0\n0|0|0",
    },
    ranges: {
      ...RANGES,
      capacity: "'Lane limits'!A1:C3",
      minimum: "'Lane limits'!A5:C7",
      unitCost: "Data!F2:F4",
      plan: "Data!H2:J4",
    },
    options: { method: "optimal", partial: true },
  },
  {
    name: "A starting method with every tie option",
    sheets: { Data: "2|3|2|4|3|20\n3|2|4|2|2|30\n2|2|3|3|4|20\n4|3|2|2|3|30\n20|10|30|20|20" },
    ranges: { costs: "Data!A1:E4", supply: "Data!F1:F4", demand: "Data!A5:E5" },
    options: { method: "lcm", ties: ["sum", "quantity"], order: "columns", sums: "original", cross: "column", seed: 7 },
  },
  {
    name: "Sources as columns, maximised",
    sheets: { Data: "41|66|70\n32|53|60\n90|85" },
    ranges: { costs: "Data!A1:B2", supply: "Data!A3:B3", demand: "Data!C1:C2" },
    options: { method: "nwc", improve: true, goal: "max", sources: "columns" },
  },
  {
    name: "Headed Profit, with no goal",
    sheets: { Data: `Profit${GRID}` },
    ranges: RANGES,
    options: { method: "ravam" },
  },
  {
    name: "A Table and a defined name, with hub limits apart",
    sheets: {
      Data: `From|To|Cost||Waco|80
        South|Gary|31||Reno|55
        Waco|South|23
        Reno|South|47||Gary|50
        Waco|Gary|97
        Reno|Gary|88||South|35`,
    },
    tables: { Lanes: "Data!A1:C6" },
    names: { Stock: "Data!$E$1:$F$2" },
    ranges: { costs: "Lanes", supply: "Stock", demand: "Data!E4:F4", throughput: "Data!E6:F6" },
    options: { method: "ravam" },
  },
];
