import { refit } from "../../../src/reading/describe/refit";

const SUPPLY = {
  kind: "sites",
  range: "supply",
  side: "supply",
  sites: "rows",
  header: -1,
  leading: 0,
  trailing: 0,
  columns: [
    { at: 0, heading: "", holds: "name" },
    { at: 1, heading: "", holds: "supply" },
  ],
  asides: [],
  match: { by: "name" },
};

test.each([
  ["a subtotal that has been added is left out", ["Ames", "North total"], ["North total"]],
  ["sites that are all captioned as totals stay", ["Total shipped out of Ames", "Total shipped out of Bend"], []],
])("%s", (_, labels, leftOut) => {
  const [{ asides }] = refit([SUPPLY], { supply: { cells: labels.map((label) => [label, 60]) } });
  expect(asides).toEqual(leftOut.map((label) => ({ label, used: false })));
});
