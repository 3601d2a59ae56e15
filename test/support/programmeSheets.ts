// Random linear and integer models, and sheets that state them in many styles of formula.
import { columnLetters } from "../../src/base/address";

const SIGNS = ["<=", "=", ">="];
export const dot = (factors, values) => factors.reduce((sum, factor, index) => sum + factor * values[index], 0);

/** Most have a plan, because their limits are set around a point. Every variable has bounds. */
export function randomModel({ int, chance, pick, list }) {
  const count = int(2, 7);
  const isInteger = chance(0.5);
  const nonNegative = chance(0.7);
  const kinds = list(count, () => (isInteger ? pick(["real", "int", "bin"]) : "real"));
  const lower = kinds.map((kind) => (kind !== "bin" && (!nonNegative || chance(0.2)) ? -int(1, 6) : 0));
  const upper = kinds.map((kind) => (kind === "bin" ? 1 : int(3, 20)));
  const point = list(count, (index) => int(lower[index], upper[index]));
  const factor = () => (chance(0.25) ? 0 : int(-12, 24) / pick([1, 1, 4]));
  const rows = list(int(1, 5), () => {
    const factors = list(count, factor);
    const sign = pick(SIGNS);
    const room = (chance(0.1) ? -int(1, 90) : int(0, 9)) * (1 - SIGNS.indexOf(sign));
    const constant = chance(0.3) ? int(-20, 20) : 0;
    return { factors, constant, sign, limit: dot(factors, point) + constant + room };
  });
  const cost = list(count, factor).with(0, int(1, 9));
  return {
    goal: pick(["min", "max"]),
    cost,
    offset: chance(0.3) ? int(1, 500) : 0,
    rows,
    kinds,
    lower,
    upper,
    nonNegative,
  };
}

/** In the LP format, for HiGHS's own parser. */
export function toLpText({ goal, cost, rows, kinds, lower, upper }) {
  const sum = (factors) =>
    factors.map((factor, index) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} x${index}`).join(" ");
  return [
    goal === "max" ? "Maximize" : "Minimize",
    `total: ${sum(cost)}`,
    "Subject To",
    ...rows.map(
      ({ factors, constant, sign, limit }, index) => `r${index}: ${sum(factors)} ${sign} ${limit - constant}`,
    ),
    "Bounds",
    ...kinds.map((_, index) => `${lower[index]} <= x${index} <= ${upper[index]}`),
    "General",
    ...kinds.flatMap((kind, index) => (kind === "real" ? [] : `x${index}`)),
    "End",
  ].join("\n");
}

class Sheet {
  top = 0;
  left = 0;
  cells = [];
  formulas = [];
  arrays = [];
  names = [];
  nextRow = 0;

  constructor(readonly name) {}

  /** Puts values, or [formula, value] pairs, in a new row. Gives their cells, and their range. */
  addRow(items) {
    const row = this.nextRow++;
    this.cells[row] = items.map((item) => (Array.isArray(item) ? item[1] : item));
    this.formulas[row] = items.map((item) => (Array.isArray(item) ? item[0] : null));
    const cells = items.map((_, column) => this.cell(row, column));
    return { row, cells, range: `${cells[0]}:$${columnLetters(items.length - 1)}$${row + 1}` };
  }

  addColumn(items) {
    const lines = items.map((item) => this.addRow([item]));
    return {
      row: lines[0].row,
      cells: lines.map(({ cells }) => cells[0]),
      range: `${lines[0].cells[0]}:$A$${this.nextRow}`,
    };
  }

  /** One formula that fills a row. */
  addArray(formula, values) {
    const line = this.addRow(values.with(0, [formula, values[0]]));
    this.arrays.push({ top: line.row, bottom: line.row, left: 0, right: values.length - 1 });
    return line;
  }

  cell(row, column) {
    return `'${this.name}'!$${columnLetters(column)}$${row + 1}`;
  }
}

/** Each gives a formula for factors · x. The values of its helper cells are worked out here, with no parser. */
const STYLES = {
  terms: ({ x }, factors) => factors.map((factor, index) => `${factor}*${x.cells[index]}`).join("+"),
  minusAndPercent: ({ x }, factors) =>
    `-(0${factors.map((factor, index) => `-${x.cells[index]}*${100 * factor}%`).join("")})`,
  sumProduct: ({ x, data }, factors) => `SUMPRODUCT(${data.addRow(factors).range},${x.range})`,
  starred: ({ x, data }, factors) =>
    `SUMPRODUCT(${x.range}*${data.addRow(factors.map((factor) => 2 * factor)).range}/2)`,
  constant: ({ x }, factors) => `SUMPRODUCT({${factors}},${x.range})`,
  mmult: ({ x, data }, factors) => `SUM(MMULT(${x.range},${data.addColumn(factors).range}))`,
  transpose: ({ x, data }, factors) => `SUMPRODUCT(TRANSPOSE(${data.addColumn(factors).range}),${x.range})`,
  named({ x, data, define }, factors) {
    return `SUMPRODUCT(${define(data.addRow(factors).range)},${define(x.range)})`;
  },
  helpers: (sheets, factors) => `SUM(${products(sheets, factors).range})`,
  average: (sheets, factors) => `AVERAGE(${products(sheets, factors).range})*${factors.length}`,
  running({ x, data, present }, factors) {
    const add = (before, factor, index) =>
      data.addRow([[`${before}+${factor}*${x.cells[index]}`, dot(factors.slice(0, index + 1), present)]]).cells[0];
    return factors.reduce(add, "0");
  },
  sumIf(sheets, factors) {
    const keys = sheets.data.addRow(factors.map((_, index) => ["North", "north", "South", 7, "7"][index % 5]));
    const { range } = products(sheets, factors);
    return `SUMIF(${keys.range},"NORTH",${range})+SUMIFS(${range},${keys.range},"S*")+SUMIF(${keys.range},7,${range})`;
  },
  mask(sheets, factors) {
    const keys = sheets.data.addRow(factors.map((_, index) => index % 2));
    const { range } = products(sheets, factors);
    return `SUMPRODUCT(--(${keys.range}=1),${range})+SUMIF(${keys.range},"<1",${range})`;
  },
  branches: ({ x, data }, factors) =>
    data
      .addRow(factors)
      .cells.map((cell, index) => `IF(${cell}=0,0,IFERROR(${cell}*INDEX(${x.range},${index + 1}),${x.cells[0]}^2))`)
      .join("+"),
  lookups({ x, data }, factors) {
    const keys = data.addRow(factors.map((_, index) => `k${index}`));
    const rates = data.addRow(factors);
    const table = `${keys.cells[0]}:${rates.cells.at(-1).split("!")[1]}`;
    const rateOf = (index) =>
      [
        `HLOOKUP("k${index}",${table},2,FALSE)`,
        `XLOOKUP("K${index}",${keys.range},${rates.range})`,
        `INDEX(${rates.range},MATCH("k${index}",${keys.range},0))`,
      ][index % 3];
    return factors.map((_, index) => `${rateOf(index)}*OFFSET(${x.cells[0]},0,${index})`).join("+");
  },
  spill({ x, data, present }, factors) {
    const rates = data.addRow(factors);
    const spill = data.addArray(
      `${rates.range}*${x.range}`,
      factors.map((factor, index) => factor * present[index]),
    );
    return `SUM(${spill.cells[0]}#)`;
  },
  table({ x, data, present, tables }, factors) {
    const name = `Lanes${tables.length}`;
    const header = data.addRow(["Rate", "Ship", "Cost"]);
    for (const [index, factor] of factors.entries())
      data.addRow([
        factor,
        [x.cells[index], present[index]],
        [`${name}[[#This Row],[Rate]]*[@Ship]`, factor * present[index]],
      ]);
    tables.push({ name, formula: `${header.cells[0]}:$C$${data.nextRow}` });
    return `SUM(${name}[Cost])`;
  },
  unknownConstants: ({ x, data }, factors) =>
    `LET(rates,${data.addRow(factors.map((factor) => [`BESSELJ(0,0)*${factor}`, factor])).range},SUMPRODUCT(rates,${x.range}))`,
};
export const STYLE_NAMES = Object.keys(STYLES);

function products({ x, data, present }, factors) {
  return data.addRow(factors.map((factor, index) => [`${x.cells[index]}*${factor}`, factor * present[index]]));
}

/** Gives the sheets, their tables, and the styles that were used. */
export function toSheets(model, { int, chance, pick, list }) {
  const home = new Sheet("My plan");
  const data = chance(0.5) ? home : new Sheet("Data");
  const present = list(model.cost.length, () => int(-3, 9));
  const x = home.addRow(present);
  const names = [];
  const tables = [];
  const styles = [];
  const define = (formula) => names[names.push({ name: `Range_${names.length}`, formula }) - 1].name;
  const write = (factors, constant) => {
    styles.push(pick(STYLE_NAMES));
    const formula = STYLES[styles.at(-1)]({ x, data, present, tables, define }, factors);
    return home.addRow([[constant ? `${constant}+${formula}` : formula, dot(factors, present) + constant]]).cells[0];
  };

  const constraints = model.rows.map(({ factors, constant, sign, limit }) => {
    const relation = SIGNS.indexOf(sign) + 1;
    // Part of the sum may stand on the right.
    const moved = factors.map((factor) => (chance(0.15) ? -factor : 0));
    const left = write(
      factors.map((factor, index) => factor + moved[index]),
      constant,
    );
    if (moved.some(Boolean)) return [left, relation, write(moved, limit)];
    const { cells } = home.addRow([limit]);
    if (chance(0.2)) return [cells[0], 4 - relation, left];
    return [left, relation, pick([cells[0], limit, define(cells[0]), `2*${cells[0]}/2`])];
  });
  constraints.push([x.range, 1, (chance(0.5) ? home.addRow(model.upper) : home.addColumn(model.upper)).range]);
  for (const [index, kind] of model.kinds.entries()) {
    if (kind !== "real") constraints.push([x.cells[index], kind === "int" ? 4 : 5, '"whole"']);
    if (model.lower[index] < 0) constraints.push([x.cells[index], 3, model.lower[index]]);
  }

  const isLocal = chance(0.3);
  const inR1C1 = x.cells.map((_, index) => `'${home.name}'!Z1S${index + 1}`);
  const saved = {
    adj: isLocal ? inR1C1.join(";") : pick([x.range, x.cells.toReversed().join(",")]),
    opt: write(model.cost, model.offset),
    typ: model.goal === "max" ? 1 : 2,
    neg: model.nonNegative ? 1 : 2,
    num: constraints.length,
  };
  // A deleted constraint leaves its names behind.
  for (const [index, [left, relation, right]] of [...constraints, [x.range, 2, 77]].entries()) {
    const limit = isLocal && typeof right === "number" ? String(right).replace(".", ",") : right;
    Object.assign(saved, { [`lhs${index + 1}`]: left, [`rel${index + 1}`]: relation, [`rhs${index + 1}`]: limit });
  }
  data.names = names;
  home.names = [
    ...names,
    ...Object.entries(saved).map(([name, formula]) => ({ name: `solver_${name}`, formula: `=${formula}` })),
  ];
  return { sheets: [...new Set([home, data])], tables, styles };
}
