import { solveBothEnds, solveModel } from "../../../src/engines/network/solve";
import { gridModel } from "../../../src/library/gridModel";
import { METHODS } from "../../../src/model/methods";
import { seeded } from "../../support/random";

test.each(METHODS)("both ends of %s are the plans that it gives without improving and with it", (method) => {
  const { list, int } = seeded(11);
  for (let run = 0; run < 40; run++) {
    const supply = list(int(1, 6), () => int(1, 30));
    const demand = list(int(1, 6), () => int(1, 30));
    const model = gridModel({ costs: supply.map(() => demand.map(() => int(1, 40) / 10)), supply, demand });
    const settings = { method, goal: run % 2 === 0 ? "min" : "max" };
    expect(solveBothEnds(model, settings)).toEqual({
      start: solveModel(model, settings),
      optimum: solveModel(model, { ...settings, improve: true }),
    });
  }
});
