import { at, failure } from "../../support/areas";
import { COSTS, DEMAND, LABELLED, SUPPLY } from "../../support/smallTable";

const _ = null;

describe("ranges that do not fit are refused", () => {
  test.each([
    [
      "a supply one short does not turn costs into labels",
      {
        costs: [
          ["Reno", 4, 6, 9],
          ["Austin", 5, 3, 7],
          ["Yuma", 8, 2, 1],
        ],
        supply: [[40], [30]],
      },
      /supply argument has 2 values, but .* 3 rows/,
    ],
    [
      "nor does a demand one short",
      { costs: [["A", "B", "C"], ...COSTS], demand: [[25, 15]] },
      /demand argument has 2 values, but .* 3 columns/,
    ],
    [
      "a word in the first column is a bad cost",
      { costs: [["abc", 6, 9]], supply: [[30]] },
      /Row 1, column 1 of costs holds the text "abc"/,
    ],
    [
      "a misspelt name",
      {
        costs: LABELLED,
        supply: [
          ["Reno", 30],
          ["Austen", 40],
        ],
      },
      /"Austen", which is not among the labels of the costs\. Did you mean "Austin"/,
    ],
    [
      "a name left out",
      {
        costs: LABELLED,
        supply: [
          ["Name", "Supply"],
          ["Reno", 30],
        ],
      },
      /"Austin", which supply does not list/,
    ],
    [
      "a name twice",
      {
        costs: LABELLED,
        supply: [
          ["Reno", 30],
          ["Reno", 40],
          ["Austin", 1],
        ],
      },
      /"Reno" a second time/,
    ],
    [
      "blanks that can be matched in two ways",
      { costs: [...COSTS, [_, _, _]], supply: [[_], [30], [40]] },
      /matched in two ways/,
    ],
    [
      "two columns that could be the supply",
      {
        costs: LABELLED,
        supply: [
          ["Reno", 30, 1],
          ["Austin", 40, 2],
        ],
      },
      /does not show which numbers are the supply/,
    ],
    [
      "a negative fixed cost",
      {
        costs: LABELLED,
        supply: [
          ["Plant", "Supply", "Fixed cost"],
          ["Reno", 30, -1],
          ["Austin", 40, 2],
        ],
      },
      /negative/,
    ],
    [
      "a minimum above the quantity",
      {
        costs: LABELLED,
        supply: [
          ["Plant", "Supply", "Minimum"],
          ["Reno", 30, 31],
          ["Austin", 40, 2],
        ],
      },
      /minimum of 31, above the supply of 30/,
    ],
    [
      "a capacity of the wrong size",
      {
        capacity: [
          [1, 2],
          [3, 4],
        ],
      },
      /capacity argument has 2 rows and 2 columns\. Select 2 rows by 3 columns/,
    ],
    [
      "a minimum above its capacity",
      {
        capacity: [[5]],
        minimum: at("H1", [
          [_, 6, _],
          [_, _, _],
        ]),
      },
      /^I1 sets a minimum that is 6, above the lane's capacity of 5/,
    ],
    [
      "a minimum on a missing lane",
      {
        costs: [[4, "x", 9], COSTS[1]],
        minimum: [
          [_, 6, _],
          [_, _, _],
        ],
      },
      /that lane has no cost/,
    ],
    [
      "empty costs",
      {
        costs: [
          [_, _],
          [_, _],
        ],
      },
      /costs argument is empty/,
    ],
  ])("%s", (name, change, message) =>
    expect(failure({ costs: COSTS, supply: SUPPLY, demand: DEMAND, ...change })).toMatch(message),
  );
});

test("a range beyond the limit is refused before it is read", () => {
  const row = new Array(2300).fill(1);
  expect(failure({ costs: new Array(2300).fill(row), supply: SUPPLY, demand: DEMAND })).toMatch(
    /5,290,000 cells in the costs range, and the limit is 5,000,000/,
  );
});
