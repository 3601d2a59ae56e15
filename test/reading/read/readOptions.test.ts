import fc from "fast-check";
import { formatOptions, parseOptions } from "../../../src/model/optionText";
import { readOptions } from "../../../src/reading/read/readOptions";
import { runs, startingOptions } from "../../support/arbitraries";
import { at } from "../../support/areas";

describe("options", () => {
  test("case and spaces do not matter", () => {
    expect(parseOptions(" VAM; Max , Ties = Cost > quantity,improve;seed=3")).toEqual({
      method: "vam",
      goal: "max",
      ties: ["cost", "quantity"],
      improve: true,
      seed: 3,
    });
    expect(parseOptions("ties=none, partial=no, method=Optimal")).toEqual({
      ties: [],
      partial: false,
      method: "optimal",
    });
  });

  test.each([
    ["imporve", /Did you mean "improve"/],
    ["tie=cost", /Did you mean "ties"/],
    ["ties=cots", /Did you mean "cost"/],
    ["order=column", /Did you mean "columns"/],
    ["seed=1.5", /not a whole number/],
    ["seed", /has no value/],
    ["min, max", /goal is given twice/],
    ["ties=cost>cost", /twice/],
    ["ties=cost,sum", /Join tie rules with >/],
    ["constructor=1", /not an option/],
  ])("%j is refused", (text, message) => expect(() => parseOptions(text)).toThrow(message));

  test("formatting and parsing agree", () =>
    fc.assert(
      fc.property(
        startingOptions,
        (options) => void expect(parseOptions(formatOptions(options))).toEqual({ ...options }),
      ),
      runs(200),
    ));

  test.each([
    [[["vam"], [null], ["max"], ["improve"]]],
    [[["improve", "vam", "max"]]],
    [
      [
        ["Method:", "VAM"],
        ["Goal", "max"],
        ["improve", true],
        ["seed", null],
      ],
    ],
    [
      [
        ["method", "goal", "improve"],
        ["vam", "max", "yes"],
      ],
    ],
  ])("a range may hold them (%#)", (cells) =>
    expect(readOptions({ cells })).toEqual({ method: "vam", goal: "max", improve: true }),
  );

  test("a bad one in a range has its cell named", () =>
    expect(() => readOptions(at("G1", [["method", "vma"]]))).toThrow(/^H1 has a bad option\. "vma"/));
});
