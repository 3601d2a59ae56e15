// Small random models of every kind. Costs have few values, so that many models have several optimal plans.
import { METHODS, TIE_RULES } from "../../src/model/methods";

const PLANTS = ["Reno", "Waco", "Yuma"];
const HUBS = ["Ames", "Bend"];
const STORES = ["Erie", "Gary", "Hays", "Lima"];
const PRODUCTS = ["Tea", "Rice"];

const lanesBetween = ({ int }, starts, ends) =>
  starts.flatMap((from) => ends.map((to) => ({ from, to, cost: int(1, 6) })));
const namesOf = (sites) => sites.map(({ name }) => name);

function direct(random, isGrid = random.chance(0.5)) {
  const { int } = random;
  const supply = PLANTS.map((name) => ({ name, quantity: 5 * int(5, 9) }));
  const demand = STORES.slice(0, int(3, 4)).map((name) => ({ name, quantity: 5 * int(2, 4) }));
  const lanes = lanesBetween(random, namesOf(supply), namesOf(demand));
  return { isGrid, lanes, supply, demand, options: { method: "optimal" } };
}

const grid = (random) => direct(random, true);
const list = (random) => direct(random, false);

function throughHubs(random) {
  const model = list(random);
  const lanes = [...lanesBetween(random, PLANTS, HUBS), ...lanesBetween(random, HUBS, namesOf(model.demand))];
  return { ...model, lanes };
}

const anyShape = (random) => random.pick([grid, list, throughHubs])(random);
const anyList = (random) => random.pick([list, throughHubs])(random);

const withOptions = (model, options) => ({ ...model, options: { ...model.options, ...options } });
const withEach = (model, table, fields) => ({
  ...model,
  [table]: model[table].map((record) => ({ ...record, ...fields(record) })),
});
const withCapacities = (model, { chance, int }) =>
  withEach(model, "lanes", () => ({ capacity: chance(0.6) ? 5 * int(1, 4) : null }));
const withFixedCosts = (model, { int }) => withEach(model, "supply", () => ({ fixedCost: 10 * int(1, 6) }));
const withShortage = (model) => withEach(model, "demand", ({ quantity }) => ({ quantity: 3 * quantity }));
const withCostsInto = (model, site, cost) => withEach(model, "lanes", ({ to }) => to === site && { cost });

function withOne(model, random, table, fields) {
  const chosen = random.pick(model[table]);
  return withEach(model, table, (record) => record === chosen && fields);
}

function withProducts(model) {
  const split = (sites) =>
    sites.flatMap(({ name, quantity }) => PRODUCTS.map((product) => ({ name, product, quantity })));
  return { ...model, supply: split(model.supply), demand: split(model.demand) };
}

const withTrucks = (model, { int }) => withEach(model, "lanes", () => ({ truckSize: 12, truckCost: 5 * int(1, 6) }));

const remarksOn =
  (words) =>
  ({ remarks }) =>
    remarks?.some((remark) => remark.includes(words));
const refuses =
  (code, words) =>
  ({ refusal }) =>
    refusal?.code === code && refusal.message.includes(words);

/**
 * Each kind starts from a `base` and gives it a `feature`. A model counts only if the feature changes what the library
 * answers, and if that answer `isWanted`. What `shows` holds for is seen only in cells, and must be seen in each model.
 */
export const KINDS = {
  "a grid": { base: grid, feature: (model, random) => withOne(model, random, "lanes", { cost: null }) },
  "a list": { base: list, feature: (model, random) => withOne(model, random, "lanes", { cost: null }) },
  profits: { base: anyShape, feature: (model) => withOptions(model, { goal: "max" }) },
  "lane capacities": { base: anyShape, feature: withCapacities },
  hubs: {
    base: throughHubs,
    feature: (model, { pick, int }) => ({
      ...model,
      supply: [...model.supply, { name: pick(HUBS), quantity: 0, throughput: 5 * int(1, 3) }],
    }),
  },
  "depots with fixed costs": {
    base: anyShape,
    feature: withFixedCosts,
    isWanted: ({ fixedCost, open }) => fixedCost > 0 && !PLANTS.every((plant) => open.includes(plant)),
  },
  maxopen: {
    base: (random) => withEach(direct(random), "supply", () => ({ fixedCost: random.int(1, 9) })),
    feature: (model) => withOptions(model, { maxOpen: 2 }),
  },
  "maxopen that counts no hub": {
    base: (random) => withEach(throughHubs(random), "supply", () => ({ quantity: 90 })),
    feature: (model) => withOptions(model, { maxOpen: 1 }),
    shows: remarksOn("and not the hubs"),
  },
  "single sourcing": { base: direct, feature: (model) => withOptions(model, { single: true }) },
  trucks: { base: anyList, feature: withTrucks, isWanted: ({ truckCost }) => truckCost > 0 },
  "products that share lanes": {
    base: (random) => withProducts(anyList(random)),
    feature: (model, random) => random.pick([withCapacities, withTrucks])(model, random),
    isWanted: ({ shipments }) => PRODUCTS.every((name) => shipments.some(({ product }) => product === name)),
  },
  limits: {
    base: direct,
    feature: (model, { pick, int }) => ({
      ...model,
      limits: [
        { from: "Reno", to: pick(model.demand).name, minimum: int(1, 9) },
        { from: "Waco", maximum: int(5, 15) },
      ],
    }),
  },
  "a shortage with penalties": {
    base: (random) => withShortage(anyShape(random)),
    feature: (model, { int }) => withEach(model, "demand", () => ({ penalty: int(1, 9) })),
    isWanted: ({ penaltyCost }) => penaltyCost > 0,
  },
  "a partial plan": {
    base: (random) => withCostsInto(grid(random), "Gary", null),
    feature: (model) => withOptions(model, { partial: true }),
    isWanted: ({ unmetDemand }) => unmetDemand.some((unmet) => unmet > 0),
  },
  "a starting method": {
    base: (random) => withOne(direct(random), random, "lanes", { cost: null }),
    feature: (model, { pick }) => withOptions(model, { method: pick(METHODS) }),
    isWanted: ({ status }) => status === "starting",
  },
  "tie rules": {
    base: (random) => withOptions(grid(random), { method: random.pick(["ravam", "avam", "vam", "lcm"]) }),
    feature: (model, { shuffle, int, pick }) =>
      withOptions(model, { ties: shuffle(TIE_RULES).slice(0, int(0, 3)), order: pick(["rows", "columns"]) }),
  },
  "an infeasible network": {
    base: (random) => withCapacities(withShortage(anyShape(random)), random),
    feature: (model) => withOptions(model, { receive: "exactly" }),
    refusal: "infeasible",
  },
  "an infeasible design": {
    base: (random) => withFixedCosts(direct(random), random),
    feature: (model) => withOptions(model, { maxOpen: 1 }),
    refusal: "infeasible",
  },
  "an odd sign": {
    base: anyShape,
    feature: (model, random) => withOne(model, random, "lanes", { cost: -random.int(1, 6) }),
    shows: remarksOn("Check its sign."),
  },
  "a stand-in": {
    base: anyShape,
    feature: (model, { pick }) => withCostsInto(model, "Gary", pick([999, 9999, 1e6])),
    shows: remarksOn("looks like a stand-in"),
  },
  // The library's model stays as it is with these two, since it has no cells.
  "an unknown column": {
    base: (random) => random.pick([anyList, (same) => withFixedCosts(list(same), same)])(random),
    inCells: (model, random) =>
      withEach(model, random.pick(["lanes", "supply"]), () => ({ wibble: random.int(11, 99) })),
    shows: remarksOn('"Wibble"'),
  },
  "a bad cell": {
    base: anyShape,
    inCells: (model, random) =>
      withOne(
        model,
        random,
        ...random.pick([
          ["lanes", { cost: "soon" }],
          ["demand", { quantity: "soon" }],
        ]),
      ),
    shows: refuses("invalid", 'holds the text "soon"'),
  },
};
