// An open or saved model follows its tables as the workbook changes.
import { openPane, solveInPane } from "../../host/openPane";
import { TABLE } from "../../support/paneSheets";
import { LANES, RATES, SUPPLY_APART } from "../../support/plannersSheets";
import { sheetFrom } from "../../support/sheets";

test("a saved model survives a sort of its costs, and writes each plant's plan to its own row", async () => {
  const pane = await solveInPane(SUPPLY_APART);
  expect(pane.total()).toBe("44,930");
  await pane.save("Sorted");
  await pane.edit("Data!A2", pane.values("Data!A2:E4").sort());
  await pane.open();
  await pane.click("Sorted");
  expect(pane.total()).toBe("44,930");
  await pane.click("Write plan");
  await pane.click("Replace");
  expect(pane.values("Data!A8:E10")).toEqual([
    ["Rotterdam", 260, 0, 0, 90],
    ["Lyon", 0, 0, 240, 110],
    ["Leipzig", 0, 210, 0, 0],
  ]);
});

test("a plant that is inserted above the demand is taken in, and can be left out", async () => {
  const pane = await solveInPane(RATES);
  pane.sheet("Data").insertRows(4, 1);
  await pane.announce("Data!5:5", "RowInserted");
  await pane.edit("Data!A5:F5", [["Toledo", 99, 99, 99, 12, 200]]);
  expect(pane.total()).toBe("26,050");
  expect(pane.text()).toContain("Added to the model: A5:E5 (Toledo).");
  await pane.click("Leave that out");
  expect(pane.total()).toBe("42,050");
  await pane.edit("Data!B2", 39);
  expect(pane.total()).toBe("42,310");
});

test("a lane that was appended while the model was closed is taken in", async () => {
  const pane = await solveInPane(LANES);
  expect(pane.total()).toBe("95");
  await pane.save("Lanes");
  await pane.put("Data!A6", [["Waco", "Gary", 2]]);
  await pane.open();
  await pane.click("Lanes");
  expect(pane.total()).toBe("70");
});

test("a new column that the model cannot take in is asked about", async () => {
  const pane = await solveInPane(RATES);
  await pane.edit("Data!G1:G4", [["Fixed cost"], [100], [200], [300]]);
  expect(pane.text()).toContain("G2:G4 (Fixed cost) is new beside the supply");
  await pane.click("Find the model again");
  expect(pane.total()).toBe("42,650");
});

test("a model follows its Table by name, and not the range beside it", async () => {
  const pane = await openPane(
    sheetFrom(
      `Customer|Rotterdam|Lyon|Leipzig|Demand|||Plant|Capacity
      Paris|38|41|74|260|||Rotterdam|420
      Berlin|52|93|21|210|||Lyon|350
      Milan|81|39|72|240|||Leipzig|300
      Madrid|124|92|130|200`,
      "Data",
    ),
  );
  const table = { sheetId: pane.sheet("Data").id, rect: { top: 0, left: 0, bottom: 4, right: 4 } };
  pane.book.extras.tables.Rates = table;
  await pane.solve();
  expect(pane.total()).toBe("44,930");
  await pane.unfold("Model");
  expect(pane.field("Demand").value).toBe("Rates[Demand]");

  // A Table's new row moves only the cells under the Table.
  await pane.put("Data!A3", [["Ghent", 10, 60, 70, 50], ...pane.values("Data!A3:E5")]);
  table.rect.bottom++;
  await pane.announce("Data!A3:E3", "RowInserted");
  expect(pane.total()).toBe("45,430");
  expect(pane.field("Supply").value).toBe("Data!H2:I4");
  await pane.click("Write plan");
  expect(pane.formula("Plan!A2")).toContain(
    "Rates[[#Headers],[#Data],[Customer]:[Leipzig]], 'Data'!$H$2:$I$4, Rates[Demand]",
  );
});

test("a calculation is followed, and one during an edit waits for its end", async () => {
  const pane = await solveInPane(RATES);
  await pane.put("Data!B2", 39);
  pane.book.editing = true;
  pane.host.announceCalculated(pane.sheet("Data").id);
  await pane.until(() => pane.text().includes("Reading the cells"));
  expect(pane.total()).toBe("42,050");
  pane.book.editing = false;
  await pane.until();
  expect(pane.total()).toBe("42,310");
});

test("a closed pane asks Excel nothing, and catches up when it opens", async () => {
  const pane = await solveInPane(TABLE);
  pane.host.setPaneVisible(false);
  await pane.until();
  const requests = pane.host.payloads.length;
  pane.sheet("Data").insertRows(0, 1);
  await pane.announce("Data!1:1", "RowInserted");
  await pane.edit("Data!F3", 0);
  expect(pane.host.payloads).toHaveLength(requests);
  pane.host.setPaneVisible(true);
  await pane.until();
  expect(pane.text()).toContain("Goes short");
  expect(pane.button(/^Model:/).textContent).toContain("in A2:E5");
});

test("a model stored in format 1 opens, and one of a later format is left alone", async () => {
  const pane = await openPane(TABLE);
  const { extras, nameList } = pane.book;
  Object.assign(extras.settings, {
    "TransportPlanner.model.a":
      '{"format":1,"name":"Week 1","options":"avam, min, order=columns","ranges":{"costs":{"binding":"TransportPlanner.model.a.costs"},"supply":{"name":"Stock"},"demand":{"binding":"TransportPlanner.model.a.demand"}}}',
    "TransportPlanner.model.b": '{"format":3,"name":"From the future"}',
  });
  extras.bindings["TransportPlanner.model.a.costs"] = {
    sheetId: pane.sheet("Data").id,
    rect: { top: 0, left: 0, bottom: 3, right: 4 },
  };
  extras.bindings["TransportPlanner.model.a.demand"] = null;
  nameList.push({ name: "Stock", formula: "=Data!$F$2:$F$4" });
  await pane.open();
  await pane.click("From the future");
  expect(pane.alert()).toContain("saved by a newer Transport Planner");
  await pane.click("Week 1");
  expect(pane.text()).toContain("Its cells were deleted");
  await pane.type("Demand", "B5:E5");
  expect(pane.button(/^Method:/).textContent).toBe("Method: AVAM alone");
  await pane.click("Models");
  await pane.click("Forget Week 1");
  expect(Object.keys(extras.settings)).toEqual(["TransportPlanner.model.b"]);
  expect(extras.bindings).toEqual({});
});
