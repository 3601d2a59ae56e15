// Lays a random problem out on a sheet, in one of the many ways that people do.
import { formatAddress, rectAt } from "../../src/base/address";
import { seeded } from "./random";

const _ = null;
const LANGUAGES = [
  {
    supply: ["Supply", "Capacity", "Available", "Output:", "Inventory"],
    demand: ["Demand", "Required", "Orders", "Demand (units)"],
    cost: ["Unit cost", "Shipping costs", "Freight rate", "Distance"],
    plan: ["Shipments", "Plan", "Allocation"],
    from: "From",
    to: "To",
    total: "Total",
    source: "Plant",
    sink: "Store",
  },
  {
    supply: ["Angebot", "Kapazität"],
    demand: ["Nachfrage", "Bedarf"],
    cost: ["Kosten", "Transportkosten"],
    plan: ["Transportplan"],
    from: "Von",
    to: "Nach",
    total: "Summe",
    source: "Werk",
    sink: "Kunde",
  },
  {
    supply: ["Offre", "Capacité"],
    demand: ["Demande", "Besoins"],
    cost: ["Coûts", "Coût unitaire"],
    plan: ["Flux"],
    from: "Origine",
    to: "Destination",
    total: "Total",
    source: "Usine",
    sink: "Client",
  },
  {
    supply: ["Oferta", "Capacidad"],
    demand: ["Demanda"],
    cost: ["Costos", "Coste"],
    plan: ["Envíos"],
    from: "Origen",
    to: "Destino",
    total: "Total",
    source: "Planta",
    sink: "Tienda",
  },
  {
    supply: ["Offerta", "Disponibilità"],
    demand: ["Domanda", "Richiesta"],
    cost: ["Costi"],
    plan: ["Spedizioni"],
    from: "Da",
    to: "Destinazione",
    total: "Totale",
    source: "Fabbrica",
    sink: "Cliente",
  },
];
const TOWNS =
  "Aalborg Bergen Cork Derby Essen Faro Ghent Hull Imola Jena Kiel Lyon Malmö Nice Oslo Porto Riga Split Turin Ulm".split(
    " ",
  );

const flip = (rows) => rows[0].map((__, column) => rows.map((row) => row[column]));
const sum = (values) => values.reduce((a, b) => a + (b ?? 0), 0);

/** Blocks go under or beside each other, with a gap. A cell is a value, or { value, formula }. */
class Canvas {
  cells = [];
  formulas = [];
  names = [];

  constructor(readonly random) {
    [this.bottom, this.right] = [random.int(0, 3), random.int(0, 2)];
    [this.top, this.left] = [this.bottom, this.right];
  }

  put(top, left, rows) {
    rows.forEach((row, down) =>
      row.forEach((cell, across) => {
        if (cell === null || cell === undefined) return;
        (this.cells[top + down] ??= [])[left + across] = cell.formula ? cell.value : cell;
        (this.formulas[top + down] ??= [])[left + across] = cell.formula;
      }),
    );
  }

  place(rows) {
    const { int, chance } = this.random;
    if (this.cells.length > 0 && chance(0.3)) {
      this.left = this.right + int(1, 3);
    } else if (this.cells.length > 0) {
      [this.top, this.left] = [this.bottom + int(1, 3), int(0, 2)];
    }
    this.put(this.top, this.left, rows);
    this.bottom = Math.max(this.bottom, this.top + rows.length);
    this.right = Math.max(this.left + Math.max(...rows.map((row) => row.length)), this.right);
    return [this.top, this.left];
  }
}

function makeProblem({ int, list, pick, chance, shuffle }, words, style) {
  const m = int(2, 6);
  const n = int(2, 7);
  const towns = shuffle(TOWNS);
  const names = {
    towns: () => [towns.slice(0, m), towns.slice(m, m + n)],
    numbered: () => [list(m, (i) => `${words.source} ${i + 1}`), list(n, (j) => `${words.sink} ${j + 1}`)],
    codes: () => [list(m, (i) => `S${i + 1}`), list(n, (j) => `D${j + 1}`)],
    numbers: () => [list(m, (i) => i + 1), list(n, (j) => j + 1)],
    mixed: () => [list(m, (i) => i + 1), list(n, (j) => "ABCDEFG"[j])],
  }[style]();
  const dearest = pick([9, 30, 900]);
  const divisor = pick([1, 1, 100]);
  const gap = pick([_, "x", "-"]);
  const gaps = chance(0.25) ? 0.15 : 0;
  const costs = list(m, (i) =>
    list(n, (j) => (i !== j % m && j !== i % n && chance(gaps) ? gap : int(1, dearest) / divisor)),
  );
  const supply = list(m, () => 5 * int(4, 60));
  const demand = list(n, () => 5 * int(4, 40));
  const surplus = sum(supply) - sum(demand);
  if (chance(0.6)) (surplus > 0 ? demand : supply)[0] += Math.abs(surplus);
  return { sources: names[0], destinations: names[1], costs, supply, demand };
}

function northWest(down, across) {
  const left = [...down];
  const wanted = [...across];
  return down.map((__, i) =>
    across.map((___, j) => {
      const moved = Math.min(left[i], wanted[j]);
      left[i] -= moved;
      wanted[j] -= moved;
      return moved;
    }),
  );
}

function listBlock({ chance, shuffle, pick }, names, values, caption, noun, mayShuffle) {
  const pairs = names.map((name, index) => [name, values[index]]);
  const rows = [[pick([noun, _]), caption], ...(mayShuffle && chance(0.4) ? shuffle(pairs) : pairs)];
  return chance(0.3) ? flip(rows) : rows;
}

function layOutGrid(canvas, words, problem, style) {
  const { random } = canvas;
  const { pick, chance } = random;
  const transposed = chance(0.25);
  const sides = [
    [problem.sources, problem.supply, pick(words.supply), words.source, "<="],
    [problem.destinations, problem.demand, pick(words.demand), words.sink, ">="],
  ];
  const [
    [down, downValues, downCaption, downNoun, downSign],
    [across, acrossValues, acrossCaption, acrossNoun, acrossSign],
  ] = transposed ? sides.reverse() : sides;
  const body = transposed ? flip(problem.costs) : problem.costs;
  const where = pick(["margins", "margins", "outside", "lists", "plan", "mixed"]);
  const captioned = !["margins", "outside"].includes(where) || chance(0.85);
  const [inRight, inBelow] =
    where === "mixed"
      ? pick([
          [true, false],
          [false, true],
        ])
      : [where === "margins", where === "margins"];
  const caption = (text) => (captioned ? text : _);

  let rows = [
    [pick([_, _, `${words.from}/${words.to}`.repeat(transposed ? 0 : 1) || _]), ...across],
    ...down.map((name, i) => [name, ...body[i]]),
  ];
  const gap = chance(0.15) ? [_] : [];
  if (inRight) rows = rows.map((row, i) => [...row, ...gap, i === 0 ? caption(downCaption) : downValues[i - 1]]);
  if (inBelow)
    rows.push(...gap.map(() => []), [
      caption(acrossCaption),
      ...acrossValues,
      ...gap,
      inRight && chance(0.3) ? sum(downValues) : _,
    ]);
  if (where === "outside")
    rows = [
      [_, caption(acrossCaption), ...acrossValues],
      ...rows.map((row, i) => [i === 0 ? caption(downCaption) : downValues[i - 1], ...row]),
    ];
  const shift = where === "outside" ? 1 : 0;
  const heading = [
    ...(chance(0.6) ? [[pick(words.cost)]] : []),
    ...(shift === 0 && chance(0.3) ? [[_, acrossNoun]] : []),
  ];
  const blocks = [
    () => {
      const [top, left] = canvas.place([...heading, ...rows]);
      return { costs: rectAt(top + heading.length + shift + 1, left + shift + 1, down.length, across.length) };
    },
  ];
  const numericLabels = style === "numbers" || style === "mixed";
  if (where === "lists" || (where === "mixed" && !inRight))
    blocks.push(() => void canvas.place(listBlock(random, down, downValues, downCaption, downNoun, !numericLabels)));
  if (where === "lists" || (where === "mixed" && !inBelow))
    blocks.push(
      () => void canvas.place(listBlock(random, across, acrossValues, acrossCaption, acrossNoun, !numericLabels)),
    );

  if (where === "plan" || chance(0.5)) {
    const plan = chance(0.5)
      ? northWest(downValues, acrossValues)
      : down.map(() => across.map(() => (where === "plan" ? 0 : _)));
    const total = (values) => ({ value: sum(values), formula: "=SUM(A1:A2)" });
    const planRows = [
      [pick(words.plan)],
      [_, ...across, words.total, ...(where === "plan" ? [_, downCaption] : [])],
      ...down.map((name, i) => [
        name,
        ...plan[i],
        total(plan[i]),
        ...(where === "plan" ? [downSign, downValues[i]] : []),
      ]),
      [words.total, ...flip(plan).map(total)],
    ];
    if (where === "plan") planRows.push([_, ...across.map(() => acrossSign)], [acrossCaption, ...acrossValues]);
    blocks.push(() => {
      const [top, left] = canvas.place(planRows);
      return { plan: rectAt(top + 2, left + 1, down.length, across.length) };
    });
  }
  return blocks;
}

function layOutList(canvas, words, { sources, destinations, costs, supply, demand }) {
  const { random } = canvas;
  const { pick, chance } = random;
  const flat = chance(0.3);
  const header = [
    words.from,
    words.to,
    words.cost[0],
    ...(flat ? [words.supply[0], words.demand[0]] : []),
    words.plan[0],
  ];
  const lanes = sources.flatMap((from, i) =>
    destinations.flatMap((to, j) =>
      typeof costs[i][j] === "number" ? [[from, to, costs[i][j], ...(flat ? [supply[i], demand[j]] : []), _]] : [],
    ),
  );
  const blocks = [
    () => {
      const [top, left] = canvas.place([header, ...lanes]);
      return {
        costs: rectAt(top + 1, left + 2, lanes.length, 1),
        plan: rectAt(top + 1, left + header.length - 1, lanes.length, 1),
      };
    },
  ];
  if (flat) return blocks;
  return [
    ...blocks,
    ...[
      [sources, supply, pick(words.supply), words.source],
      [destinations, demand, pick(words.demand), words.sink],
    ].map((side) => () => void canvas.place(listBlock(random, ...side, true))),
  ];
}

function decoy({ int, list, pick }) {
  const sales = list(int(2, 4), () => list(3, () => int(10, 99)));
  return pick([
    [["Prepared for the planning meeting. All figures are per week, and demand may change."]],
    [
      ["Fuel price", 1.62],
      ["Truck size", 24],
      ["Exchange rate", 0.91],
    ],
    [["Sales", "Jan", "Feb", "Mar"], ...sales.map((row, index) => [`Region ${index + 1}`, ...row])],
    [
      ["Sales", "Q1", "Q2", "Q3", "Total"],
      ...sales.map((row, index) => [2020 + index, ...row, sum(row)]),
      ["Total", ...flip(sales).map(sum), sum(sales.flat())],
    ],
    sales,
  ]);
}

/** A sheet, the problem on it, and where its plan cells are, if it has any. */
export function generateLayout(seed) {
  const random = seeded(seed);
  const { pick, chance, list, int, shuffle } = random;
  const words = chance(0.5) ? LANGUAGES[0] : pick(LANGUAGES);
  const isList = chance(0.2);
  const style = pick(
    isList ? ["towns", "numbered", "codes"] : ["towns", "towns", "numbered", "codes", "numbers", "mixed"],
  );
  const problem = makeProblem(random, words, style);
  const canvas = new Canvas(random);
  const blocks = [
    ...(isList ? layOutList : layOutGrid)(canvas, words, problem, style),
    ...list(int(0, 2), () => () => void canvas.place(decoy(random))),
  ];
  if (chance(0.5)) canvas.place([["Weekly distribution"]]);
  const { costs, plan } = Object.assign({}, ...shuffle(blocks).map((place) => place()));
  if (plan && chance(0.5)) {
    canvas.place([[words.total, { value: 0, formula: `=SUMPRODUCT(${formatAddress(costs)},${formatAddress(plan)})` }]]);
    if (chance(0.7))
      canvas.names.push(
        { name: "solver_adj", formula: `=${formatAddress({ ...plan, sheet: "Sheet1" }, true)}` },
        { name: "solver_typ", formula: "=2" },
      );
  }
  return {
    problem,
    plan,
    sheet: { name: "Sheet1", top: 0, left: 0, cells: canvas.cells, formulas: canvas.formulas, names: canvas.names },
  };
}
