// Layouts that planners use, each with its optimum worked out apart from the solver.
import { solveSheets } from "../../support/found";
import { sheetFrom } from "../../support/sheets";

const solved = (...texts) => solveSheets(texts.map((text, index) => sheetFrom(text, `Sheet${index + 1}`)));
const lanesOf = ({ shipments }) => shipments.map(({ from, to, quantity }) => `${from}>${to} ${quantity}`).sort();

/** The optimum of the model that most of these layouts hold. It costs 170. */
const PLAN = ["Ames>Cody 40", "Bend>Dale 30"];
const GRID = "Cost|Cody|Dale\nAmes|2|7\nBend|6|3";
const TABLEAU = "|Cody|Dale|Supply\nAmes|2|7|50\nBend|6|3|50\nDemand|40|30";
const SITES = "Plant|Supply\nAmes|50\nBend|50\n\nStore|Demand\nCody|40\nDale|30";
const listWith = (heading, value = 45) =>
  `From|To|Cost|${heading}\nAmes|Cody|2|${value}\nAmes|Dale|7|${value}\nBend|Cody|6|${value}\nBend|Dale|3|${value}\n\n${SITES}`;

test.each([
  ["a drive time in minutes", listWith("Drive time (min)")],
  ["a limit in days", listWith("Max days", 2)],
  ["an empty row within a list of sites", listWith("Note").replace("\nBend|50", "\n\nBend|50")],
  ["one currency throughout", listWith("Currency", "EUR")],
  ["remarks that change nothing", listWith("Comment", "Ask for Pat")],
  ["a legend of the marks", `${TABLEAU}\n\nx means that there is no route`],
  ["sources named once for their lanes", `From|To|Cost\nAmes|Cody|2\n|Dale|7\nBend|Cody|6\n|Dale|3\n\n${SITES}`],
  [
    "a pivot table's subtotals",
    GRID,
    "Plant|On hand\nAmes|50\nBend|50",
    "Region|Store|Demand\nEast|Cody|40\nEast Total||40\nWest|Dale|30\nWest Total||30\nGrand Total||70",
  ],
  ["a postcode", listWith("Postcode", 50010)],
  ["quantities on another sheet", GRID, SITES],
  ["quantities on two other sheets", GRID, ...SITES.split("\n\n")],
  ["lanes named in one cell", `Lane|Cost\nAmes - Cody|2\nAmes - Dale|7\nBend - Cody|6\nBend - Dale|3\n\n${SITES}`],
  ["a row of units", `From|To|Cost\n||EUR/t\nAmes|Cody|2\nAmes|Dale|7\nBend|Cody|6\nBend|Dale|3\n\n${SITES}`],
  [
    "a subtotal among the lanes",
    `From|To|Cost\nAmes|Cody|2\nAmes|Dale|7\nSubtotal||9\nBend|Cody|6\nBend|Dale|3\n\n${SITES}`,
  ],
  ["a subtotal among the sites", "|Cody|Dale|Supply\nAmes|2|7|50\nEast total|||50\nBend|6|3|50\nDemand|40|30"],
  ["a column of regions", "Plant|Region|Cody|Dale|Supply\nAmes|East|2|7|50\nBend|East|6|3|50\nDemand||40|30"],
  ["labels on the right", "Cody|Dale|Supply|Plant\n2|7|50|Ames\n6|3|50|Bend\n40|30||Demand"],
  [
    "names with a suffix",
    `${GRID}\n\nPlant|Supply\nBend works|50\nAmes works|50\n\nStore|Demand\nDale shop|30\nCody shop|40`,
  ],
  [
    "one signed column",
    "From|To|Cost\nAmes|Cody|2\nAmes|Dale|7\nBend|Cody|6\nBend|Dale|3\n\nNode|Net supply\nAmes|50\nBend|50\nCody|-40\nDale|-30",
  ],
  ["costs interleaved with the plan", "|Cody|Dale|Supply\nAmes|2|7|50\n|0|0\nBend|6|3|50\n|0|0\nDemand|40|30"],
  ["Russian", "|Cody|Dale|Запасы\nAmes|2|7|50\nBend|6|3|50\nПотребности|40|30"],
  ["Turkish, turned", "|Ames|Bend|Talep\nCody|2|6|40\nDale|7|3|30\nArz|50|50"],
  ["Indonesian, turned", "|Ames|Bend|Permintaan\nCody|2|6|40\nDale|7|3|30\nKapasitas|50|50"],
  ["Chinese, turned", "|Ames|Bend|销量\nCody|2|6|40\nDale|7|3|30\n产量|50|50"],
  ["Japanese, turned", "|Ames|Bend|需要量\nCody|2|6|40\nDale|7|3|30\n供給量|50|50"],
])("%s gives the plan, with no doubt", (_, ...sheets) => {
  const result = solved(...sheets);
  expect(result).toMatchObject({ totalCost: 170, doubts: [] });
  expect(lanesOf(result)).toEqual(PLAN);
});

test.each([
  ["money under the word Min", listWith("Min charge"), /D1 is headed "Min charge", and is not used/],
  ["a column that is not understood", listWith("Trucks"), /D1 is headed "Trucks", and is not used/],
  ["a contracted volume", listWith("Contracted volume", 5), /D1 is headed "Contracted volume"/],
  ["a flag on one lane", listWith("Blocked", "").replace("Dale|3|", "Dale|3|X"), /D5 says "X" under "Blocked"/],
  ["a yes under Closed", listWith("Closed", "no").replace("3|no", "3|yes"), /D5 says "yes" under "Closed"/],
  [
    "a comment that closes a lane",
    listWith("Note", "").replace("Dale|3|", "Dale|3|Do not use"),
    /D5 says "Do not use"/,
  ],
  [
    "a remark that closes a plant",
    TABLEAU.replace("Supply", "Supply|Note").replace("3|50", "3|50|Shut in May"),
    /E3 says/,
  ],
  ["two currencies", listWith("Currency", "EUR").replace("3|EUR", "3|GBP"), /D5 says "GBP", but D2 says "EUR"/],
  ["two units of rate", listWith("Basis", "per t").replace("3|per t", "3|per kg"), /D5 says "per kg"/],
  [
    "supply and demand in different units",
    TABLEAU.replace("Supply", "Supply (kg)").replace("Demand", "Demand (t)"),
    /Nothing is converted/,
  ],
  ["a note that limits a site", `${TABLEAU}\n\nBend can load at most 20`, /A6 says "Bend can load/],
  ["a note on what 0 means", `${TABLEAU}\n\n0 = no route`, /A6 says "0 = no route"/],
  ["another grid over the same lanes", `${TABLEAU}\n\nContracted|Cody|Dale\nAmes|5|10\nBend|15|20`, /A6:C8/],
])("%s raises a doubt", (_, sheet, doubt) =>
  expect(solved(sheet)).toMatchObject({
    totalCost: 170,
    doubts: expect.arrayContaining([expect.stringMatching(doubt)]),
  }),
);

test("a hidden row is used, and raises a doubt", () =>
  expect(solveSheets([{ ...sheetFrom(TABLEAU), hiddenRows: [2] }])).toMatchObject({
    totalCost: 170,
    doubts: [expect.stringMatching(/A3 is in a hidden row/)],
  }));

test("codes match though one list pads them with zeros", () => {
  const sheet = sheetFrom("From|To|Cost\nAmes|41|2\nAmes|42|7\n\nPlant|Supply\nAmes|90\n\nStore|Demand\nx|40\nx|30");
  sheet.cells[8][0] = "00041";
  sheet.cells[9][0] = "00042";
  expect(solveSheets([sheet])).toMatchObject({ totalCost: 290, doubts: [] });
});

test("what is available counts before what is on hand", () =>
  expect(solved(GRID, "Plant|On hand|Available\nAmes|50|35\nBend|50|50", SITES.split("\n\n")[1]).totalCost).toBe(190));

test("a note that asks for the highest earnings raises a doubt about the goal", () =>
  expect(
    solved(`${TABLEAU}\n\nThese are earnings for each pallet, and we would like the highest total that can be had`),
  ).toMatchObject({
    options: { goal: "max" },
    doubts: [expect.stringContaining("Check the goal")],
  }));

test("a site whose name begins with Total is a site", () => {
  const result = solved(listWith("Note").replaceAll("Bend", "Total Oil"));
  expect(lanesOf(result)).toEqual(["Ames>Cody 40", "Total Oil>Dale 30"]);
});

test.each([
  ["a customer listed twice, last", `${GRID}\n\n${SITES}\nCody|5`, /A12 names "Cody" a second time/],
  [
    "a customer listed twice, in between",
    `${GRID}\n\n${SITES.replace("Dale", "Cody|5\nDale")}`,
    /A11 names "Cody" a second/,
  ],
  ["letters swapped in a name", listWith("Note").replace("Bend|Dale", "Bned|Dale"), /A5 names "Bned".*"Bend"/],
])("%s is refused by its cell", (_, sheet, message) => expect(solved(sheet).error).toMatch(message));

test.each([
  ["no demand", TABLEAU.replace("40|30", "0|0")],
  ["sales with their totals", "Sales|Jan|Feb|Total\nTea|2|7|9\nRice|6|3|9\nTotal|8|10|18"],
  ["marks with their averages", "Pupil|Art|Maths|Average\nAnn|70|50|60\nBob|50|70|60\nAverage|60|60"],
  ["Solver's report", `Microsoft Excel 16.0 Answer Report\nWorksheet: [a.xlsx]Plan\n\n${TABLEAU}`],
])("a sheet with %s has no model", (_, sheet) => expect(solved(sheet)).toBeNull());

describe("a network", () => {
  const FIRST = "Cost|Hub A|Hub B|Supply\nAmes|1|4|50\nBend|5|2|50";
  const SECOND = "Cost|Cody|Dale|Capacity\nHub A|1|6|25\nHub B|4|1|99\nDemand|40|30";
  const THROUGH_HUBS = ["Ames>Hub A 25", "Bend>Hub B 45", "Hub A>Cody 25", "Hub B>Cody 15", "Hub B>Dale 30"];

  test.each([
    ["a grid for each leg", `${FIRST}\n\n${SECOND}`],
    ["a leg on each sheet", FIRST, SECOND],
    ["depots that one grid calls otherwise", `${FIRST}\n\n${SECOND.replaceAll(/(Hub \w)/g, "$1 depot")}`],
    ["one leg turned", `${FIRST}\n\nCost|Hub A|Hub B|Demand\nCody|1|4|40\nDale|6|1|30\nCapacity|25|99`],
  ])("with %s keeps the depots' limits", (_, ...sheets) => {
    const result = solved(...sheets);
    expect(result).toMatchObject({ totalCost: 230, doubts: [] });
    expect(lanesOf(result).map((lane) => lane.replace(" depot", ""))).toEqual(THROUGH_HUBS);
  });

  test.each([
    ["a grid", "Direct cost|Cody|Dale\nAmes|3|9\nBend|9|9"],
    ["a list", "From|To|Cost\nAmes|Cody|3\nBend|Dale|9"],
  ])("uses %s of direct lanes", (_, direct) => {
    const result = solved(`${FIRST}\n\n${SECOND}\n\n${direct}`);
    expect(result).toMatchObject({ totalCost: 185, doubts: [] });
    expect(lanesOf(result)).toContain("Ames>Cody 15");
  });

  test("raises a doubt where an empty row cuts a leg short", () =>
    expect(solved(`${FIRST.replace("\nBend", "\n\nBend")}\n\n${SECOND}`).doubts).toEqual([
      expect.stringContaining("B4:C4"),
    ]));

  test("may be one grid from every site to every site", () => {
    const result = solved(
      "Cost|Ames|Bend|Cody\nAmes|0|1|9\nBend|x|0|2\nCody|x|x|0\n\nNode|Net supply\nAmes|10\nBend|0\nCody|-10",
    );
    expect([lanesOf(result), result.doubts]).toEqual([["Ames>Bend 10", "Bend>Cody 10"], []]);
  });

  test("may have a free lane from a town to itself", () =>
    expect(
      solved("From|To|Cost\nAmes|Ames|0\nAmes|Cody|2\n\nSite|Supply\nAmes|50\n\nSite|Demand\nAmes|5\nCody|40"),
    ).toMatchObject({ totalCost: 80, unusedSupply: [5], doubts: [] }));
});

describe("what the figures mean", () => {
  const withSigns = (ship, receive) => `${GRID}

    Plan|Cody|Dale|Sent||Supply
    Ames|0|0|=SUM(B6:C6)→0|${ship}|50
    Bend|0|0|=SUM(B7:C7)→0|${ship}|50
    Received|=SUM(B6:B7)→0|=SUM(C6:C7)→0
    |${receive}|${receive}
    Demand|40|30`;

  test.each([
    ["the usual signs", withSigns("<=", ">="), {}, 170],
    ["signs", withSigns("=", ">="), { ship: "exactly", receive: "atleast" }, 250],
    [
      "captions",
      TABLEAU.replace("Supply", "Supply (must ship)").replace("Demand", "Minimum demand"),
      { ship: "exactly", receive: "atleast" },
      250,
    ],
  ])("is read from %s", (_, sheet, options, totalCost) => {
    const result = solved(sheet);
    expect([result.options, result.totalCost, result.doubts]).toEqual([options, totalCost, []]);
  });

  test("signs that no plan can meet raise a doubt", () =>
    expect(solved(withSigns("=", "=")).doubts).toEqual([expect.stringContaining("which no plan can do")]));
});

test("two models on one sheet keep their own figures, though their labels are alike", () => {
  const result = solved(`Cost|Store A|Store B|Supply
    Plant 1|2|7|50
    Plant 2|6|3|50
    Demand|40|30

    Plan|Store A|Store B
    Plant 1|0|0||=SUMPRODUCT(B2:C3,B7:C8)→0
    Plant 2|0|0


    Cost|A|B|Supply
    1|9|8|70
    2|4|5|60
    Demand|15|25

    Plan|A|B
    1|0|0||=SUMPRODUCT(B12:C13,B17:C18)→0
    2|0|0`);
  expect(result).toMatchObject({ totalCost: 170, doubts: ["There are 2 models."] });
});
