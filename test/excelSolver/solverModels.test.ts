import { roundOffNoise } from "../../src/base/tolerances";
import { findSolverSheets } from "../../src/excelSolver/choices";
import { doubtsOfValues } from "../../src/excelSolver/slips";
import { ModelWords } from "../../src/excelSolver/words";
import { seeded } from "../support/random";
import { compile, refusalOf, runSheets } from "../support/runSolver";
import { sheetFrom, SOLVER_SHEET } from "../support/sheets";
import { hardSolverSheet, SOLVER_DEPOTS, SOLVER_LEGS, withSolver } from "../support/solverSheets";

const MIX = sheetFrom(
  `|Chairs|Tables|Desks|Used|Stock
  Make|0|0|0
  Profit|30|50|20|=SUMPRODUCT(B3:D3,B2:D2)→0
  Wood|2|3|1|=SUMPRODUCT(B4:D4,B2:D2)→0|11.5`,
  "Mix",
);
const mix = (constraints, rest = {}) =>
  withSolver(MIX, { changing: "B2:D2", objective: "E3", goal: "max", constraints, ...rest });
const resaved = (sheet, model) => withSolver({ ...sheet, names: [] }, model);
const lanesOf = ({ model, solution }) =>
  solution.shipments.map(({ from, to, quantity }) => `${model.names[from]}>${model.names[to]} ${quantity}`);

describe("what Solver saved", () => {
  test.each([
    ["no integers", mix(["E4 <= F4"]), 230],
    ["int", mix(["E4 <= F4", "B2:D2 int"]), 220],
    ["bin", mix(["B2:D2 bin"]), 100],
    ["dif", mix(["B2:D2 dif"]), 230],
    ["a formula as the limit", mix(["E4 <= F4*2-1"]), 440],
    ["one limit for all cells", mix(["B2:D2 <= F4"]), 1150],
    ["a lower bound below 0", mix(["E4 <= F4", "B2 >= -5"]), 280],
    ["negatives allowed", mix(["B2:D2 <= -1"], { more: { neg: 2 } }), -100],
    ["value of", mix(["E4 <= F4", "B2:D2 int"], { goal: "value", more: { val: 130 } }), 130],
    ["changing cells twice over", mix(["E4 <= F4"], { changing: "B2:C2,C2:D2" }), 230],
    ["further changing cells", mix(["E4 <= F4"], { changing: "B2:C2", more: { adj1: "Mix!$D$2" } }), 230],
    ["the option to ignore integers", mix(["E4 <= F4", "B2:D2 int"], { more: { rlx: 1 } }), 220],
  ])("%s", async (_, sheet, total) => expect(await runSheets(sheet)).toMatchObject({ status: "optimal", total }));

  test.each([
    [mix([], { more: { adj: "Mix!#REF!" } }), /list of changing cells gives #REF!/],
    [mix([], { more: { adj: "Mix!#BEZUG!" } }), /list of changing cells gives #REF!/],
    [mix([], { more: { opt: "#REF!" } }), /objective gives #REF!/],
    [mix([], { more: { typ: undefined } }), /whether to minimise or maximise/],
    [mix(["E4 <= F4"], { more: { num: 2 } }), /constraint 2 has lost one of its parts/],
    [mix(["E4 <= F4"], { more: { rel1: 9 } }), /constraint 1 has lost one of its parts/],
    [mix(["E4 <= Stock"]), /constraint 1, on Mix!E4, uses the name "Stock", which is not defined/],
    [mix(["E4 <= F1"]), /text "Stock" in Mix!F1/],
    [mix(["B2:D2 <= E3:E4"]), /compares 3 cells in Mix!B2:D2 with 2/],
    [mix(["E4 int"]), /wants Mix!E4 whole, but that is no changing cell/],
    [mix(["E2 >= F4"]), /Mix!E2 against Mix!F4 fails whatever the plan/],
  ])("is broken: %#", (sheet, reason) => {
    const { fault, message } = refusalOf(sheet);
    expect([fault, message]).toEqual(["broken", expect.stringMatching(reason)]);
  });

  test("too many changing cells are refused before any is read", () => {
    expect(refusalOf(mix([], { more: { adj: "Mix!$A:$Z" } })).message).toMatch(
      /27,262,976 changing cells, and the limit is 2,000,000/,
    );
  });

  test("a total that was typed over, and a missing objective, are doubts", () => {
    expect(compile(mix(["E4 <= F4", "D4 <= F4"])).doubts).toMatchObject([{ address: { top: 3, left: 3 } }]);
    expect(compile(mix(["E4 <= F4"], { objective: undefined })).doubts[0].message).toMatch(/no objective/);
  });

  test("a model that several sheets show counts once, on its own sheet", () => {
    const copy = { name: "Copy", names: SOLVER_LEGS.names };
    expect(findSolverSheets([copy, SOLVER_LEGS, SOLVER_DEPOTS, MIX]).map(({ sheet }) => sheet)).toEqual([
      "Legs",
      "Depots",
    ]);
  });
});

describe("a network", () => {
  test("has named sites, hub limits and our own simplex", async () => {
    const plan = await runSheets(SOLVER_LEGS);
    expect(lanesOf(plan)).toEqual([
      "Reno>North 50",
      "Waco>South 60",
      "North>Erie 50",
      "South>Erie 10",
      "South>Gary 50",
    ]);
    expect(plan.model.hubs.map(({ throughput }) => throughput)).toEqual([50, 100]);
  });

  test("runs from the side that has the ceilings, wherever that lies", async () => {
    const sheet = sheetFrom(
      `|Reno|Waco||||Reno|Waco
      Erie|0|0|=B2+C2→0|20|Erie|4|5
      Gary|0|0|=B3+C3→0|25|Gary|6|3
      |=B2+B3→0|=C2+C3→0|=SUMPRODUCT(B2:C3,G2:H3)→0
      |30|40`,
    );
    const plan = await runSheets(
      withSolver(sheet, { changing: "B2:C3", objective: "D4", constraints: ["D2:D3 >= E2:E3", "B4:C4 <= B5:C5"] }),
    );
    expect(lanesOf(plan)).toEqual(["Reno>Erie 20", "Waco>Gary 25"]);
  });

  test.each([1, -1])("is read from a list with net flows of sign %d", async (sign) => {
    const net = (row) => `=${sign}*(SUMIF(A:A,F${row},C:C)-SUMIF(B:B,F${row},C:C))→0`;
    const sheet = sheetFrom(
      `From|To|Ship|Cost||Node|Net|Needed
      Reno|Hub|0|1||Erie|${net(2)}|${-9 * sign}
      Hub|Erie|0|2||Hub|${net(3)}|0
      Reno|Erie|0|5||Reno|${net(4)}|${9 * sign}
      ||||=SUMPRODUCT(C2:C4,D2:D4)→0`,
    );
    const plan = await runSheets(
      withSolver(sheet, { changing: "C2:C4", objective: "E5", constraints: ["G2:G4 = H2:H4", "C2 <= 6"] }),
    );
    expect(lanesOf(plan)).toEqual(["Reno>Hub 6", "Hub>Erie 6", "Reno>Erie 3"]);
  });

  test("takes the starting methods, which other models refuse", async () => {
    const start = (sheet) => runSheets(sheet, { method: "nwc" });
    expect(await start(SOLVER_SHEET)).toMatchObject({ status: "starting", total: 290, bound: 260 });
    await expect(start(SOLVER_DEPOTS)).rejects.toThrow("NWC does not define a plan");
  });

  test("keeps its side constraints", async () => {
    const constraints = ["F9:F10 <= H9:H10", "C11:E11 >= C13:E13", "C9 = 0", "E9 = 12"];
    expect(await runSheets(resaved(SOLVER_SHEET, { changing: "C9:E10", objective: "H13", constraints }))).toMatchObject(
      { total: 328 },
    );
  });
});

describe("in words", () => {
  test("constraints, what binds, and lanes beside flags", async () => {
    const { words, values } = await runSheets(SOLVER_DEPOTS);
    expect(words.goal()).toBe("Minimise Total cost (B13)");
    expect(words.model.constraints.map((each) => `${words.constraint(each)}: ${words.standing(each, values)}`)).toEqual(
      [
        "Shipped (F7:F9) must be at most Available (G7:G9): Binds at Reno and Waco",
        "Received (B10:D10) must be at least Demand (B11:D11): Binds in all 3 cells",
        "Open (E7:E9) must be 0 or 1: ",
        "Changing cells must not be negative: ",
      ],
    );
    expect([1, 3].map((variable) => words.lanes.nameOf(variable))).toEqual(["Reno → Gary", "Reno, Open"]);
  });

  test("a conflict names only the cells that have a part in it", async () => {
    const constraints = ["F9:F10 <= H9:H10", "C11:E11 >= C13:E13", "D9:D10 <= 12"];
    const { conflict } = await runSheets(resaved(SOLVER_SHEET, { changing: "C9:E10", objective: "H13", constraints }));
    expect(conflict.constraints).toMatchObject([
      {
        message: "Received (C11:E11) must be at least Demand (C13:E13), at Gary. The limit is 25.",
        address: { top: 10, left: 3, right: 3 },
      },
      { message: "Gary (D9:D10) must be at most 12." },
    ]);
    expect(conflict.evenTotalsHelp).toBe(false);
  });

  test("an objective without end names a cell", async () => {
    await expect(runSheets(mix(["B2:C2 <= 5"]))).rejects.toThrow(/Nothing stops .*E3.* by way of Make, Desks in D2/);
  });

  test("text that SUMPRODUCT takes for a cost of 0 is a doubt once the plan uses it", async () => {
    const sheet = structuredClone(SOLVER_SHEET);
    sheet.cells[3][4] = "x";
    const { words, values } = await runSheets(sheet);
    expect(doubtsOfValues(words, values)).toMatchObject([
      { message: expect.stringMatching(/E4 holds the text "x".*Reno → Hays/) },
    ]);
    expect(doubtsOfValues(words, values.with(2, 0))).toEqual([]);
  });
});

test("a constraint that is switched off takes its permission to be negative with it", async () => {
  expect(await runSheets(mix(["E4 <= F4", "B2 >= -5"]), { off: [1] })).toMatchObject({ total: 230 });
});

test("uneven totals are evened out only when asked, and the other constraints stay", async () => {
  const sheet = resaved(structuredClone(SOLVER_SHEET), {
    changing: "C9:E10",
    objective: "H13",
    constraints: ["F9:F10 = H9:H10", "C11:E11 = C13:E13", "C9 <= D9"],
  });
  expect(await runSheets(sheet)).toMatchObject({
    conflict: { evenTotalsHelp: true },
  });
  const { values, shortfall } = await runSheets(sheet, { evenTotals: true });
  expect([...values, shortfall]).toEqual([
    10,
    10,
    0,
    10,
    15,
    15,
    expect.stringContaining("one totals 60 and the other 70"),
  ]);
});

test("uneven totals are given as supply and then demand, whichever is the greater", async () => {
  const constraints = ["F9:F10 = H9:H10", "C11:E11 = C13:E13"];
  const { shortfall } = await runSheets(resaved(SOLVER_SHEET, { changing: "C9:E10", objective: "H13", constraints }), {
    evenTotals: true,
  });
  expect(shortfall).toBe("The totals of supply and demand are 70 and 60, so Solver's model has no feasible plan.");
});

test("a search that is cut short keeps its plan and a true bound, and is not called optimal", async () => {
  const { status, total, bound } = await runSheets(hardSolverSheet(seeded(1).next), { time: 0.5 });
  expect(status).toBe("feasible");
  expect(bound).toBeLessThan(total);
});

describe("a likely slip", () => {
  const sheetOf = ({ rate = 5, last = "Hays", hays, waco = "B6:D6", erie = "B5:B6", objective }) =>
    withSolver(
      sheetFrom(
        `|Erie|Gary|${last}
        Reno|4|${rate}|${hays ?? 9}
        Waco|6|7|${hays ?? 8}
        |Erie|Gary|${last}
        Reno|0|0|0|=SUM(B5:D5)→0|30
        Waco|0|0|0|=SUM(${waco})→0|30
        |=SUM(${erie})→0|=SUM(C5:C6)→0|=SUM(D5:D6)→0
        |10|10|10
        Total|=${objective ?? "SUMPRODUCT(B2:D3,B5:D6)"}→0`,
        "S",
      ),
      { changing: "B5:D6", objective: "B9", constraints: ["E5:E6 <= F5:F6", "B7:D7 >= B8:D8"] },
    );
  const doubtsOf = async (changes) => {
    const { words, values } = await runSheets(sheetOf(changes));
    return [...words.model.doubts, ...doubtsOfValues(words, values)].map(({ message }) => message);
  };
  const BLANK = /^S!C2 is blank.*uses Reno → Gary.*constrain S!C5 to 0/;
  const SHORT = "SUMPRODUCT(B2:C3,B5:C6)";

  test.each([
    [{ rate: "" }, BLANK],
    [{ rate: "", objective: "SUMPRODUCT(B2:D3*B5:D6)" }, BLANK],
    [{ rate: "", objective: "B2*B5+C2*C5+D2*D5+SUMPRODUCT(B3:D3,B6:D6)" }, BLANK],
    [{ objective: SHORT }, /leaves out the changing cell S!D5 and the number in S!D2/],
    [{ waco: "C6:D6" }, /^S!E6 leaves out the changing cell S!B6.*whole row/],
    [{ erie: "B5" }, /^S!B7 leaves out the changing cell S!B6.*whole column/],
  ])("is doubted: %j", async (changes, doubt) => {
    expect(await doubtsOf(changes)).toEqual([expect.stringMatching(doubt)]);
  });

  test.each([
    {},
    { rate: 0 },
    { last: "Dummy", hays: "" },
    { last: "Unused", hays: 0, objective: SHORT },
    { last: "Unused", hays: 5000, objective: SHORT },
    { objective: `${SHORT}+SUMPRODUCT(D2:D3,D5:D6)` },
    { waco: "C6:D6", erie: "B5" },
  ])("is not seen in %j", async (changes) => expect(await doubtsOf(changes)).toEqual([]));
});

describe("names", () => {
  const namesOf = ({ model, lanes }) => [...model.present.keys()].map((variable) => lanes.nameOf(variable));
  const wordsOf = (text, model) => new ModelWords(compile(withSolver(sheetFrom(text), model)));

  test.each([
    ["46023|46054", ["Produce, Jan 2026", "Produce, Feb 2026"]],
    ["46025|46032", ["Produce (B2)", "Produce (C2)"]],
  ])("under the headings %s", async (headings, names) => {
    const sheet = sheetFrom(`Month|${headings}\nProduce|0|0|=B2+C2→0`);
    const model = { changing: "B2:C2", objective: "D2", goal: "max", constraints: ["B2:C2 <= 5"] };
    const { words, values } = await runSheets(withSolver(sheet, model));
    expect(namesOf(words)).toEqual(names);
    expect(words.standing(words.model.constraints[0], values)).toBe("Binds in both cells");
  });

  test("of a list that starts with its quantities, and of its total", () => {
    const words = wordsOf(
      `Ship|From||To||Unit cost
      0|1|Reno|3|Erie|4
      0|1|Reno|4|Gary|5
      0|2|Waco|3|Erie|6
      0|2|Waco|4|Gary|7
      Total cost|||||=SUMPRODUCT(A2:A5,F2:F5)→0`,
      { changing: "A2:A5", objective: "F6", constraints: ["A4:A5 <= F4:F5"] },
    );
    expect(namesOf(words)).toEqual(["Reno → Erie", "Reno → Gary", "Waco → Erie", "Waco → Gary"]);
    expect(words.objective()).toBe("Total cost (F6)");
    expect(words.constraint(words.model.constraints[0])).toBe("Ship (A4:A5) must be at most Unit cost (F4:F5)");
  });

  test("of lanes and sites that come once for each product", () => {
    const sheet = sheetFrom(
      `Product|Plant|Customer|Cost|Qty
      Bolts|Reno|Erie|8|0
      Bolts|Reno|Gary|6|0
      Nuts|Reno|Erie|8|0
      Nuts|Reno|Gary|6|0

      Bolts|Reno|=E2+E3→0|9
      Nuts|Reno|=E4+E5→0|7
      Total|=SUMPRODUCT(D2:D5,E2:E5)→0`,
    );
    const model = { changing: "E2:E5", objective: "B9", constraints: ["C7:C8 = D7:D8"] };
    const words = new ModelWords(compile(withSolver(sheet, model)));
    const [balance] = words.model.constraints;
    expect(namesOf(words).slice(1, 3)).toEqual(["Reno → Gary (Bolts)", "Reno → Erie (Nuts)"]);
    expect([0, 1].map((row) => words.rowName(balance, row))).toEqual(["Bolts, Reno", "Nuts, Reno"]);
    expect(words.constraint(balance)).toBe("C7:C8 must be exactly D7:D8");
  });
});

test("noise is rounded away for display, and cents are not", () => {
  expect([1200.0000000026, 12_345_678_901.25, 3e-12].map((value) => roundOffNoise(value, 0))).toEqual([
    1200, 12_345_678_901.25, 3e-12,
  ]);
});
