// Where a plan goes, and what stops it.
import { solveInPane } from "../../host/openPane";
import { EDITED_TOTAL, TABLE } from "../../support/paneSheets";

async function aimedAt(cell) {
  const pane = await solveInPane(TABLE);
  await pane.choose("Where", "cell");
  await pane.type("Cell", cell);
  return pane;
}

test("filled cells are replaced only after a question, and values hold no formula", async () => {
  const pane = await aimedAt("A8");
  await pane.put("Data!C10", "mine");
  await pane.tick("Values");
  await pane.click("Write plan");
  expect(pane.question()).toContain("Data!A8:E13 has 1 filled cell");
  await pane.click("Keep them");
  expect(pane.values("Data!A10:C10")).toEqual([["", "", "mine"]]);
  await pane.click("Write plan");
  await pane.click("Replace");
  expect(pane.values("Data!A13:B13")).toEqual([["Total cost", 1160]]);
  const cells = pane.cells("Data!A8:E13").flat();
  expect(cells.filter(({ formula }) => formula)).toEqual([]);
});

test("the model's own cells are never written over", async () => {
  const pane = await aimedAt("B5");
  await pane.click("Write plan");
  expect(pane.alert()).toContain("would replace the model's own cells in B5:E5");
});

test("a protected sheet gets a message, and stays as it was", async () => {
  const pane = await aimedAt("A8");
  pane.book.extras.protectedSheets.push(pane.sheet("Data").id);
  await pane.click("Write plan");
  expect(pane.alert()).toContain("The sheet Data is protected");
  expect(pane.values("Data!A8:E13").flat().join("")).toBe("");
});

test("what is written comes from the cells as they are now, even if no event told of a change", async () => {
  const pane = await solveInPane(TABLE);
  await pane.put("Data!B4", 11);
  await pane.tick("Values");
  await pane.click("Write plan");
  expect(pane.values("Plan!B6")).toEqual([[EDITED_TOTAL]]);
});

test("a typed target moves with its cell, and keeps its sheet when another comes to the front", async () => {
  const pane = await aimedAt("A8");
  expect(pane.field("Cell").value).toBe("Data!A8");
  await pane.announce("Data!7:8", "RowInserted");
  expect(pane.field("Cell").value).toBe("Data!A10");
  pane.book.addSheet("Other").activate();
  await pane.click("Write plan");
  expect(pane.text()).toContain("Written to Data!A10");
});

test("a plan that was written beside the model is not taken for part of it", async () => {
  const pane = await aimedAt("A8");
  await pane.tick("Values");
  await pane.click("Write plan");
  expect(pane.text()).toContain("Written to");
  await pane.backToTheStart();
  pane.select("Data!A1");
  await pane.solve();
  expect(pane.total()).toBe("1,160");
});
