import { rmSync } from "node:fs";
import { openAddin } from "../../host/openAddin";
import { evaluate, fillSheet } from "../../support/docExamples";
import { newFolder, runCli, saveFile } from "../../support/files";
import { seeded } from "../../support/random";
import { hardDesignSheet } from "../../support/sheets";

const folder = newFolder();
let addin;
beforeAll(async () => (addin = await openAddin()));
afterAll(() => {
  addin.close();
  rmSync(folder, { recursive: true });
});

const shown = async (formula) => (await evaluate(addin.host, formula)).map((row) => row.join("|"));
const found = (csv, ...flags) =>
  JSON.parse(runCli("solve", saveFile(folder, "plan.csv", csv), "--json", ...flags).stdout);

describe("the command line finds", () => {
  const GRID = ",Erie,Gary,Hays,Supply\nReno,4,6,9,40\nWaco,5,3,7,40\nYuma,8,7,2,60\nDemand,20,25,15\n";
  const LANES = "From,To,Cost,Carrier\nReno,Erie,1,Road\nReno,Erie,3,Rail\nWaco,Erie,2,Road\n";
  const LEGS = ",Lyon,Metz,Supply\nReno,1,2,20\nWaco,2,3,20\n\n,Erie,Gary\nLyon,1,1\nMetz,3,3\nDemand,10,10\n";
  const SITES = "\nPlant,Supply\nReno,20\nWaco,20\n\nShop,Demand\nErie,30\n";
  test.each([
    [
      "fixed costs in the margin",
      ",Erie,Gary,Hays,Supply,Fixed cost\nReno,4,6,9,40,100\nWaco,5,3,7,40,80\nYuma,8,7,2,60,150\nDemand,20,25,15\n",
      440,
    ],
    ["fixed costs in a list of their own", `${GRID}\nDepot,Fixed cost\nYuma,150\nReno,100\nWaco,80\n`, 440],
    [
      "a closed depot",
      ",Erie,Gary,Hays\nReno,4,6,9\nWaco,5,3,7\nYuma,8,7,2\nDemand,20,25,15\n\nDepot,Supply,Fixed cost,Status\nReno,40,100,closed\nWaco,40,80,\nYuma,60,150,\n",
      450,
    ],
    ["a grid of fixed costs", `${GRID}\nFixed cost,Erie,Gary,Hays\nReno,50,5,5\nWaco,5,5,5\nYuma,5,5,5\n`, 240],
    ["trucks", `From,To,Cost,Truck size,Cost per truck\nReno,Erie,0,20,100\nWaco,Erie,0,6,40\n${SITES}`, 180],
    ["trucks with no unit cost", `From,To,Truck size,Cost per truck\nReno,Erie,20,100\nWaco,Erie,6,40\n${SITES}`, 180],
    ["a minimum order", `From,To,Cost,MOQ\nReno,Erie,1,\nWaco,Erie,2,15\n${SITES}`, 45],
    ["a carrier's commitment", `${LANES}${SITES}\nCarrier,Minimum\nRail,5\n`, 50],
    [
      "products on the lanes",
      "From,To,Product,Cost,Supply,Demand\nReno,Erie,Tea,1,10,12\nReno,Erie,Rice,5,3,8\nWaco,Erie,Tea,4,10,12\nWaco,Erie,Rice,6,9,8\n",
      63,
    ],
    [
      "products over shared lanes",
      "From,To,Cost,Capacity\nReno,Erie,1,25\nWaco,Erie,4,\n\nPlant,Product,Supply\nReno,Tea,20\nReno,Rice,20\nWaco,Rice,20\n\nShop,Product,Demand\nErie,Tea,20\nErie,Rice,10\n",
      45,
    ],
    [
      "products over a grid",
      ",Erie,Gary\nReno,1,2\nWaco,4,3\n\nPlant,Product,Supply\nReno,Tea,10\nReno,Rice,2\nWaco,Rice,20\n\nShop,Product,Demand\nErie,Tea,5\nErie,Rice,4\nGary,Tea,5\nGary,Rice,6\n",
      43,
    ],
    [
      "a hub's fixed cost",
      "From,To,Cost\nReno,Hub,1\nHub,Erie,1\nReno,Erie,3\n\nSite,Supply,Throughput,Fixed cost\nReno,20,,\nHub,,15,10\n\nShop,Demand\nErie,20\n",
      55,
    ],
    ["depots between two grids", `${LEGS}\nDepot,Capacity,Fixed cost\nLyon,30,100\nMetz,30,20\n`, 120],
    ["depots with fixed costs alone", `${LEGS}\nDepot,Fixed cost\nLyon,100\nMetz,20\n`, 120],
    [
      "coordinates, which change nothing",
      `${LANES}\nPlant,Latitude,Longitude,Supply\nReno,39.5,-119.8,20\nWaco,31.5,-97.1,20\n\nShop,Demand\nErie,30\n`,
      40,
    ],
  ])("%s", (_, csv, totalCost) => {
    expect(found(csv)).toMatchObject({ totalCost, status: "optimal", warnings: [] });
  });

  test("a shortage of one product, and sums it up", () => {
    const csv =
      "From,To,Cost\nReno,Erie,1\nWaco,Erie,2\n\nPlant,Product,Supply\nReno,Tea,50\nWaco,Rice,4\n\nShop,Product,Demand\nErie,Tea,5\nErie,Rice,10\n";
    expect(runCli("solve", saveFile(folder, "short.csv", csv)).stdout).toContain("Unmet demand: 6\n");
  });

  test("the limits that it is given", () => {
    expect(
      found(
        `${GRID}\nFrom,Maximum\nWaco,5\n`,
        ...["--costs", "A1:D4", "--supply", "E2:E4", "--demand", "B5:D5", "--limits", "A7:B8"],
      ).totalCost,
    ).toBe(245);
  });
});

describe("formulas", () => {
  const MODEL = "A1:D4, F1:H4, B5:D5";
  beforeAll(() =>
    fillSheet(
      addin.sheet,
      `|A
      1 |      | Erie | Gary | Hays || Depot | Supply | Fixed cost || 20 | 5  | 0
      2 | Reno | 4    | 6    | 9    || Reno  | 40     | 100        || 0  | 20 | 0
      3 | Waco | 5    | 3    | 7    || Waco  | 40     | 80         || 0  | 0  | 15
      4 | Yuma | 8    | 7    | 2    || Yuma  | 60     | 150
      5 |      | 20   | 25   | 15
      7 | From | Maximum
      8 | Wako | 5`,
    ),
  );

  test("TP.CHECK holds a plan to the rules, and counts its fixed costs", async () => {
    const lines = await shown(`=TP.CHECK(${MODEL}, J1:L3, "single, maxopen=2")`);
    expect(lines.slice(0, 5)).toEqual([
      "The plan breaks 2 limits.",
      expect.stringMatching(/Gary|maxopen/),
      expect.stringMatching(/Gary|maxopen/),
      "Its total cost is 530.",
      "The optimum, 440, would save 90 (17%).",
    ]);
  });

  test("prices are labelled as holding the choices fixed", async () => {
    expect((await shown(`=TP.SENSITIVITY(${MODEL})`)).slice(0, 3)).toEqual([
      "Total cost|440",
      expect.any(String),
      expect.stringContaining("hold the choices fixed"),
    ]);
  });

  test.each(["RAVAM", "STEPS", "COMPARE"])("TP.%s refuses, and points to TP.SOLVE", async (name) => {
    expect(await shown(`=TP.${name}(${MODEL})`)).toEqual([expect.stringMatching(/^#VALUE!.*fixed costs.*TP\.SOLVE/)]);
  });

  test("a misspelt name in the limits is named", async () => {
    expect(await shown(`=TP.COST(${MODEL}, "", , , A7:B8)`)).toEqual([
      expect.stringMatching(/^#VALUE!.*A8.*Did you mean "Waco"/),
    ]);
  });

  test("TP.LANES takes a grid for each product", async () => {
    addin.sheet.put("A10", [
      [null, "Erie", null, "Erie"],
      ["Reno", 1, "Reno", 5],
      ["Site", "Product", "Quantity"],
      ["Erie", "Tea", 2],
      ["Erie", "Rice", 3],
    ]);
    expect(await shown('=TP.COST(TP.LANES("Product=Tea", A10:B11, "Product=Rice", C10:D11), 10, A12:C14)')).toEqual([
      "17",
    ]);
  });

  test("a plan that time cut short ends with its gap, and has no bare total", async () => {
    addin.sheet.put("A20", hardDesignSheet(seeded(2)).cells);
    const hard = 'A20:D920, F20:G50, I20:J50, "time=0.2"';
    expect((await shown(`=TP.SOLVE(${hard})`)).at(-1)).toMatch(/^Note\|Time ran out.*not proven/);
    expect(await shown(`=TP.COST(${hard})`)).toEqual([expect.stringMatching(/^#N\/A.*gap=[\d.]+%/)]);
  });
});
