// Library calls. A case is known by its call's text, so change no name here.

const SURPLUS = {
  costs: [
    [41, 32, 57],
    [66, 53, 44],
    [83, 109, 71],
  ],
  supply: [90, 85, 110],
  demand: [70, 120, 80],
};
const SHORTAGE = { ...SURPLUS, supply: [50, 85, 100] };
const GAPS = {
  costs: [
    [17, 32, 29],
    [66, null, null],
  ],
  supply: [90, 85],
  demand: [70, 60, 25],
};
const NETWORK = {
  lanes: [
    { from: "Reno", to: "Depot", cost: 11 },
    { from: "Waco", to: "Depot", cost: 23, minimum: 5 },
    { from: "Depot", to: "Boston", cost: 14, capacity: 45 },
    { from: "Depot", to: "Denver", cost: 27, capacity: null },
    { from: "Reno", to: "Boston", cost: 61 },
    { from: "Waco", to: "Denver", cost: 95, capacity: 30 },
    { from: "Waco", to: "Denver", cost: 88, capacity: 4 },
    { from: "Reno", to: "Denver", cost: null },
  ],
  supply: [
    { name: "Reno", quantity: 100, unitCost: 3 },
    { name: "Waco", quantity: 60, minimum: 12 },
    { name: "Depot", quantity: 0, throughput: 80 },
  ],
  demand: [
    { name: "Boston", quantity: 70 },
    { name: "Denver", quantity: 50 },
  ],
};

export const PROBLEMS = {
  surplus: SURPLUS,
  shortage: SHORTAGE,
  gaps: GAPS,
  balanced: { ...SURPLUS, supply: [90, 85, 95] },
  fractions: {
    costs: [
      [-4.5, 2.25],
      [1.125, -0.5],
    ],
    supply: [10.5, 7.25],
    demand: [6.125, 9],
  },
  unlimited: { ...SURPLUS, supply: [1e30, 85, 0] },
  capped: { ...SURPLUS, capacity: 61, minimum: 4 },
  limited: {
    ...SURPLUS,
    capacity: [
      [99, 55, 99],
      [null, 70, 20],
      [62, null, null],
    ],
    minimum: [
      [5, null, null],
      [null, null, 12],
      [null, 7, null],
    ],
  },
  sources: {
    ...SURPLUS,
    supply: [{ name: "Reno", quantity: 90, unitCost: 70, id: 17 }, 85, { quantity: 110, minimum: 105, unitCost: null }],
  },
  penalties: {
    ...SHORTAGE,
    demand: [
      { name: "Erie", quantity: 70, penalty: 200 },
      { name: "Gary", quantity: 120, penalty: 3, minimum: 115 },
      { name: "Hays", quantity: 80, penalty: 9 },
    ],
  },
  tied: {
    costs: [
      [2, 3, 2, 4, 3],
      [3, 2, 4, 2, 2],
      [2, 2, 3, 3, 4],
      [4, 3, 2, 2, 3],
    ],
    supply: [20, 30, 20, 30],
    demand: [20, 10, 30, 20, 20],
  },
  short: { ...GAPS, demand: [70, 60, 35] },
  stuck: { ...GAPS, demand: [70, 90, 25] },
  ragged: { ...SURPLUS, costs: [[1, 2, 3], [4]] },
  negative: { ...SURPLUS, supply: [90, -1, 110] },
  network: NETWORK,
  narrow: { ...NETWORK, demand: [{ name: "Denver", quantity: 120 }] },
  numbered: {
    lanes: [
      { from: 1, to: 3, cost: 41 },
      { from: 1, to: 4, cost: 32 },
      { from: 2, to: 3, cost: 66 },
      { from: 2, to: 4, cost: 73 },
    ],
    supply: [
      { name: 1, quantity: 90 },
      { name: 2, quantity: 85 },
    ],
    demand: [
      { name: 3, quantity: 70 },
      { name: 4, quantity: 80 },
    ],
  },
  loop: { ...NETWORK, lanes: [...NETWORK.lanes, { from: "Boston", to: "Reno", cost: -100 }] },
};

const METHODS = ["ravam", "avam", "vam", "lcm", "nwc"];
const TIES = [
  { ties: [] },
  { ties: ["quantity", "cost"] },
  { ties: ["volume", "position"] },
  { ties: ["sum"], sums: "original" },
  { ties: [], order: "columns" },
  { cross: "column" },
  { ties: [], seed: 1 },
  { ties: [], seed: 77 },
];
const GRIDS = [
  "surplus",
  "shortage",
  "gaps",
  "balanced",
  "fractions",
  "unlimited",
  "capped",
  "limited",
  "sources",
  "penalties",
];
const OWN_PLAN = [
  [70, 20, 0],
  [0, 85, 0],
  [0, 15, 80],
];

/** Each is a function's name, a problem's name and the further arguments. */
export const LIBRARY_CALLS = [
  ...[...GRIDS, "short", "stuck", "ragged", "negative"].map((problem) => ["solve", problem]),
  ...METHODS.flatMap((method) => [
    ["solve", "surplus", { method }],
    ["solve", "gaps", { method }],
    ["steps", "shortage", { method }],
  ]),
  ...TIES.map((options) => ["solve", "tied", { method: "ravam", ...options }]),
  ["solve", "surplus", { method: "optimal", goal: "min", output: "allocation", sources: "rows" }],
  ["solve", "surplus", { method: "nwc", improve: true }],
  ["solve", "sources", { goal: "max" }],
  ["solve", "short", { partial: true }],
  ["solve", "surplus", { method: "ravm" }],
  ["solve", "capped", { method: "vam" }],
  ...["network", "numbered", "narrow", "loop"].map((problem) => ["solveNetwork", problem]),
  ["solveNetwork", "network", { goal: "max" }],
  ["solveNetwork", "narrow", { partial: true }],
  ["solveNetwork", "numbered", { method: "lcm" }],
  ...["surplus", "gaps", "numbered"].map((problem) => ["compare", problem]),
  ["compare", "surplus", { goal: "max" }],
  ["compare", "tied", { ties: ["quantity"] }],
  ...["surplus", "tied", "numbered"].map((problem) => ["steps", problem]),
  ["steps", "surplus", { method: "nwc", improve: true }],
  ["steps", "gaps", { method: "lcm", improve: true }],
  ...["surplus", "balanced", "limited", "penalties", "network"].map((problem) => ["sensitivity", problem]),
  ["sensitivity", "surplus", { goal: "max" }],
  ["check", "surplus", OWN_PLAN],
  ["check", "surplus", OWN_PLAN, { goal: "max" }],
  ["check", "shortage", OWN_PLAN],
  ["check", "network", [60, 20, 30, 50, 40, 0, 0, 0]],
  ["check", "network", [60, 20, 50, 30, 20, 20, 0, 0]],
];

/** Elsewhere the optimum is degenerate, or may be, and other duals would prove it as well. */
export const ONE_SET_OF_DUALS = ["surplus", "numbered"];
