// Sheets that were laid out for Solver, whose formulas say what their cells are.
import { solveSheets } from "../../support/found";
import { sheetFrom } from "../../support/sheets";

const solved = (text) => solveSheets([sheetFrom(text)]);

describe("a total with more terms than the lanes", () => {
  const model = (beside, terms) => `Shipping cost|Cody|Dale${beside[0]}
    Ames|2|7${beside[1]}
    Bend|6|3${beside[2]}

    Plan|Cody|Dale|Sent||Supply
    Ames|0|0|=SUM(B6:C6)→0|<=|50
    Bend|0|0|=SUM(B7:C7)→0|<=|50
    Received|=SUM(B6:B7)→0|=SUM(C6:C7)→0
    Demand|40|30

    ${terms}`;
  const LANES = "Shipping|=SUMPRODUCT(B2:C3,B6:C7)→0";
  const WITH_MAKING = `${LANES}\nMaking|=SUMPRODUCT(E2:E3,D6:D7)→0\nAll|=B11+B12→0`;

  test("takes a unit cost that stands one column off", () =>
    expect(solved(model(["||Unit production cost", "||1", "||2"], WITH_MAKING))).toMatchObject({
      totalCost: 270,
      doubts: [],
    }));

  test("doubts a term that it does not understand", () =>
    expect(solved(model(["||Labour", "||1", "||2"], WITH_MAKING)).doubts).toContainEqual(
      expect.stringContaining("B12 also multiplies E2:E3 by D6:D7"),
    ));

  test("doubts a rate on the whole", () =>
    expect(solved(model(["", "", ""], "Cost|=B12*SUMPRODUCT(B2:C3,B6:C7)→0\nRate|0.4")).doubts).toEqual([
      expect.stringContaining("B11 is multiplied by a rate"),
    ]));

  test("leaves alone what is left over", () =>
    expect(
      solved(model(["", "", ""], "Plant|Excess capacity\nAmes|=F6-SUM(B6:C6)→10\nBend|=F7-SUM(B7:C7)→20")),
    ).toMatchObject({ totalCost: 170, doubts: [] }));
});

test.each([0, 30])("a hub whose limit is its own inflow, now %d, has no supply", (flow) =>
  expect(
    solved(`Cost|Hub A|Hub B|Cody|Dale
      Ames|1|4|9999|9999
      Hub A|9999|9999|2|6
      Hub B|9999|9999|5|1

      Plan|Hub A|Hub B|Cody|Dale|Out||Supply
      Ames|${flow}|0|0|0|=SUM(B7:E7)→${flow}|<=|50
      Hub A|0|0|${flow}|0|=SUM(B8:E8)→${flow}|=|=B10→${flow}
      Hub B|0|0|0|0|=SUM(B9:E9)→0|=|=C10→0
      In|=SUM(B7:B9)→${flow}|=SUM(C7:C9)→0|=SUM(D7:D9)→${flow}|=SUM(E7:E9)→0
      Demand|||30|10

      Total|=SUMPRODUCT(B2:E4,B7:E9)→0`),
  ).toMatchObject({ totalCost: 140, doubts: [] }),
);

test("the lanes that exist, not those that cost 1000, show which way a net column is signed", () =>
  expect(
    solved(
      "Cost|Ames|Bend|Cody\nAmes|0|1|9\nBend|1000|0|2\nCody|1000|1000|0\n\nNode|Required\nAmes|10\nBend|0\nCody|-10",
    ).totalCost,
  ).toBe(30));

test("a list may have signs by only some of its lanes", () =>
  expect(
    solved(`From|To|Ship||Capacity|Unit cost||Node|Supply/Demand
      Ames|Hub|0|||1||Ames|30
      Hub|Cody|0|<=|20|1||Hub|0
      Ames|Cody|0|||5||Cody|-30`),
  ).toMatchObject({ totalCost: 90, doubts: [] }));

test("sites may have a number and a name under one heading, and supplies may be negative", () =>
  expect(
    solved(`Ship|From||To||Unit cost||Nodes||Supply/Demand
      0|1|Ames|2|Hub|1||1|Ames|-30
      0|2|Hub|3|Cody|1||2|Hub|0
      0|1|Ames|3|Cody|5||3|Cody|25`),
  ).toMatchObject({ totalCost: 50, doubts: [] }));

test("another sheet's lanes give no limits to this model's hubs", () => {
  const own = sheetFrom(
    "From|To|Cost\nAmes|Hub|1\nHub|Cody|1\nAmes|Cody|5\n\nNode|Net supply\nAmes|30\nHub|0\nCody|-30",
  );
  const other = sheetFrom("From|To|Capacity\nElko|Hub|3\nElko|Cody|4", "Pipes");
  expect(solveSheets([own, other])).toMatchObject({ totalCost: 60, doubts: [] });
});

test("a plant that other plants supply keeps its own capacity", () =>
  expect(
    solved(
      "From|To|Cost\nAmes|Bend|1\nAmes|Cody|9\nBend|Cody|2\n\nNode|Plant capacity\nAmes|50\nBend|10\n\nNode|Demand\nCody|30",
    ),
  ).toMatchObject({ totalCost: 80, doubts: [] }));
