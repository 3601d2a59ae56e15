import fc from "fast-check";
import { grids, runs } from "../../support/arbitraries";
import { at, failure, understood } from "../../support/areas";

const names = (prefix, count) => Array.from({ length: count }, (_, index) => (prefix ? prefix + index : index + 1));

test("whatever numbers and blanks a table holds, its labels and margins are never taken for costs, nor costs for them", () =>
  fc.assert(
    fc.property(
      grids(4),
      fc.constantFrom("bare", "words", "numbers"),
      fc.boolean(),
      fc.boolean(),
      (problem, labels, margins, onSheet) => {
        const { costs, supply, demand } = problem;
        let table = margins ? [...costs.map((row, i) => [...row, supply[i]]), [...demand, null]] : costs;
        if (labels !== "bare") {
          const down = names(labels === "words" && "P", supply.length);
          const across = names(labels === "words" && "C", demand.length);
          table = [
            [null, ...across, ...(margins ? ["Supply"] : [])],
            ...table.map((row, i) => [down[i] ?? "Demand", ...row]),
          ];
        }
        const first = labels === "bare" ? 0 : 1;
        const cell = (row, column) => `${"ABCDEFG"[column]}${row + 1}`;
        const place = (address, cells) => (onSheet ? at(address, cells) : cells);
        const inputs = {
          costs: place("A1", table),
          supply: place(
            cell(first, first + demand.length),
            supply.map((each) => [each]),
          ),
          demand: place(cell(first + supply.length, first), [demand]),
        };
        // Sites numbered 1, 2, 3 over tiny quantities can fit in two ways, and must then be refused.
        if (labels !== "words" && /may begin with the labels/.test(failure(inputs))) return;
        expect(understood(inputs)).toMatchObject(problem);
      },
    ),
    runs(600),
  ));
