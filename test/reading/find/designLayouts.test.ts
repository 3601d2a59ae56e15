// Network design as planners lay it out. Each total was worked out apart from the solver.
import { doubtsOf, loadArguments, loadTables } from "../../../src/app/tables";
import { solveDesign } from "../../../src/engines/networkDesign/solveDesign";
import { withImplied } from "../../../src/model/options";
import { parseAddress } from "../../../src/base/address";
import { inputsOf } from "../../../src/reading/cells/sheetData";
import { findModels } from "../../../src/reading/find/findModels";
import { highsForTests } from "../../support/runSolver";
import { sheetFrom } from "../../support/sheets";

const totalOf = async (model, options) => (await solveDesign(model, options, { highs: highsForTests })).totalCost;
const messagesOf = (findings) => findings.map(({ message }) => message);

/** A text that begins with "Name:" is a sheet of that name. */
const sheetsOf = (texts) =>
  texts.map((text, index) => {
    const [, name = `Sheet${index + 1}`, cells] = /^(?:(\w+):)?(.*)$/s.exec(text);
    return sheetFrom(cells, name);
  });

/** Reads the likeliest model as the pane does, from its description. */
async function found(texts, given = {}) {
  const sheets = sheetsOf(texts);
  const [proposal, ...others] = findModels(sheets);
  const options = withImplied(proposal.options, given);
  const reading = loadTables(inputsOf(sheets, proposal.ranges), options, proposal.description);
  const doubts = [
    ...messagesOf([...proposal.doubts, ...doubtsOf(reading, options)]),
    ...others.map(() => "Another model"),
  ];
  return { total: await totalOf(reading.model, options), doubts };
}

async function given(...texts) {
  const ids = ["costs", "supply", "demand", "limits"];
  const reading = loadArguments(Object.fromEntries(sheetsOf(texts).map(({ cells }, index) => [ids[index], { cells }])));
  return { total: await totalOf(reading.model, reading.implied), doubts: messagesOf(doubtsOf(reading, {})) };
}

// Ames alone costs 290, Bend alone 330, and both 170.
const GRID = "Cost|Cody|Dale\nAmes|2|7\nBend|6|3";
const lanes = (heading = "", ...cells) =>
  [`From|To|Cost|${heading}`, "Ames|Cody|2", "Ames|Dale|7", "Bend|Cody|6", "Bend|Dale|3"]
    .map((row, index) => (index > 0 && heading ? `${row}|${cells[index - 1]}` : row))
    .join("\n");
const SHOPS = "Store|Demand\nCody|40\nDale|30";
const shops = (heading) => SHOPS.replace("Demand", heading);
const DEPOTS = "Depot|Capacity\nAmes|80\nBend|80";
const depots = (heading, ames, bend) => `Depot|Capacity|${heading}\nAmes|80|${ames}\nBend|80|${bend}`;

// Rail costs 1 more than Road on each lane.
const CARRIED = `From|To|Cost|Carrier\n${["Ames|Cody|2|Road", "Ames|Cody|3|Rail", "Bend|Dale|3|Road", "Bend|Dale|4|Rail"].join("\n")}`;
const contract = (table) => [CARRIED, DEPOTS, SHOPS, table];

// Ames and Bend are now hubs, and the mill's lanes add 70.
const MILL = "Plant|Capacity\nMill|100\nWorks|50";
const INBOUND = "From|To|Cost\nMill|Ames|1\nMill|Bend|1\nWorks|Ames|4\nWorks|Bend|4";
const NETWORK = `${lanes()}\n${INBOUND.slice(INBOUND.indexOf("Mill"))}`;
const LEGS = `Cost|Ames|Bend\nMill|1|1\nWorks|4|4\n\n${GRID}`;

// Ames lacks rice, so Cody's 10 cost 4 more each.
const STOCK = "Depot|Tea|Rice\nAmes|60|0\nBend|50|40";
const ORDERS = "Store|Tea|Rice\nCody|30|10\nDale|20|10";
const STOCK_ROWS = "Depot|Product|Stock\nAmes|Tea|60\nAmes|Rice|0\nBend|Tea|50\nBend|Rice|40";
const ORDER_ROWS = "Store|Product|Demand\nCody|Tea|30\nCody|Rice|10\nDale|Tea|20\nDale|Rice|10";

test.each([
  ["a rent", [GRID, depots("Monthly rent", 10, 200), SHOPS], 300],
  ["a cost for a period", [GRID, depots("Cost/month", 10, 200), SHOPS], 300],
  ["a yearly running cost", [GRID, depots("Annual operating cost", 10, 200), SHOPS], 300],
  ["a rent in the margin", ["|Cody|Dale|Capacity|Rent\nAmes|2|7|80|10\nBend|6|3|80|200\nDemand|40|30"], 300],
  ["a cost for each unit and period", [GRID, depots("Cost per pallet per week", 1, 2), SHOPS], 270],
  ["a status beyond a column of text", [GRID, depots("Owner|Status", "Pat|closed", "Lee|"), SHOPS], 330],
  ["a hub's fixed cost beyond one", [NETWORK, MILL, depots("Owner|Fixed cost", "Pat|10", "Lee|200"), SHOPS], 370],
  [
    "products in the headings",
    [
      lanes(),
      STOCK.replace("Tea|Rice", "Tea stock|Rice stock"),
      ORDERS.replace("Tea|Rice", "Demand: Tea|Demand: Rice"),
    ],
    210,
  ],
  [
    "capacities beside columns of products",
    [lanes(), "Depot|Capacity\nAmes|20\nBend|90", `Stock:${STOCK}`, `Orders:${ORDERS}`],
    250,
  ],
  ["a handling cost", [GRID, depots("Handling cost per case", 1, 2), SHOPS], 270],
  ["costs and demand for one period", [GRID, depots("Weekly fixed cost", 10, 200), shops("Demand per week")], 300],
  ["thousands throughout", [GRID, depots("Fixed cost ($000)", 1, 2), shops("Demand (000s)")], 173],
  ["depots with no capacity", [GRID, "Depot|Fixed cost\nAmes|10\nBend|200", SHOPS], 300],
  ["the same beside a list", [`${lanes()}\n\nDepot|Fixed cost\nAmes|10\nBend|200\n\n${SHOPS}`], 300],
  ["the same in a margin", ["|Ames|Bend|Demand\nCody|2|6|40\nDale|7|3|30\nFixed cost|10|200"], 300],
  ["the same with a status", [GRID, "Depot|Fixed cost|Status\nAmes|10|closed\nBend|200", SHOPS], 530],
  ["a fixed cost for one depot", [GRID, DEPOTS, SHOPS, "Depot|Fixed cost\nBend|200"], 290],
  ["a table of statuses", [GRID, DEPOTS, SHOPS, "Depot|Status\nAmes|closed"], 330],
  ["fixed costs and statuses apart", [GRID, DEPOTS, SHOPS, "Depot|Fixed cost|Status\nAmes|10\nBend|200|open"], 380],
  ["yes under Closed", [GRID, depots("Closed?", "Y", "N"), SHOPS], 330],
  ["no under Active", [GRID, depots("Active", "Yes", "No"), SHOPS], 290],
  ["yes under Must open", [GRID, depots("Fixed cost|Must open", "10|", "200|x"), SHOPS], 380],
  ["a depot's fixed cost on its lanes", [lanes("Depot fixed cost", 10, 10, 200, 200), DEPOTS, SHOPS], 300],
  ["fixed costs of lanes", [lanes("Fixed cost", 10, 5, 200, 200), DEPOTS, SHOPS], 305],
  ["one charge on every lane", [lanes("Fixed cost", 5, 5, 5, 5), DEPOTS, SHOPS], 180],
  [
    "the supply and the fixed cost on the lanes",
    [lanes("Supply|Fixed cost|Demand", "80|10|40", "80|10|30", "80|200|40", "80|200|30")],
    300,
  ],
  ["rates per trip", ["From|To|Cost/trip|Pallets/trip\nAmes|Cody|50|25\nBend|Dale|70|25", DEPOTS, SHOPS], 240],
  [
    "rates per load, and demand in loads",
    [lanes().replace("Cost", "Rate per load"), DEPOTS, shops("Demand (loads)")],
    170,
  ],

  ["limits with remarks", contract("Carrier|Contact|Minimum|Renewal\nRail|Pat|25|March"), 195],
  ["limits by carrier and depot", contract("Carrier|Depot|Maximum\nRoad|Ames|10"), 200],
  ["figures that name nothing in the model", [GRID, DEPOTS, SHOPS, "Diesel price|1.4\nMax speed|90"], 170],
  ["a commitment", contract("Carrier|Guaranteed volume\nRail|25"), 195],
  ["limits in percent", contract("Carrier|Min share %|Max share %\nRail|10|100\nRoad||50"), 205],
  ["percentages as text", contract("Carrier|Minimum\nRail|20%"), 184],
  [
    "limits by a column of the lanes",
    [lanes("Zone", "N", "N", "South", "South").replaceAll("|N", "|North"), DEPOTS, SHOPS, "Zone|Max\nNorth|30"],
    210,
  ],
  ["carriers' phone numbers", contract("Carrier|Phone\nRail|5550101\nRoad|5550102"), 170],
  [
    "a summary by region",
    [GRID, DEPOTS, "Store|Region|Demand\nCody|East|40\nDale|West|30", "Region|Total demand\nEast|40\nWest|30"],
    170,
  ],

  ["a hub's status", [NETWORK, MILL, depots("Status", "closed", ""), SHOPS], 400],
  ["the same between grids", [LEGS, MILL, depots("Fixed cost|Status", "10|", "200|open"), SHOPS], 450],
  ["a hub's minimum if used", [NETWORK, MILL, depots("Minimum if used", "", 35), SHOPS], 260],
  ["a list and then a grid", [INBOUND, GRID, MILL, depots("Fixed cost", 10, 200), SHOPS], 370],
  ["a grid and then a list", ["Cost|Mill|Works\nAmes|1|4\nBend|1|4", lanes(), MILL, DEPOTS, SHOPS], 240],
  ["a list for each leg", [INBOUND, lanes(), MILL, depots("Fixed cost", 10, 200), SHOPS], 370],
  [
    "those and direct lanes on one sheet",
    [[INBOUND, lanes(), "From|To|Cost\nMill|Dale|1", MILL, SHOPS].join("\n\n")],
    150,
  ],
  [
    "plants and hubs in one list",
    [
      NETWORK,
      "Site|Type|Capacity|Fixed cost\nMill|Plant|100\nWorks|Plant|50\nAmes|Depot|80|10\nBend|Depot|80|200",
      SHOPS,
    ],
    370,
  ],
  [
    "one list of all sites",
    [NETWORK, "Site|Supply|Demand|Fixed cost\nMill|100\nWorks|50\nAmes|||10\nBend|||200\nCody||40\nDale||30"],
    370,
  ],

  ["a column for each product", [lanes(), `Stock:${STOCK}`, `Orders:${ORDERS}`], 210],
  ["the same under titles, with a grid", [`${GRID}\n\nSupply\n${STOCK}\n\nDemand\n${ORDERS}`], 210],
  [
    "the same with totals",
    [
      lanes(),
      "Depot|Tea|Rice|Total supply\nAmes|60|0|60\nBend|50|40|90",
      "Store|Tea|Rice|Total demand\nCody|30|10|40\nDale|20|10|30",
    ],
    210,
  ],
  [
    "capacities beside a stock of each product",
    [lanes(), "Depot|Capacity\nAmes|20\nBend|90", STOCK_ROWS, ORDER_ROWS],
    250,
  ],
])("%s is read with no doubt", async (_, texts, total) => expect(await found(texts)).toEqual({ total, doubts: [] }));

test.each([
  ["fixed costs in thousands", [GRID, depots("Fixed cost (k€)", 1, 2), SHOPS], 173, /C1 .*not in thousands/],
  [
    "fixed costs for a longer period",
    [GRID, depots("Annual cost", 10, 20), shops("Daily demand")],
    200,
    /C1 .*one day/,
  ],
  [
    "a supply for a longer period",
    [GRID, DEPOTS.replace("Capacity", "Capacity/month"), shops("Weekly demand")],
    170,
    /same period/,
  ],
  ["opening hours", [GRID, depots("Opening hours", 12, 24), SHOPS], 170, /C1 .*not used/],
  ["a rent for each pallet", [GRID, depots("Rent per pallet", 1, 2), SHOPS], 170, /C1 .*not used/],
  ["a minimum in percent", [GRID, depots("Minimum %", 50, 50), SHOPS], 170, /C1 .*unit of the demand/],
  ["an existing depot", [GRID, depots("Status", "Candidate", "Existing"), SHOPS], 170, /C3 .*write open/],
  ["a charge that goes by the source", [lanes("Fixed cost", 10, 10, 200, 200), DEPOTS, SHOPS], 310, /D1 .*each lane/],
  [
    "rates per truck for pallets",
    [GRID.replace("Cost", "Cost per truck"), DEPOTS, shops("Demand (pallets)")],
    170,
    /A1 .*Truck size/,
  ],
  [
    "rates per kilogram for tonnes",
    [lanes().replace("Cost", "Cost/kg"), DEPOTS, shops("Demand (t)")],
    170,
    /C1 .*same unit/,
  ],
  [
    "one size for all trucks",
    [`Truck size|24\n\n${GRID.replace("Cost", "Rate per load")}`, DEPOTS, SHOPS],
    170,
    /B1 .*Cost per truck/,
  ],
  [
    "a truck size that is only partly understood",
    [lanes("Acme truck size", 9, 9, 9, 9).replace("Cost", "Cost per truck"), DEPOTS, SHOPS],
    170,
    /D1 .*not used/,
  ],
  ["a number of trucks", [lanes("Max trucks", 2, 2, 2, 2), DEPOTS, SHOPS], 170, /D1 .*unit of the demand/],
  [
    "one capacity for all depots",
    [GRID, "Depot|Fixed cost\nAmes|10\nBend|200\n\nDepot capacity|50", SHOPS],
    300,
    /B5 .*Capacity/,
  ],
  ["the most depots", [GRID, DEPOTS, SHOPS, "Maximum number of warehouses|1"], 290, /B1 .*maxopen=1/],
  [
    "no split deliveries",
    [GRID, "Depot|Capacity\nAmes|35\nBend|80", SHOPS, "Allow split deliveries|No"],
    330,
    /B1 .*single/,
  ],
  ["limits that are fractions", contract("Carrier|Minimum\nRail|0.2"), 184, /B1 .*shares of the 70/],
  ["limits in loads", [CARRIED, DEPOTS, shops("Demand (t)"), "Carrier|Max loads\nRoad|2"], 170, /B1 .*not used/],
  ["a further figure among the limits", contract("Carrier|Minimum|Rebate\nRail|25|3"), 195, /C1 .*Rebate/],
  ["an unknown figure for the carriers", contract("Carrier|Quota\nRail|25"), 170, /B1 .*Quota.*Minimum or Maximum/],
  ["a surcharge for the carriers", contract("Carrier|Fuel surcharge\nRail|0.1\nRoad|0.2"), 170, /B1 .*Fuel surcharge/],
  [
    "limits by the sites' regions",
    [GRID, depots("Country", "Peru", "Chile"), SHOPS, "Country|Limit\nPeru|10"],
    170,
    /B1 .*Group/,
  ],
  ["limits with the carriers across", contract("|Road|Rail\nMax volume|10|90"), 170, /A2 .*row of limits/],
  ["a limit by itself", contract("Max pallets by road|10"), 170, /B1 .*table of limits/],
  ["limits under a title", contract("Carrier limits\nRoad|10"), 170, /B2 .*table of limits/],
  ["the least depots", [GRID, DEPOTS, SHOPS, "Min depots open|2"], 170, /B1 .*Status/],
  ["a table of vehicles", contract("Mode|Capacity|Cost per km\nRoad|24|1\nRail|30|2"), 170, /B1 .*not used/],
  ["a blank capacity", [GRID, "Depot|Capacity|Fixed cost\nAmes|80|10\nBend||20", SHOPS], 300, /B3 is blank/],
  [
    "capacities under other names",
    [GRID, "Depot|Fixed cost\nAmes|10\nBend|200", SHOPS, "Code|Capacity\nAM|50\nBE|50"],
    300,
    /B1 heads capacities/,
  ],
  [
    "a remark on a hub",
    [NETWORK, MILL, depots("Notes", "closed in May", "fine"), SHOPS],
    240,
    /C2 says "closed in May"/,
  ],
  ["a weekly price", [GRID, depots("Weekly price", 1, 2), SHOPS], 170, /C1 .*not used/],
  ["a misspelt hub", [NETWORK, MILL, SHOPS, "Depot|Fixed cost\nAmes|10\nBned|200"], 250, /A3 .*Did you mean "Bend"/],
  ["a misspelt depot's status", [GRID, DEPOTS, SHOPS, "Depot|Status\nAmse|closed"], 170, /B2 .*check the names/],
  ["a further limit for a depot", [GRID, DEPOTS, SHOPS, "From|Maximum\nAmes|30"], 170, /B2 .*Maximum/],
  ["an old answer's ones and zeros", [GRID, DEPOTS, SHOPS, "Depot|Open?\nAmes|1\nBend|0"], 170, /B2:B3 .*status/],
  [
    "a monthly limit for a weekly demand",
    [CARRIED, DEPOTS, shops("Weekly demand"), "Carrier|Min per month\nRail|25"],
    170,
    /B1 .*period/,
  ],
  [
    "capacities in floor space",
    [GRID, DEPOTS.replace("Capacity", "Capacity (m²)"), shops("Demand (t)")],
    170,
    /same unit/,
  ],
  [
    "a title per truck",
    [`Cost per truck\n${GRID.replace("Cost", "")}`, DEPOTS, shops("Demand (t)")],
    170,
    /titled "Cost per truck"/,
  ],
  [
    "a column for single sourcing",
    [GRID, DEPOTS, "Store|Demand|Single source\nCody|40|Yes\nDale|30|Yes"],
    170,
    /C1 .*option single/,
  ],
  ["a bare cost far above the lanes'", [GRID, depots("Depot cost", 1000, 1000), SHOPS], 70170, /C1 .*Fixed cost if/],
  ["a misspelt depot's fixed cost", [GRID, DEPOTS, SHOPS, "Depot|Fixed cost\nAmes|10\nBned|200"], 170, /names "Bned"/],
  ["a hub's minimum", [NETWORK, MILL, depots("Minimum", 35, 35), SHOPS], 240, /C2:C3 .*Minimum if used/],
  ["a hub's further figure", [NETWORK, MILL, depots("Fixed cost|Docks", "1|4", "1|6"), SHOPS], 242, /D2:D3/],
])("%s raises a doubt", async (_, texts, total, doubt) =>
  expect(await found(texts)).toEqual({ total, doubts: [expect.stringMatching(doubt)] }),
);

test("a misspelt carrier on another sheet is named", () =>
  expect(found(contract("Carrier|Minimum\nRial|25"))).rejects.toThrow(/A2 names "Rial"/));

test("columns of months are no products", () =>
  expect(
    findModels(
      sheetsOf([lanes(), "Stock:Depot|Jan|Feb\nAmes|60|9\nBend|50|40", "Orders:Store|Jan|Feb\nCody|30|10\nDale|20|10"]),
    ),
  ).toEqual([]));

test("a fixed cost is found for any one of many depots", async () => {
  const names = ["Ames", "Bend", "Elko", "Lodi", "Mesa", "Novi"];
  const rows = (cellsOf) => names.map((name) => `${name}|${cellsOf(name)}`).join("\n");
  const grid = `Cost|Cody|Dale\n${rows((name) => (name === "Lodi" ? "1|1" : "2|2"))}`;
  const sheets = [grid, `Depot|Capacity\n${rows(() => 80)}`, SHOPS, "Depot|Fixed cost\nLodi|30"];
  expect(await found(sheets)).toEqual({ total: 100, doubts: [] });
});

test("maxopen says so where it counts the plants and not the hubs", async () => {
  expect(await found([NETWORK, MILL, SHOPS], { maxOpen: 1 })).toEqual({
    total: 240,
    doubts: [expect.stringMatching(/counts Mill and Works, and not the hubs Ames and Bend/)],
  });
  expect(await found([NETWORK, MILL, depots("Fixed cost", 1, 1), SHOPS], { maxOpen: 1 })).toEqual({
    total: 361,
    doubts: [],
  });
});

test("one click makes a charge on the lanes the source's", async () => {
  const sheets = sheetsOf([lanes("Fixed cost", 10, 10, 200, 200), DEPOTS, SHOPS]);
  const [{ ranges, description }] = findModels(sheets);
  const [reading] = loadTables(inputsOf(sheets, ranges), {}, description).doubts[0].readings;
  const tables = [...description.tables.filter(({ range }) => range !== "costs"), ...reading.tables];
  const { model, doubts } = loadTables(inputsOf(sheets, { ...ranges, ...reading.ranges }), {}, { tables });
  expect([await totalOf(model, {}), doubts]).toEqual([300, []]);
});

test("rival costs on two sheets are named with their sheets", () => {
  const [{ doubts }] = findModels(sheetsOf([`Spring:${GRID}`, `Autumn:${GRID.replace("2", "4")}`, DEPOTS, SHOPS]));
  expect(doubts).toMatchObject([
    { address: parseAddress("Autumn!A1:C3"), message: expect.stringMatching(/^Autumn!.*Spring!/) },
  ]);
});

describe("ranges that are given", () => {
  test.each([
    ["depots with no capacity", [GRID, "Depot|Fixed cost\nAmes|10\nBend|200", SHOPS], 300],
    ["those with a unit cost", [GRID, "Depot|Unit cost|Fixed cost\nAmes|1|10\nBend|1|200", SHOPS], 370],
    ["a column for each product", [GRID, STOCK, ORDERS], 210],
    ["limits in percent", contract("Carrier|Minimum (%)\nRail|20"), 184],
  ])("may have %s", async (_, texts, total) => expect(await given(...texts)).toEqual({ total, doubts: [] }));

  test("a supply that is headed as a cost is pointed out", async () =>
    expect((await given(GRID, "Depot|Unit cost\nAmes|40\nBend|30", SHOPS)).doubts).toEqual([
      expect.stringMatching(/"Unit cost", but was taken as the supply/),
    ]));
});

test("a sheet of coordinates for all sites, hubs too, raises no doubt", async () => {
  const network = "From|To|Cost\nAmes|Hub|1\nHub|Cody|2\nHub|Dale|3\n\nPlant|Supply\nAmes|80\n\n" + SHOPS;
  const places = "Geo:Name|Latitude|Longitude\nAmes|42|93\nHub|43|99\nCody|44|109\nDale|45|101";
  expect(await found([network, places])).toEqual({ total: 240, doubts: [] });
});
