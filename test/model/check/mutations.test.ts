// Breaks one rule or one cost in an engine at a time. Solving must then fail the check, and never return a plan.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { networkModel } from "../../../src/library/networkModel";
import { boundsOn, RowsBuilder } from "../../../src/model/programme";
import { highsForTests } from "../../support/runSolver";

const compile = (text) =>
  ts.transpileModule(text, { compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 } })
    .outputText;
const textOf = (file) => readFileSync(join(__dirname, "../../../src", `${file}.ts`), "utf8");
const factoryOf = (text) => new Function("require", "exports", compile(text));
const soundFactories = new Map();

/** A fresh copy of the source, as a function that loads its files. A mutation replaces one piece of one file. */
function sourceWith([mutated, sound, broken] = []) {
  const modules = new Map();
  const parts = mutated && textOf(mutated).split(sound);
  if (parts) expect(parts).toHaveLength(2);
  return function load(file) {
    if (modules.has(file)) return modules.get(file);
    if (!soundFactories.has(file)) soundFactories.set(file, factoryOf(textOf(file)));
    const factory = file === mutated ? factoryOf(parts.join(broken)) : soundFactories.get(file);
    modules.set(file, {});
    factory((path) => load(join(dirname(file), path)), modules.get(file));
    return modules.get(file);
  };
}

async function expectCaught(mutation, work, breach) {
  await work(sourceWith());
  const error = await (async () => work(sourceWith(mutation)))().catch((thrown) => thrown);
  expect(error.message).toMatch(/^The plan failed its own check: .* This is a fault in the program/);
  expect(error.message).toMatch(breach);
  expect(error.name).toBe("Error");
}

/** Reno is the cheaper source for both customers. Each change is { name: fields }, and a lane is named "Reno Erie". */
function modelWith({ limits, ...changes } = {}) {
  const changed = (key, row) => [changes[key] ?? {}].flat().map((fields) => ({ ...row, ...fields }));
  const lane = (from, to, cost, group) => changed(`${from} ${to}`, { from, to, cost, group });
  const site = (name, quantity) => changed(name, { name, quantity });
  return networkModel({
    lanes: [
      ...lane("Reno", "Erie", 1, "Rail"),
      ...lane("Reno", "Hub", 1, "Rail"),
      ...lane("Hub", "Yuma", 1, "Road"),
      ...lane("Waco", "Erie", 5, "Road"),
      ...lane("Waco", "Yuma", 7, "Road"),
    ],
    supply: [...site("Reno", 20), ...site("Waco", 20), ...site("Hub", 0)],
    demand: [...site("Erie", 6), ...site("Yuma", 4)],
    limits,
  });
}

const solving = (model, options) => (load) =>
  load("engines/networkDesign/solveDesign").solveDesign(model, options, { highs: highsForTests });

const NETWORK = "engines/network/modelNetwork";
const AMOUNTS = "engines/network/amounts";
const TO_PLAN = "engines/network/toPlan";
const CUT_OFF = { "Hub Yuma": { capacity: 1 }, "Waco Yuma": { capacity: 1 } };

// Each row: what is broken, the mutation, the model's changes, the options, and what the check says.
// prettier-ignore
test.each([
  ["a lane's capacity", [NETWORK, "capacity && model.capacity", "false"], { "Reno Erie": { capacity: 4 } }, {}, /2 over its capacity/],
  ["a lane's minimum", [TO_PLAN, "!model.minimum", "true"], { "Waco Erie": { minimum: 2 } }, {}, /2 short of its minimum/],
  ["a throughput", [NETWORK, "toUnits(amounts, throughput)", "99"], { Hub: { throughput: 3 } }, {}, /over its throughput/],
  ["a site's minimum", [NETWORK, "units - toUnits(amounts, minimum)", "units"], { Waco: { minimum: 2 } }, {}, /Waco ships 0/],
  ["a supply", [AMOUNTS, "scaled(figures.supply, precision.scale)", "scaled(figures.supply, 2)"], { Reno: { quantity: 8 } }, {}, /over its supply/],
  ["a demand", [NETWORK, 'volume !== "all"', "true"], {}, { receive: "exactly" }, /short of its demand/],
  ["the lesser total", [AMOUNTS, "rulesForTotals(surplus)", '{ ship: "atmost", receive: "atmost" }'], {}, {}, /short of its demand/],
  ["a hub's 0 among floors", ["model/rules", "!passedThrough.has(site)", "true"], { Reno: { quantity: 1 }, Waco: { quantity: 1 } }, { ship: "atleast" }, /Hub ships/],
  ["partial", ["engines/network/optimum", "let unmet = 0", "let unmet = 1"], CUT_OFF, { partial: true }, /more could reach Yuma/],
  ["the choice of engine", ["model/features", "model.limits?.length", "false"], { limits: [{ group: "Rail", maximum: 4 }] }, {}, /over its maximum/],
  ["a shipment's cost", ["model/plan", "clean(quantity * unitCost)", "quantity"], { "Reno Erie": { cost: 2 } }, {}, /cost of Reno → Erie/],
  ["what is left", [TO_PLAN, "[terminal.quantity, -moved[index]]", "[terminal.quantity]"], {}, {}, /What Reno leaves/],
  ["the lanes' cost", [TO_PLAN, "=> quantity * unitCost", "=> unitCost"], {}, {}, /cost of the lanes/],
  ["the sources' cost", [TO_PLAN, "unitCost * supply.moved[index]", "0"], { Reno: { unitCost: 1 } }, {}, /cost at the sources/],
  ["the penalties", [TO_PLAN, "penalty * demand.rest[index]", "0"], { Erie: { penalty: 0.5 } }, { receive: "atmost" }, /cost of unmet demand/],
  ["the total", [TO_PLAN, "[laneCost, ", "[laneCost, 0.000001, "], {}, {}, /total is given as 14.000001, but comes to 14/],
])("the simplex: %s", (_, mutation, changes, options, breach) =>
  expectCaught(mutation, solving(modelWith(changes), options), breach),
);

describe.each([
  ["a plan", (load, ...given) => load("engines/network/solve").solveModel(...given), { method: "nwc" }],
  ["a comparison", (load, ...given) => load("engines/starting/compare").compareMethods(...given), {}],
  ["the steps", (load, ...given) => load("engines/starting/steps").traceSteps(...given), { method: "nwc" }],
])("a starting method, in %s", (_, run, options) => {
  // The north-west corner costs 90, and the optimum 10.
  const model = networkModel({
    lanes: [
      { from: "Reno", to: "Erie", cost: 9 },
      { from: "Reno", to: "Yuma", cost: 1 },
      { from: "Waco", to: "Erie", cost: 1 },
      { from: "Waco", to: "Yuma", cost: 9 },
    ],
    supply: ["Reno", "Waco"].map((name) => ({ name, quantity: 5 })),
    demand: ["Erie", "Yuma"].map((name) => ({ name, quantity: 5 })),
  });
  // prettier-ignore
  test.each([
    ["a quantity", ["engines/starting/startingPlan", "allocated.set(cell, units[step])", "allocated.set(cell, 2 * units[step])"], /over its supply/],
    ["its total alone", [TO_PLAN, "[laneCost, ", "[laneCost, laneCost > 10 ? -1 : 0, "], /given as 89, but comes to 90/],
  ])("%s", (__, mutation, breach) => expectCaught(mutation, (load) => run(load, model, options), breach));
});

const DEPOTS = "engines/networkDesign/depotForm";
const SEARCH = "engines/facilityLocation/branchAndBound";

// prettier-ignore
test.each([
  ["maxopen", [DEPOTS, "options.maxOpen ?? Infinity", "Infinity"], { maxOpen: 1 }, /but maxopen is 1/],
  ["the fixed costs", [DEPOTS, "openingAt.get(site)?.fixedCost ?? 0", "0"], {}, /total is given as 20, but comes to 27/],
  ["the sources' cost", [DEPOTS, " + sources[row].unitCost", ""], {}, /total is given as 17, but comes to 27/],
  ["a total that is too low", [SEARCH, "total: table.baseCost", "total: -0.001 + table.baseCost"], {}, /total is given as 26.999/],
  ["a total that is too high", ["engines/facilityLocation/problem", "baseCost: sumProduct", "baseCost: 1 + sumProduct"], {}, /total is given as 28/],
])("the search for depots: %s", (_, mutation, options, breach) => {
  const model = networkModel({
    lanes: ["Reno", "Waco"].flatMap((from, row) => ["Erie", "Yuma"].map((to, column) => ({ from, to, cost: row === column ? 1 : 9 }))),
    supply: ["Reno", "Waco"].map((name, row) => ({ name, quantity: 10, unitCost: 1, fixedCost: 3 + row })),
    demand: ["Erie", "Yuma"].map((name) => ({ name, quantity: 5 })),
  });
  return expectCaught(mutation, solving(model, options), breach);
});

const FLOWS = "engines/networkDesign/flows";
const CHOICES = "engines/networkDesign/choices";
const SITES = "engines/networkDesign/sites";
const BUILDER = "engines/networkDesign/builder";
const HIGHS = "engines/programme/branchAndBound";
const without = (rule) => [
  BUILDER,
  "addRow(rows, terms, lower, upper);",
  `if (rule !== "${rule}") addRow(rows, terms, lower, upper);`,
];
/** No network keeps to this limit by itself, so HiGHS has to solve the model. */
const BY_HIGHS = { limits: [{ from: "Waco", to: "Erie", minimum: 1 }] };
const TWO_PRODUCTS = { Erie: [{ product: "Tea" }, { product: "Rice" }], Yuma: { product: "Tea" } };

// prettier-ignore
test.each([
  ["a limit on a group", [SITES, "limit.group === model.groups?.ofLane?.[lane]", "false"], { limits: [{ group: "Rail", maximum: 4 }] }, {}, /on Rail is 10, which is 6 over its maximum of 4/],
  ["a limit from a site", [SITES, "limit.from?.includes(laneFrom(model, lane)) ?? true", "true"], { limits: [{ from: "Waco", minimum: 3 }] }, {}, /3 short of its minimum/],
  ["a limit to a site", [SITES, "limit.to?.includes(laneTo(model, lane)) ?? true", "!limit.to"], { limits: [{ to: "Hub", maximum: 1 }] }, {}, /3 over its maximum/],
  ["a limit on a product", [SITES, "(limit.product ?? product) === product", "limit.product !== product"], { ...TWO_PRODUCTS, limits: [{ from: "Reno", product: "Rice", maximum: 2 }] }, {}, /4 over its maximum/],
  ["a lane's product", [SITES, "own < 0 || own === product", "true"], { ...TWO_PRODUCTS, "Reno Erie": { product: "Tea" } }, {}, /6 of Rice, but there is no such lane/],
  ["a product's balance at a hub", [FLOWS, "own.some(([, coefficient]) => coefficient < 0)", "false"], { ...TWO_PRODUCTS, "Reno Hub": { product: "Rice" } }, {}, /Hub sends out 4 less Rice/],
  ["a supply", without("supply"), { ...TWO_PRODUCTS, Reno: { quantity: 5 } }, {}, /over its supply/],
  ["a demand", without("demand"), BY_HIGHS, {}, /short of its demand/],
  ["the lesser total", ["engines/networkDesign/balance", "rules[destination.product ?? 0].receive", '"atmost"'], BY_HIGHS, {}, /short of its demand/],
  ["the volume in a shortage", ["engines/networkDesign/balance", "isEnough ? undefined : volume", "isEnough ? undefined : volume - 1"], { ...TWO_PRODUCTS, Reno: { quantity: 4 }, Waco: { quantity: 4 } }, {}, /1 short of its possible total/],
  ["a capacity", without("capacity"), { ...TWO_PRODUCTS, "Reno Erie": { capacity: 2 } }, {}, /over its capacity/],
  ["a lane's minimum", without("minimum"), { ...BY_HIGHS, "Waco Yuma": { minimum: 2 } }, {}, /short of its minimum/],
  ["a throughput", without("throughput"), { ...BY_HIGHS, Hub: { throughput: 1 } }, {}, /over its throughput/],
  ["a lane's minimum if used", without("minimumIfUsed"), { ...BY_HIGHS, "Waco Erie": { minimumIfUsed: 3 } }, {}, /Erie carries 1, which is 2 short of its minimum if used/],
  ["a site's minimum if used", without("minimumIfUsed"), { ...BY_HIGHS, Waco: { minimumIfUsed: 3 } }, {}, /Waco handles 1, which is 2 short/],
  ["a closed site", without("closed"), { ...BY_HIGHS, Hub: { status: "closed" } }, {}, /Hub is closed/],
  ["a site that must be open", without("open"), { ...TWO_PRODUCTS, Waco: { status: "open", fixedCost: 3 } }, {}, /total is given as 20, but comes to 23/],
  ["maxopen", without("maxOpen"), BY_HIGHS, { maxOpen: 1 }, /but maxopen is 1/],
  ["single sourcing", without("single"), BY_HIGHS, { single: true, receive: "atleast" }, /must have a single source/],
  ["whole quantities", without("whole"), { limits: [{ from: "Waco", minimum: 0.5 }] }, { whole: true }, /not whole/],
  ["partial", ["engines/networkDesign/formulation", "-Infinity, shortfall)", "-Infinity, shortfall + 1)"], { ...BY_HIGHS, ...CUT_OFF }, { partial: true }, /not short by 2/],
  ["the lanes' cost", [FLOWS, "sign * model.cost[lane]", "2 * sign * model.cost[lane]"], BY_HIGHS, {}, /total is given as 36, but comes to 18/],
  ["the sources' cost", [FLOWS, "charge(moved, unitCost)", "charge(moved, 0)"], { ...BY_HIGHS, Waco: { unitCost: 1 } }, {}, /given as 18, but comes to 19/],
  ["the penalties", [FLOWS, "+= penalty * quantity", "+= 0"], { ...BY_HIGHS, Erie: { penalty: 0.5 } }, { receive: "atmost" }, /given as 4.5, but comes to 7.5/],
  ["a site's fixed cost", [CHOICES, "sites[site], fixedCost,", "sites[site], 0,"], { ...BY_HIGHS, Waco: { fixedCost: 3 } }, {}, /given as 18, but comes to 21/],
  ["a lane's fixed cost", [CHOICES, "(load, most, fixedCost,", "(load, most, 0,"], { ...BY_HIGHS, "Waco Erie": { fixedCost: 3 } }, {}, /given as 18, but comes to 21/],
  ["the trucks", [SITES, "size: truckSize[lane]", "size: 2 * truckSize[lane]"], { ...BY_HIGHS, "Reno Erie": { truckSize: 3, truckCost: 1 } }, {}, /given as 19, but comes to 20/],
  ["the total", [HIGHS, "[flat.offset, ", "[flat.offset, -0.001, "], BY_HIGHS, {}, /given as 17.999, but comes to 18/],
])("HiGHS: %s", (_, mutation, changes, options, breach) =>
  expectCaught(mutation, solving(modelWith(changes), options), breach),
);

const FLAT = "engines/programme/flat";

// prettier-ignore
test.each([
  ["a row", [FLAT, "sums.push(row)", "void row"], /row 1 of constraint 2/],
  ["a bound", [FLAT, "most[variable] = ceiling", "most[variable] = ceiling + 1"], /row 1 of constraint 1/],
  ["whole numbers", [FLAT, "if (rows.integer)", "if (false)"], /row 2 of constraint 1/],
  ["the objective", [FLAT, "sign * programme.offset", "programme.offset"], /given as -2, but comes to 18/],
  ["the total", [HIGHS, "[flat.offset, ", "[flat.offset, -0.001, "], /given as 18.001, but comes to 18/],
])("a programme: %s", (_, mutation, breach) => {
  const sums = new RowsBuilder();
  sums.add([0, 1], [2, 2], -Infinity, 11);
  const groups = [{ ...boundsOn(Int32Array.of(0, 1), 0, 3), integer: true }, { ...sums.finish(), integer: false }];
  const programme = { goal: "max", cost: Float64Array.of(2, 1), offset: 10, groups };
  const work = async (load) => load("engines/programme/solveProgramme").solveProgramme(await highsForTests(), programme);
  return expectCaught(mutation, work, breach);
});
