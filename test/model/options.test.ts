// Whatever the table of options holds is read, written and passed on, with no list of options anywhere else.
import { searchOptions, usableOptions } from "../../src/app/solve";
import { gridModel } from "../../src/library/gridModel";
import { namesAbout, OPTION_NAMES, OPTIONS, optionOf, withImplied } from "../../src/model/options";
import { checkOptions, formatOptions, parseOptions } from "../../src/model/optionText";

function valuesOf(name) {
  const option = OPTIONS[name];
  if (option.kind === "choice") return Object.keys(option.values);
  if (option.kind === "number") return [option.read(option.example)];
  return option.kind === "ties" ? [[], ["sum", "cost"]] : [true];
}

const cases = (names) => names.flatMap((name) => valuesOf(name).map((value) => [{ [name]: value }]));

test.each(cases(OPTION_NAMES))("%j is the same as text and as an object", (options) => {
  expect(parseOptions(formatOptions(options))).toEqual(options);
  expect(checkOptions(options)).toEqual(options);
});

test.each(cases(namesAbout("goal", "balance", "shortage", "design", "search")))("%j reaches a search", (options) => {
  const depots = gridModel({ costs: [[1]], supply: [{ quantity: 1, fixedCost: 1 }], demand: [1] });
  const chosen = { method: "vam", seed: 4, ...options };
  expect(searchOptions(usableOptions(depots, chosen))).toEqual({ goal: "min", ...options });
});

test("an option that is not set has its default", () => {
  expect([optionOf({}, "time"), optionOf({ time: 5 }, "time"), optionOf({}, "method")]).toEqual([30, 5, "optimal"]);
});

test("what is given wins over what the cells imply, and ship and receive go together", () => {
  const implied = { goal: "max", ship: "exactly", receive: "atmost", maxOpen: 2 };
  expect(withImplied(implied, {})).toEqual(implied);
  expect(withImplied(implied, { ship: "atleast", maxOpen: 3 })).toEqual({ goal: "max", ship: "atleast", maxOpen: 3 });
});
