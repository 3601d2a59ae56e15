import fc from "fast-check";
import { formatAddress, parseAddress } from "../../src/reading/cells/address";
import { formatOptions, parseOptions } from "../../src/model/optionText";
import { readOptions } from "../../src/reading/read/readOptions";
import { runs, startingOptions } from "../support/arbitraries";
import { at, failure, understood } from "../support/areas";

describe("numbers as text", () => {
  const inputs = (...texts) => ({ costs: [[7, ...texts]], supply: [[1]], demand: [[1, ...texts.map(() => 1)]] });

  test.each([
    ["12", 12],
    ["'12", 12],
    ["1,5", 1.5],
    ["0.225", 0.225],
    ["0,225", 0.225],
    ["1,234.5", 1234.5],
    ["1.234,5", 1234.5],
    ["1,234,567", 1234567],
    ["1 234", 1234],
    ["1\u202f234,56\u00a0€", 1234.56],
    ["1'234.50", 1234.5],
    ["1,23,456", 123456],
    ["$1,234", 1234],
    ["-$5", -5],
    ["$-5", -5],
    ["(5.5)", -5.5],
    ["−3", -3],
    ["5-", -5],
    ["CHF 12", 12],
    ["12 zł", 12],
    ["1.5E+3", 1500],
    ["1234.567", 1234.567],
    [".5", 0.5],
    ["４．５", 4.5],
  ])("%j is %d", (text, value) => expect(understood(inputs(text)).costs[0][1]).toBe(value));

  test.each(["1,234", "1.234", "€1.234"])("%j alone is ambiguous", (text) =>
    expect(failure(inputs(text))).toMatch(/could mean/),
  );

  test("another number can settle it, unless they disagree", () => {
    expect(understood(inputs("1,234", "2,5")).costs[0][1]).toBe(1.234);
    expect(understood(inputs("1,234", "2.5")).costs[0][1]).toBe(1234);
    expect(failure(inputs("1,234", "2,5", "2.5"))).toMatch(/could mean/);
  });

  test.each(["1 2", "1,2,3", "5%", "12 kg", "0x10", "1e999", "Infinity", "3-4", "--5", "1/2", "D1"])(
    "%j is no number",
    (text) => expect(failure(inputs(text))).toMatch(/which is not a cost/),
  );
});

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

describe("addresses", () => {
  test.each(["B2", "AA10:XFD1048576", "Data!B2:E4", "'Q1 plan'!A1", "'It''s'!A1:B2", "'A1'!A1", "'a!b'!C3"])(
    "%s survives a round trip",
    (text) => expect(formatAddress(parseAddress(text))).toBe(text),
  );
  test("dollar signs, corners in any order and whole columns are read", () => {
    expect(formatAddress(parseAddress("=$e$4:b2"))).toBe("B2:E4");
    expect(formatAddress(parseAddress("B:C"))).toBe("B1:C1048576");
  });
  test.each(["", "Costs", "B", "A0", "XFE1", "A1:B", "A1:", "A1,B2", "Table1[Cost]"])("%j is no address", (text) =>
    expect(parseAddress(text)).toBeNull(),
  );
});
