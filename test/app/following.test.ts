// A model is read again after its sheet has changed. It must then be the model that the sheet now holds, or ask.
import { solve } from "../../src";
import { textsOf } from "../../src/app/drafts/draft";
import { loadModel } from "../../src/app/drafts/loadDraft";
import { doubtsOf } from "../../src/app/tables";
import { solveModel } from "../../src/engines/network/solve";
import { formatAddress, parseAddress, rectAt, shifted } from "../../src/base/address";
import { findModels } from "../../src/reading/find/findModels";
import { openAddin } from "../host/openAddin";
import { LANES, RATES, SUPPLY_APART, TODAYS_PLAN } from "../support/plannersSheets";
import { seeded } from "../support/random";
import { sheetFrom } from "../support/sheets";

let addin;
beforeAll(async () => {
  addin = await openAddin();
  addin.sheet.name = "Data";
  Object.assign(globalThis, { Excel: addin.window.Excel, Office: addin.window.Office });
});
afterAll(() => addin.close());

/** A sheet and the pane's draft of it, which take each reading's word as the pane does. */
class OpenModel {
  static async found(sheet) {
    const [{ ranges, description, options }] = findModels([sheet]);
    return new OpenModel(sheet, { ranges: textsOf(ranges), tables: description.tables, options }).opened();
  }

  constructor({ cells }, draft) {
    this.cells = structuredClone(cells);
    this.draft = { tables: [], options: {}, neighbours: {}, ...draft };
  }

  async opened() {
    await this.read();
    return this;
  }

  put(address, text) {
    const { top, left } = parseAddress(address);
    sheetFrom(text).cells.forEach((row, down) =>
      row.forEach((value, across) => ((this.cells[top + down] ??= [])[left + across] = value)),
    );
  }

  insert(what, at) {
    if (what === "rows") this.cells.splice(at, 0, []);
    else this.cells.forEach((row) => row.length > at && row.splice(at, 0, null));
    const moved = (text) => formatAddress(shifted(parseAddress(text), rectAt(at, at), what, true));
    const ranges = Object.entries(this.draft.ranges).map(([id, text]) => [id, moved(text)]);
    this.draft = { ...this.draft, ranges: Object.fromEntries(ranges) };
  }

  async read() {
    addin.sheet.rows = [];
    addin.sheet.put(
      "A1",
      Array.from(this.cells, (row) => Array.from(row ?? [], (cell) => cell ?? null)),
    );
    const loaded = await loadModel(this.draft);
    const { ranges, neighbours, growth } = loaded.followed;
    this.draft = { ...this.draft, ranges, neighbours, tables: growth ? loaded.description.tables : this.draft.tables };
    const doubts = doubtsOf(loaded, {}).map(({ message }) => message);
    return { loaded, doubts, ranges, growth: growth?.message, total: solveModel(loaded.model, {}).totalCost };
  }
}

const gridRows = ({ sources, destinations, costs, supply, demand }) => [
  ["Plant", ...destinations, "Supply"],
  ...sources.map((name, row) => [name, ...costs[row], supply[row]]),
  ["Demand", ...demand],
];

test("a plant or a customer that is inserted at any place gives the optimum of the larger table", async () => {
  const { int, list } = seeded(13);
  for (let run = 0; run < 24; run++) {
    const sources = ["Reno", "Waco", "Erie", "Yuma"];
    const destinations = ["Albany", "Boston", "Cary", "Denver"];
    const costs = list(4, () => list(4, () => int(1, 99)));
    const problem = { costs, supply: list(4, () => int(50, 99)), demand: list(4, () => int(10, 49)) };
    const whole = gridRows({ sources, destinations, ...problem });
    const what = run % 2 === 0 ? "rows" : "columns";
    const at = 1 + (Math.floor(run / 2) % 4);
    const less = what === "rows" ? whole.toSpliced(at, 1) : whole.map((row) => row.toSpliced(at, 1));
    const model = await OpenModel.found(sheetFrom(less.map((row) => row.join("|")).join("\n"), "Data"));
    model.insert(what, at);
    // The pane may or may not read the empty line before it is filled.
    if (run % 3 === 0) expect((await model.read()).doubts).toEqual([]);
    model.cells = whole;
    const expected = { total: solve(problem).totalCost, doubts: [] };
    expect([run, await model.read(), await model.read()]).toMatchObject([run, expected, expected]);
  }
});

test("lanes and their site are taken in together, however many", async () => {
  const model = await OpenModel.found(LANES);
  model.put("A6", [...Array(99).fill("Yuma|Erie|9"), "Yuma|Gary|1"].join("\n"));
  model.put("E4", "Yuma|10");
  expect(await model.read()).toMatchObject({ total: 75, doubts: [], ranges: { costs: "Data!A1:C105" } });
});

test("a lane to a site that is not listed yet is asked about, until it is", async () => {
  const model = await OpenModel.found(LANES);
  model.put("A6", "Waco|Cary|2");
  expect((await model.read()).doubts).toEqual([expect.stringContaining("A6:C6 (Waco, Cary) is new beside the costs")]);
  model.put("H4", "Cary|5");
  expect(await model.read()).toMatchObject({ total: 105, doubts: [] });
});

test("a new column of a list is read by its heading", async () => {
  const model = await OpenModel.found(LANES);
  model.insert("columns", 3);
  model.put("D1", "Capacity\n10");
  expect(await model.read()).toMatchObject({ total: 135, doubts: [] });
});

test.each([
  ["a total", "E4", "Total|70"],
  ["a sum with no label", "F4", "70"],
  ["a remark", "A6", "Rates as of May"],
  ["a column of notes", "G1", "Notes\nring first"],
])("%s at an edge changes nothing", async (_, address, text) => {
  const model = await OpenModel.found(LANES);
  model.put(address, text);
  expect(await model.read()).toMatchObject({ total: 95, doubts: [], growth: undefined });
});

test("lanes that were left out of a typed range stay out, also when they are sorted", async () => {
  const ranges = { costs: "Data!A1:C5", supply: "Data!E1:F3", demand: "Data!H1:I3" };
  const model = new OpenModel(LANES, { ranges });
  model.put("A6", "Reno|Gary|1\nWaco|Erie|0");
  await model.read();
  model.put("A6", "Waco|Erie|0\nReno|Gary|1");
  expect(await model.read()).toMatchObject({ total: 95, doubts: [], ranges });
});

test("a model that never noted its neighbours asks, and does not grow by itself", async () => {
  const ranges = { costs: "Data!A1:C5", supply: "Data!E1:F3", demand: "Data!H1:I3" };
  const model = new OpenModel(LANES, { ranges, neighbours: { costs: null, supply: null, demand: null } });
  model.put("A6", "Waco|Gary|1");
  const { total, loaded } = await model.read();
  expect(total).toBe(95);
  expect(loaded.doubts).toMatchObject([{ readings: [{ widened: { costs: parseAddress("Data!A1:C6") } }] }]);
});

test("quantities with no names of their own follow the labels beside them after a sort", async () => {
  const model = new OpenModel(SUPPLY_APART, { ranges: { costs: "A1:E4", supply: "G8:G10", demand: "B12:E12" } });
  expect(await model.read()).toMatchObject({ total: 44930, growth: undefined });
  model.cells.splice(1, 3, ...model.cells.slice(1, 4).sort());
  expect(await model.read()).toMatchObject({ total: 44930, ranges: { supplyNames: "Data!A8:A10" } });
  expect(await model.read()).toMatchObject({ total: 44930, growth: undefined });
});

test("names that stand apart, and the plan's cells, grow with the costs", async () => {
  const model = await OpenModel.found(SUPPLY_APART);
  model.insert("rows", 10);
  model.put("A11", "Toledo|||||0|200");
  model.put("A5", "Toledo|99|99|99|12");
  expect(await model.read()).toMatchObject({
    total: 26050,
    doubts: [],
    ranges: { supply: "Data!G8:G11", supplyNames: "Data!A8:A11", plan: "Data!B8:E11" },
  });
});

test("the sheet's plan is read by its labels", async () => {
  const model = await OpenModel.found(TODAYS_PLAN);
  model.cells.splice(8, 3, ...model.cells.slice(8, 11).reverse());
  expect([...(await model.read()).loaded.plan]).toEqual([260, 110, 0, 0, 0, 0, 140, 200, 0, 100, 100, 0]);
});

describe("Tables", () => {
  const ranges = { costs: "A1:E4", supply: "Rates[supply]", demand: "B5:E5" };
  beforeEach(() => (addin.book.extras.tables = { Rates: { sheetId: addin.sheet.id, rect: parseAddress("A1:F4") } }));
  afterEach(() => (addin.book.extras.tables = {}));

  test("a column is a range, and is followed when it is renamed", async () => {
    const model = await new OpenModel(sheetFrom(RATES), { ranges }).opened();
    model.put("F1", "Stock [t]");
    expect(await model.read()).toMatchObject({ total: 42050, ranges: { supply: "Rates[Stock '[t']]" } });
    expect((await model.read()).total).toBe(42050);
  });

  test("a column that is not there is refused with the nearest", async () => {
    const model = new OpenModel(sheetFrom(RATES), { ranges: { ...ranges, supply: "Rates[Suply]" } });
    await expect(model.read()).rejects.toThrow('Rates has no column "Suply". Did you mean "Supply"?');
  });
});

test("a formula whose supply missed a plant inserted at the top is refused, and not solved without it", async () => {
  await new OpenModel(sheetFrom(RATES), { ranges: { costs: "A1:E4", supply: "F2:F4", demand: "B5:E5" } }).read();
  const call = (supply) => addin.host.call("COST", { range: "A1:E4" }, { range: supply }, { range: "B5:E5" });
  expect([await call("F2:F4"), await call("F3:F4")]).toMatchObject([{ value: [[42050]] }, { error: "#VALUE!" }]);
});

const SHIPPED = sheetFrom(
  `From|To|Cost|Shipped|Spend|||Plant|Supply||Store|Demand
  Reno|Erie|1|5|5|||Reno|30||Erie|20
  Reno|Gary|6|25|150|||Waco|40||Gary|25
  Waco|Erie|5|15|75`,
  "Data",
);
const shipped = () =>
  new OpenModel(SHIPPED, {
    ranges: { costs: "Data!A1:C4", supply: "Data!H2:I3", demand: "Data!K2:L3", plan: "Data!D2:D4" },
  }).opened();
const rates = () => OpenModel.found(sheetFrom(RATES, "Data"));

test.each([
  [
    "columns pasted in another order",
    shipped,
    "C1",
    "Shipped|Cost\n5|1\n25|6\n15|5",
    /headed "Cost", and is now headed "Shipped"/,
  ],
  ["a status beyond the plan's column", shipped, "F1", "Status\nclosed", /F2:F4 \(Status\) is new/],
  ["a status beside the supply", rates, "G1", "Closed\nno\nno\nyes", /G2:G4 \(Closed\) is new/],
  ["a demand that becomes a floor", rates, "A5", "Minimum demand", /is now headed "Minimum demand"/],
  ["costs that become profits", rates, "A1", "Profit per t", /is now headed "Profit per t"/],
])("%s is asked about, at every reading", async (_, open, address, text, question) => {
  const model = await open();
  model.put(address, text);
  for (const { doubts } of [await model.read(), await model.read()]) expect(doubts.join()).toMatch(question);
});

test("a heading that is only reworded raises no question", async () => {
  const model = await rates();
  model.put("F1", "Supply (pallets)");
  expect((await model.read()).doubts).toEqual([]);
});

test("a plant that is typed over another does not inherit its plan", async () => {
  const model = await OpenModel.found(TODAYS_PLAN);
  model.put("A2", "Reims");
  expect((await model.read()).loaded.planProblem.message).toMatch(/no line for "Reims", and one for "Rotterdam"/);
});

test("the plan's cells take in a new first lane, and a new first customer", async () => {
  const list = await shipped();
  list.insert("rows", 1);
  list.put("A2", "Waco|Gary|3|0");
  expect((await list.read()).ranges).toMatchObject({ plan: "Data!D2:D5" });
  const grid = await OpenModel.found(TODAYS_PLAN);
  grid.insert("columns", 1);
  grid.put("B1", "Brest\n5\n6\n7\n10\n\n\nBrest\n10\n0\n0");
  expect((await grid.read()).ranges).toMatchObject({ plan: "Data!B9:F11" });
});

test("an empty column between names and figures changes nothing", async () => {
  const model = await OpenModel.found(LANES);
  model.insert("columns", 8);
  expect(await model.read()).toMatchObject({ total: 95, doubts: [] });
});
