import { failure, understood } from "../../support/areas";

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
