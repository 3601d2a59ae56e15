// A grid reads alike whether it is given as the costs, or TP.LANES has made a list of it.
import { solveModel } from "../../src/engines/network/solve";
import { joinGrids } from "../../src/reading/joinGrids";
import { failure, understood } from "../support/areas";
import { seeded } from "../support/random";

const RUNS = 300 * Number(process.env.RUNS ?? 1);

const listOf = (...grids) => joinGrids(grids.map((cells) => ({ cells })));
const asLegs = (grids) => Object.fromEntries(grids.map((grid, leg) => [`costs${leg ? leg + 1 : ""}`, grid]));

function outcomeOf(inputs) {
  const { model, options } = understood(inputs);
  try {
    const { totalCost, shipments } = solveModel(model, options);
    return { totalCost, delivered: shipments.length > 0 };
  } catch (error) {
    if (!error.code) throw error;
    return { refused: error.code };
  }
}

const SITE_TO_SITE = (diagonal) => [
  [null, "Ames", "Bend", "Cody"],
  ["Ames", diagonal, 1, 9],
  ["Bend", "x", diagonal, 2],
  ["Cody", "x", "x", diagonal],
];

test.each([999, 0, "x", null, 5, 1e9])("a diagonal of %s is no lane, in the grid or in its list", (diagonal) => {
  const sides = { supply: [["Ames", 10]], demand: [["Cody", 10]] };
  const grid = SITE_TO_SITE(diagonal);
  expect(outcomeOf({ costs: grid, ...sides }).totalCost).toBe(30);
  expect(outcomeOf({ costs: listOf(grid), ...sides }).totalCost).toBe(30);
});

test("999 does not cut a hub in two where both tables list it with nothing", () => {
  const listed = (quantities) => ["Ames", "Bend", "Cody"].map((name, at) => [name, quantities[at]]);
  const inputs = { costs: listOf(SITE_TO_SITE(999)), supply: listed([10, 0, 0]), demand: listed([0, 0, 10]) };
  expect(outcomeOf(inputs).totalCost).toBe(30);
});

test("the list keeps the diagonal, which is a lane where a town has a plant and a customer", () => {
  const costs = listOf([
    [null, "Ames", "Bend"],
    ["Ames", 2, 7],
    ["Bend", 8, 3],
  ]);
  const towns = [
    ["Ames", 10],
    ["Bend", 10],
  ];
  expect(costs[1]).toEqual(["Ames", "Ames", 2]);
  expect(outcomeOf({ costs, supply: towns, demand: towns }).totalCost).toBe(50);
  // One number for all sources would leave such a town with no supply.
  const withPlants = [...costs, ["Cody", "Ames", 9], ["Dale", "Bend", 9]];
  expect(failure({ costs: withPlants, supply: [[10]], demand: towns })).toMatch(/from Ames to itself/);
});

/** Plants to hubs and customers in two grids, or all sites to all sites in one. */
function network({ int, pick, chance, list, shuffle }) {
  const [plants, hubs, shops] = ["Plant", "Hub", "Shop"].map((kind) => list(int(2, 3), (at) => `${kind} ${"ABC"[at]}`));
  const diagonal = pick([[0], [999], ["x"], [null], [4], [0, 999, "x", "9999", 1e9]]);
  const cost = () => (chance(0.2) ? pick(["x", "-", null, { error: "#N/A" }, 0, 999, "$12"]) : int(1, 40));
  const gridOf = (rows, columns, isOpen = () => true) => [
    [null, ...columns],
    ...rows.map((from) => [
      from,
      ...columns.map((to) => {
        if (from === to) return pick(diagonal);
        // Each site keeps one lane for certain.
        const isKept = [from, to].includes(hubs[0]);
        return isOpen(from, to) ? (isKept && int(1, 40)) || cost() : "x";
      }),
    ]),
  ];
  const all = [...plants, ...hubs, ...shops];
  const runsDown = (from, to) => !plants.includes(to) && !shops.includes(from);
  const grids = pick([
    () => [gridOf(shuffle(all), shuffle(all))],
    () => [gridOf(all, all, runsDown)],
    () => [gridOf([...plants, ...hubs], [...hubs, ...shops])],
    () => [gridOf(plants, hubs), gridOf(hubs, [...hubs, ...shops])],
  ])();
  const supply = plants.map((name) => [name, int(30, 60)]);
  const demand = shops.map((name) => [name, int(5, 20)]);
  // A town may have both a plant and a customer.
  if (grids.length === 1 && grids[0].length > all.length && chance(0.3)) demand.push([plants[0], int(1, 9)]);
  return { grids, supply, demand };
}

test("any network has the same optimum both ways", () => {
  let solved = 0;
  for (let seed = 0; seed < RUNS; seed++) {
    const { grids, ...sides } = network(seeded(seed));
    const direct = outcomeOf({ ...asLegs(grids), ...sides });
    expect([seed, outcomeOf({ costs: listOf(...grids), ...sides })]).toEqual([seed, direct]);
    if (direct.delivered) solved++;
  }
  expect(solved).toBeGreaterThan(0.9 * RUNS);
});

test.each([999, 0, "x"])(
  "a town with a plant and a customer serves itself, though the diagonal holds %s",
  (diagonal) => {
    const grid = [
      ["From/To", "Reno", "Waco", "Erie"],
      ["Reno", diagonal, 2, 9],
      ["Waco", 2, diagonal, 3],
      ["Erie", 9, 3, diagonal],
    ];
    const supply = [
      ["Reno", 10],
      ["Waco", 40],
    ];
    const demand = [
      ["Erie", 20],
      ["Waco", 25],
    ];
    for (const costs of [grid, joinGrids([{ cells: grid }])])
      expect(solveModel(understood({ costs, supply, demand }).model, {}).totalCost).toBe(5 * 2 + 20 * 3);
  },
);
