// A word where a site's number belongs must be named, however few numbers stand beside it.
import { findModels } from "../../../src/reading/find/findModels";
import { solveSheets } from "../../support/found";
import { sheetFrom } from "../../support/sheets";

const solved = (...texts) => solveSheets(texts.map((text, index) => sheetFrom(text, `Sheet${index + 1}`)));

const GRID = "Cost|Cody|Dale\nAmes|2|7\nBend|6|3";
const LIST = "From|To|Cost\nAmes|Cody|2\nAmes|Dale|7\nBend|Cody|6\nBend|Dale|3";
const HUBS = "From|To|Cost\nAmes|North|1\nAmes|South|5\nNorth|Cody|1\nSouth|Cody|1";
const SUPPLY = "Plant|Supply\nAmes|50\nBend|50";
const DEMAND = "Store|Demand\nCody|40\nDale|30";

const OF_SOURCES = ["Unit cost", "Fixed cost", "Minimum", "Minimum if used"];
const layouts = [
  ...[GRID, LIST].flatMap((costs) => [
    ...OF_SOURCES.map((heading) => (a, b) => [costs, `Plant|Supply|${heading}\nAmes|50|${a}\nBend|50|${b}`, DEMAND]),
    ...OF_SOURCES.map((heading) => (a, b) => [costs, `Plant|${heading}|Supply\nAmes|${a}|50\nBend|${b}|50`, DEMAND]),
    (a, b) => [costs, SUPPLY, DEMAND, `Plant|Fixed cost\nAmes|${a}\nBend|${b}`],
    ...["Penalty", "Minimum"].map((heading) => (a, b) => [
      costs,
      SUPPLY,
      `Store|Demand|${heading}\nCody|40|${a}\nDale|30|${b}`,
    ]),
  ]),
  ...OF_SOURCES.map((heading) => (a, b) => [
    `|Cody|Dale|Supply|${heading}\nAmes|2|7|50|${a}\nBend|6|3|50|${b}\nDemand|40|30`,
  ]),
  (a, b) => [`|Cody|Dale|Supply\nAmes|2|7|50\nBend|6|3|50\nDemand|40|30\nPenalty|${a}|${b}`],
  ...["Throughput", "Fixed cost"].flatMap((heading) => [
    (a, b) => [HUBS, `Site|Supply|${heading}\nAmes|60\nNorth||${a}\nSouth||${b}`, "Store|Demand\nCody|40"],
    (a, b) => [HUBS, "Plant|Supply\nAmes|60", `Hub|${heading}\nNorth|${a}\nSouth|${b}`, "Store|Demand\nCody|40"],
  ]),
];
const ofQuantities = [GRID, LIST].flatMap((costs) => [
  (a, b) => [costs, `Plant|Supply\nAmes|${a}\nBend|${b}`, DEMAND],
  (a, b) => [costs, SUPPLY, `Store|Demand\nCody|${a}\nDale|${b}`],
]);

const ONE_WORD = [
  [9, "TBD"],
  ["30 pallets", 20],
];
const cases = [
  ...[...layouts, ...ofQuantities].flatMap((layout) => ONE_WORD.map((cells) => layout(...cells))),
  ...layouts.map((layout) => layout("30 pallets", "TBD")),
];

test.each(cases.map((tables) => [tables.join("\n\n")]))("%j", (text) =>
  expect(solved(text)).toEqual({ error: expect.stringMatching(/[A-E]\d+ .*"(TBD|30 pallets)"/) }),
);

test("a misspelt site is no reason to say that a headed column has no caption", () => {
  const [{ doubts }] = findModels([sheetFrom(`${LIST}\n\nPlant|Supply|Unit cost\nAmes|50|1\nBned|50|2\n\n${DEMAND}`)]);
  expect(doubts.map(({ message }) => message)).toEqual([
    expect.stringMatching(/B8:B9 was taken as the supply, though its sites/),
  ]);
});

test.each(["Cost", "Unit cost"])("the labels of a grid whose corner says %s are no figures", (corner) => {
  // Demands of 1 to 6 may themselves be the numbers of the plants, so a walk sets out from them too.
  const stores = [1, 2, 3, 4, 5, 6];
  const text = [
    [corner, ...stores.map((store) => `Store ${store}`), "Supply"],
    ...[1, 2, 3, 4, 5, 6].map((plant) => [`Plant ${plant}`, ...stores.map((store) => 100 + plant * store), 50]),
    ["Demand", 3, 1, 6, 2, 5, 4],
  ];
  expect(solved(text.map((row) => row.join("|")).join("\n"))).toMatchObject({ totalCost: 2180, doubts: [] });
});
