// A case is known by its call's text, so change no name here.
// No list of names is in alphabetical order, so that a reader that sorts them is caught.

const DEPOTS = {
  costs: [
    [23, 83, 71],
    [97, 41, 62],
    [74, 56, 37],
  ],
  supply: [
    { name: "Yuma", quantity: 60, fixedCost: 1530 },
    { name: "Reno", quantity: 45, fixedCost: 1020 },
    { name: "Waco", quantity: 40, fixedCost: 810 },
  ],
  demand: [
    { name: "Hays", quantity: 15, latitude: 38.88, longitude: -99.33 },
    { name: "Erie", quantity: 20 },
    { name: "Gary", quantity: 25 },
  ],
};
const withDepots = (...changes) => ({
  ...DEPOTS,
  supply: DEPOTS.supply.map((depot, index) => ({ ...depot, ...changes[index] })),
});
const TABLE = { ...DEPOTS, supply: [18, 27, 24] };

const LIST = {
  lanes: [
    { from: "Waco", to: "Hays", cost: 44, group: "Road" },
    { from: "Reno", to: "Gary", cost: 32, group: "Rail" },
    { from: "Waco", to: "Erie", cost: 66, group: "Rail" },
    { from: "Reno", to: "Hays", cost: 57 },
    { from: "Waco", to: "Gary", cost: 53 },
    { from: "Reno", to: "Erie", cost: 41, group: "Rail" },
  ],
  supply: [
    { name: "Reno", quantity: 90 },
    { name: "Waco", quantity: 85 },
  ],
  demand: [
    { name: "Gary", quantity: 60 },
    { name: "Erie", quantity: 70 },
    { name: "Hays", quantity: 30 },
  ],
};

const HUBS = {
  lanes: [
    { from: "South", to: "Gary", cost: 31 },
    { from: "Waco", to: "South", cost: 23 },
    { from: "North", to: "Erie", cost: 22 },
    { from: "Reno", to: "North", cost: 11 },
    { from: "Waco", to: "North", cost: 37 },
    { from: "South", to: "Erie", cost: 63 },
    { from: "North", to: "Gary", cost: 58 },
    { from: "Waco", to: "Gary", cost: 97 },
  ],
  supply: [
    { name: "Waco", quantity: 80 },
    { name: "North", quantity: 0, throughput: 70 },
    { name: "Reno", quantity: 55 },
  ],
  demand: [
    { name: "Gary", quantity: 50 },
    { name: "Erie", quantity: 60 },
  ],
};

const PRODUCTS = {
  lanes: [
    { from: "Waco", to: "Gary", cost: 53, product: "Tea" },
    { from: "Reno", to: "Gary", cost: 32 },
    { from: "Reno", to: "Erie", cost: 17, capacity: 25 },
    { from: "Waco", to: "Erie", cost: 66, product: "Rice" },
  ],
  supply: [
    { name: "Reno", product: "Tea", quantity: 30 },
    { name: "Waco", product: "Rice", quantity: 40 },
    { name: "Reno", product: "Rice", quantity: 20 },
    { name: "Waco", product: "Tea", quantity: 9 },
  ],
  demand: [
    { name: "Gary", product: "Tea", quantity: 12 },
    { name: "Erie", product: "Tea", quantity: 20 },
    { name: "Erie", product: "Rice", quantity: 14 },
  ],
};

export const PROBLEMS = {
  table: TABLE,
  list: LIST,
  hubs: HUBS,
  depots: DEPOTS,
  statuses: withDepots({ status: "open" }, {}, { status: "closed" }),
  leastLoads: withDepots({ fixedCost: 0, minimumIfUsed: 22 }),
  smallDepots: withDepots({ quantity: 30 }),
  roomy: { ...TABLE, supply: [42, 18, 26] },
  halves: { ...TABLE, supply: [18.5, 27.5, 22.5] },
  fixedLanes: {
    ...TABLE,
    fixedCost: [
      [90, null, 40],
      [10, 300, 510],
      [null, 20, 130],
    ],
    minimumIfUsed: 3,
  },
  truckTable: { ...TABLE, truckSize: 12, truckCost: 310 },
  trucks: {
    ...LIST,
    lanes: LIST.lanes.map((lane, index) => ({ ...lane, truckSize: 24, truckCost: 290 + 70 * index })),
  },
  hubsToOpen: {
    ...HUBS,
    supply: [
      { name: "Waco", quantity: 80 },
      { name: "South", quantity: 0, fixedCost: 1350 },
      { name: "Reno", quantity: 55 },
      { name: "North", quantity: 0, throughput: 70, fixedCost: 420 },
    ],
  },
  products: PRODUCTS,
  sharedSupply: { ...PRODUCTS, supply: [...PRODUCTS.supply, { name: "Reno", quantity: 33 }] },
  productLimit: { ...PRODUCTS, limits: [{ from: "Waco", product: "Rice", minimum: 11 }] },
  groupLimit: {
    ...LIST,
    limits: [
      { group: "Rail", maximum: 100 },
      { from: "Reno", to: "Hays", minimum: 4 },
    ],
  },
  tableLimit: { ...DEPOTS, limits: [{ from: "Waco", maximum: 21 }] },
  tightLimit: { ...LIST, limits: [{ from: "Reno", maximum: 10 }] },
  strayLimit: { ...LIST, limits: [{ from: "Lima", minimum: 5 }] },
  misspelt: withDepots({ fixdCost: 5 }),
  negativeRent: withDepots({}, { fixedCost: -5 }),
  halfTruck: { ...LIST, lanes: [...LIST.lanes, { from: "Reno", to: "Erie", cost: 5, truckCost: 90 }] },
};

const FURTHER_METHODS = ["russell", "rowmin", "colmin"];

export const LIBRARY_CALLS = [
  ...Object.keys(PROBLEMS).map((problem) => ["solveAsync", problem]),
  ["solveAsync", "depots", { maxOpen: 1 }],
  ["solveAsync", "depots", { goal: "max" }],
  ["solveAsync", "depots", { time: 20, gap: 0 }],
  ["solveAsync", "smallDepots", { maxOpen: 1 }],
  ["solveAsync", "hubsToOpen", { maxOpen: 1 }],
  ["solveAsync", "roomy", { maxOpen: 2 }],
  ["solveAsync", "roomy", { single: true }],
  ["solveAsync", "table", { single: true }],
  ["solveAsync", "halves", { whole: true }],
  ["solveAsync", "depots", { method: "vam" }],
  ["solveAsync", "depots", { maxOpen: 1.5 }],
  ["solveAsync", "depots", { maxopen: 1 }],
  ["solveAsync", "short"],
  ["solveAsync", "short", { partial: true }],
  ["solveAsync", "loop"],
  ...["ravam", "nwc", ...FURTHER_METHODS].map((method) => ["solveAsync", "list", { method }]),
  ...FURTHER_METHODS.flatMap((method) => [
    ["solve", "shortage", { method }],
    ["solve", "gaps", { method }],
    ["solve", "tied", { method, seed: 7 }],
    ["steps", "list", { method }],
  ]),
  ["solve", "table", { ship: "exactly", receive: "atleast" }],
  ["solve", "table", { goal: "max", receive: "atmost" }],
  ["solve", "shortage", { receive: "exactly" }],
  ["solveNetwork", "list", { method: "nwc" }],
  ["solveNetwork", "hubs"],
  ["compare", "list", { all: true }],
  ["sensitivity", "list"],
  ["sensitivity", "hubs"],
  ["solve", "depots"],
  ["solve", "roomy", { single: true }],
  ["solveNetwork", "trucks"],
  ["solveNetwork", "products"],
  ["compare", "depots"],
  ["sensitivity", "depots"],
  ["check", "trucks", [30, 60, 40, 0, 0, 30]],
];

/** Elsewhere the optimum is degenerate, or may be, and other duals would prove it as well. */
export const ONE_SET_OF_DUALS = ["list"];
