// The planner sees what each table and column was taken for, and can say otherwise.
import { openPane, solveInPane } from "../../host/openPane";
import { NETWORK, ODD_COLUMN, TABLE, TWO_LEGS } from "../../support/paneSheets";
import { RATES } from "../../support/plannersSheets";
import { sheetFrom } from "../../support/sheets";

test("a column that is not understood is asked about, and saying what it holds changes the plan", async () => {
  const pane = await solveInPane(ODD_COLUMN);
  expect(pane.text()).toContain('"Trucks", and is not used');
  expect(pane.total()).toBeNull();
  await pane.choose("Column D Trucks", "Not used");
  expect(pane.total()).toBe("95");
  await pane.choose("Column D Trucks", "Capacity");
  expect(pane.total()).toBe("135");
});

test("what the planner said is saved, and follows its column when that moves", async () => {
  const pane = await solveInPane(ODD_COLUMN);
  await pane.choose("Column D Trucks", "Capacity");
  await pane.save("Trucks");
  const stored = Object.values(pane.book.extras.settings).map((each) => JSON.parse(each));
  expect(stored).toMatchObject([{ format: 2, name: "Trucks" }]);

  const swapped = pane.values("Data!C1:D6").map((row) => row.reverse());
  await pane.put("Data!C1", swapped);
  await pane.open();
  await pane.click("Trucks");
  expect(pane.total()).toBe("135");
});

test("a formula is not offered where it would read another model than the pane", async () => {
  const pane = await solveInPane(ODD_COLUMN);
  await pane.choose("Column D Trucks", "Capacity");
  await pane.click("Write plan");
  expect(pane.text()).toContain("Written to");
  const cells = pane.cells("Plan!A1:E8").flat();
  expect(cells.filter(({ formula }) => formula)).toEqual([]);
  expect(cells.map(({ value }) => value)).toContain(135);
});

test("ranges can be a defined name, a table, an address or the selection", async () => {
  const pane = await openPane(TABLE);
  const other = pane.book.addSheet("Other sheet").put("A1", [
    ["Plant", "Supply"],
    ["Erie", 90],
    ["Reno", 70],
    ["Waco", 55],
  ]);
  pane.book.extras.tables.Plants = { sheetId: other.id, rect: { top: 0, left: 0, bottom: 3, right: 1 } };
  pane.book.nameList.push({ name: "Rates", formula: "=Data!$A$1:$E$4" });
  await pane.click("Enter the ranges myself");
  await pane.type("Costs", "Ratez");
  await pane.type("Supply", "Plants");
  pane.select("Data!B5:E5");
  await pane.click("Take demand from the selection");
  expect(pane.text()).toContain('"Ratez" is no address, defined name or table');
  await pane.type("Costs", "Rates");
  expect(pane.total()).toBe("1,160");
  await pane.click("Write plan");
  expect(pane.formula("Plan!A2")).toBe("=TP.RAVAM(Rates, Plants[#All], 'Data'!$B$5:$E$5, \"improve\")");
  await pane.type("Supply", "'Other sheet'!A:B");
  expect(pane.total()).toBe("1,160");
});

test("a grid can be turned, and its sources are then its columns", async () => {
  const pane = await openPane(sheetFrom("|A|B\nP|1|9\nQ|4|2", "Data"));
  pane.select("Data!A1:C3");
  await pane.solve();
  await pane.type("Supply", "1");
  await pane.type("Demand", "1");
  expect(pane.total()).toBe("3");
  expect(pane.text()).toContain("From P and Q, to A and B");
  await pane.click("How the tables are read");
  await pane.choose("Sources", "The columns");
  expect(pane.text()).toContain("From A and B, to P and Q");
});

test("a hidden row is asked about, and can be left out", async () => {
  const pane = await openPane(TABLE);
  pane.sheet("Data").hideRow(2);
  await pane.solve();
  expect(pane.text()).toContain("hidden");
  expect(pane.total()).toBeNull();
  await pane.click("How the tables are read");
  await pane.tick("Leave out Waco");
  expect(pane.text()).toContain("From Reno and Erie, to");
  expect(pane.total()).not.toBeNull();
});

test.each([
  ["Find the greatest total", "65"],
  ["Find the least total", "15"],
])("a table of profits asks for its goal: %s", async (answer, total) => {
  const pane = await solveInPane("Profit|A|B|Supply\nP|1|9|5\nQ|4|2|5\nDemand|5|5");
  await pane.click(answer);
  expect(pane.total()).toBe(total);
});

test("conflicting evidence is put to the user before anything is solved", async () => {
  const pane = await solveInPane("|A|B|Supply\nP|1|2|5\nQ|3|1|5\nDemand|5|5\n\nStore|Demand\nA|4\nB|5");
  expect(pane.text()).toContain("B4 is 5, but B7 is 4");
  expect(pane.canClick("Write plan")).toBe(false);
  await pane.type("Demand", "A7:B8");
  expect(pane.total()).toBe("9");
});

test("of two copies that disagree, the other is one click away", async () => {
  const pane = await solveInPane("|A|B|Supply\nP|1|9|9\nQ|4|2|9\nDemand|5|5\n\nStore|Demand\nA|6\nB|5");
  await pane.click("Use B7:B8 as the demand");
  expect(pane.total()).toBe("16");
});

test("of several models, the selected one is solved, and the others are offered", async () => {
  const pane = await openPane(
    sheetFrom("|A|B|Supply\nP|1|2|5\nQ|3|1|5\nDemand|5|5\n\n|C|D|Supply\nR|7|9|1\nS|9|7|1\nDemand|1|1", "Data"),
  );
  pane.select("Data!B7");
  await pane.solve();
  expect(pane.total()).toBe("14");
  await pane.choose("2 models were found", "Costs in A1:C3");
  expect(pane.total()).toBe("10");
});

const WITH_LIMITS = "|A|B|Supply\nP|1|9|9\nQ|4|2|9\nDemand|5|5\n\nDock slots|A|B\nP|3|8\nQ|7|6";

test("a grid that is not understood can be taken for the lanes' capacities", async () => {
  const pane = await solveInPane(WITH_LIMITS);
  await pane.click("B7:C8 is the most on each lane");
  expect(pane.total()).toBe("21");
});

test("typing a range answers the question about its cells", async () => {
  const pane = await solveInPane(WITH_LIMITS);
  await pane.click("More ranges");
  await pane.type("Capacity", "A6:C8");
  expect(pane.total()).toBe("21");
});

test("a grid of contracted volumes is asked about, and is not where the plan goes", async () => {
  const volumes = "Plant|Paris|Berlin|Milan|Madrid\nRotterdam|150|50|0|0\nLyon|50|0|100|100\nLeipzig|0|100|0|50";
  const pane = await solveInPane(`${RATES}\n\nContracted volume\n${volumes}`);
  await pane.click("B9:E11 is the least on each lane");
  expect(pane.text()).toContain("goes to a new sheet");
});

test("a bad cell is named, a click selects it, and mending it brings the plan", async () => {
  const pane = await openPane(TABLE);
  await pane.put("Data!D3", "two");
  await pane.solve();
  expect(pane.alert()).toContain('D3 holds the text "two"');
  await pane.click("Show D3");
  expect(pane.book.selection().rects).toEqual([{ top: 2, left: 3, bottom: 2, right: 3 }]);
  await pane.edit("Data!D3", 2);
  expect(pane.total()).toBe("1,160");
});

test("a misspelt site is offered its neighbour, and a lone negative rate is pointed out", async () => {
  const lanes = "From|To|Cost||Plant|Supply\nLyon|Paris|41||Lyon|30\nLyons|Milan|39||Metz|30\nMetz|Paris|38";
  const pane = await solveInPane(`${lanes}\nMetz|Milan|-130||Store|Demand\n||||Paris|20\n||||Milan|20`);
  expect(pane.alert()).toContain('Is it the same as "Lyon" there?');
  await pane.edit("Data!A3", "Lyon");
  expect(pane.text()).toContain("Metz → Milan has -130 in C5, while most rates are above 0.");
});

test("edit mode, several areas and a protected workbook each get a message", async () => {
  const pane = await openPane(TABLE);
  pane.book.editing = true;
  await pane.solve();
  expect(pane.alert()).toContain("A cell is being edited");
  pane.book.editing = false;
  pane.book.selected.rects.push({ top: 5, left: 5, bottom: 5, right: 5 });
  await pane.solve();
  expect(pane.alert()).toContain("not one block of cells");
  pane.select("Data!B2");
  await pane.solve();
  expect(pane.total()).toBe("1,160");
  pane.book.extras.structureProtected = true;
  await pane.click("Write plan");
  expect(pane.alert()).toContain("structure is protected");
});

test("each leg's plan goes into that leg's own cells", async () => {
  const pane = await solveInPane(TWO_LEGS);
  expect(pane.total()).toBe("480");
  await pane.unfold("Model");
  expect(pane.text()).toContain("through North and South");
  await pane.click("Write plan");
  await pane.click("Replace");
  expect(pane.values("Legs!G2:H3")).toEqual([
    [50, 0],
    [0, 60],
  ]);
  expect(pane.values("Legs!G6:H7")).toEqual([
    [50, 0],
    [10, 50],
  ]);
});

test("a lane list with a hub goes from selection to report", async () => {
  const pane = await openPane(NETWORK);
  pane.select("Network!B3");
  await pane.solve();
  expect(pane.total()).toBe("450");
  await pane.unfold("Model");
  expect(pane.text()).toContain("2 sources, 1 hub, 2 destinations and 6 lanes.");
  await pane.click("Why");
  expect(pane.view()).toContain("One more unit of throughput at Depot saves 4");
  await pane.click("Write report");
  expect(pane.text()).toContain("Written to Report");
  const rows = pane.values("Report!A1:E60");
  const titles = ["Summary", "Shipments", "Use of each source", "Who goes short", "Shadow prices", "Reduced costs"];
  expect(rows.map(([first]) => first)).toEqual(expect.arrayContaining(titles));
  expect(rows).toContainEqual(["Total cost", 450, "", "", ""]);
  expect(rows).toContainEqual(["Reno", "Depot", 80, 1, 80]);
  expect(rows).toContainEqual(["Depot", "Throughput", 80, -4, 80]);
  await pane.click("Write plan");
  expect((await pane.spill("Plan!A3")).slice(0, 2)).toEqual([
    ["From", "To", "Quantity", "Unit cost", "Cost"],
    ["Reno", "Depot", 80, 1, 80],
  ]);
  expect(await pane.spill("Plan!B2")).toEqual([[450]]);
});
