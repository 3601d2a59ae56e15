import { findModels } from "../../src/reading/find/findModels";
import { joinSheet, messagesFor } from "../../src/worker/sheetParcels";
import { generateLayout } from "../support/layouts";

/** The sheet that the worker ends up with, and how many parts its rows came in. */
function sent(sheet) {
  const messages = [...messagesFor(sheet)].map((message) => structuredClone(message));
  const parts = messages.slice(0, -1).map(({ rows }) => rows);
  return { sheet: joinSheet(messages.at(-1).sheet, parts), parts: parts.length };
}

test("missing, ragged and formula rows keep their places across the parts", () => {
  const cells = [];
  const formulas = [];
  for (let row = 1; row < 300; row += 3) cells[row] = Array.from({ length: 4 * row }, (_, column) => row + column);
  cells[250] = ["Reno", null, true, { error: "#N/A" }];
  formulas[200] = [null, "=A1"];
  formulas[310] = ["=B2"];
  const sheet = { name: "Data", top: 2, left: 1, cells, formulas, names: [{ name: "Rates", formula: "=A1" }] };
  const received = sent(sheet);
  expect(received.parts).toBeGreaterThan(2);
  expect(received.sheet).toEqual(sheet);
});

test("the same models are found in a sheet that was sent, and nothing of them is lost on the way back", () => {
  for (let seed = 0; seed < 10; seed++) {
    const { sheet } = generateLayout(seed);
    const found = findModels([sheet]);
    expect(found).not.toEqual([]);
    expect(structuredClone(findModels([sent(sheet).sheet]))).toEqual(found);
  }
});
