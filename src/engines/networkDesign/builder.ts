// Gathers a programme's variables and rows, and remembers which of the planner's rules each row stands for.
import { getOrAdd } from "../../base/collections";
import { type Programme, RowsBuilder } from "../../model/programme";

export type RowTerm = readonly [variable: number, coefficient: number];

/** As a message names them: "the demand of", and then the rows' names. */
export const RULES = {
  demand: "the demand of",
  volume: "delivering all that the supply allows",
  supply: "the supply of",
  throughput: "the throughput of",
  capacity: "the capacity of",
  minimum: "the minimum on",
  limit: "the limit on",
  minimumIfUsed: "the minimum if used of",
  closed: "the status closed of",
  open: "the status open of",
  single: "a single source for",
  maxOpen: "the option maxopen",
  whole: "whole quantities",
} as const;

export type RuleName = keyof typeof RULES;
export const RULE_NAMES: readonly RuleName[] = Object.keys(RULES) as RuleName[];
/** The groups before the rules: the linking constraints, and the bounds of the integer variables. */
export const GIVEN_GROUPS = 2;

export function scaled(terms: readonly RowTerm[], factor: number): RowTerm[] {
  return terms.map(([variable, coefficient]) => [variable, coefficient * factor]);
}

export function sumAt(terms: readonly RowTerm[], values: ArrayLike<number>): number {
  return terms.reduce((sum, [variable, coefficient]) => sum + coefficient * values[variable], 0);
}

/** The rows that stand for one rule, and a name for each. */
interface RuleRows {
  readonly rows: RowsBuilder;
  readonly names: (() => string)[];
}

export class Builder {
  readonly cost: number[] = [];
  offset = 0;
  /** By variable, how its value follows from those of the earlier ones. */
  private readonly derivations: Map<number, (values: Float64Array) => number> = new Map();
  private readonly linking: RowsBuilder = new RowsBuilder();
  private readonly integers: RowsBuilder = new RowsBuilder();
  private readonly rules: Map<RuleName, RuleRows> = new Map();

  /** A quantity of 0 or more. */
  continuous(cost: number, most: number = Infinity): number {
    const variable = this.cost.push(cost) - 1;
    this.linking.add([variable], [1], 0, most);
    return variable;
  }

  /** An integer from 0 up. `derive` gives the least that a plan's quantities need. */
  integer(cost: number, most: number, derive: (values: Float64Array) => number): number {
    const variable = this.cost.push(cost) - 1;
    this.integers.add([variable], [1], 0, most);
    this.derivations.set(variable, derive);
    return variable;
  }

  charge(terms: readonly RowTerm[], rate: number): void {
    for (const [variable, coefficient] of terms) this.cost[variable] += rate * coefficient;
  }

  /** A linking constraint: it holds the variables together, and stands for no rule of the planner's. */
  link(terms: readonly RowTerm[], lower: number, upper: number): void {
    addRow(this.linking, terms, lower, upper);
  }

  rule(rule: RuleName, name: () => string, terms: readonly RowTerm[], lower: number, upper: number): void {
    const { rows, names } = this.rowsOf(rule);
    addRow(rows, terms, lower, upper);
    names.push(name);
  }

  nameOfRow(rule: RuleName, row: number): string {
    return this.rowsOf(rule).names[row]();
  }

  /** Fills in the integer variables that go with some quantities. */
  complete(values: Float64Array): Float64Array {
    for (const [variable, derive] of this.derivations) values[variable] = derive(values);
    return values;
  }

  finish(): Programme {
    const rules = RULE_NAMES.map((name) => ({ ...this.rowsOf(name).rows.finish(), integer: name === "whole" }));
    const groups = [
      { ...this.linking.finish(), integer: false },
      { ...this.integers.finish(), integer: true },
      ...rules,
    ];
    return { goal: "min", cost: Float64Array.from(this.cost), offset: this.offset, groups };
  }

  private rowsOf(rule: RuleName): RuleRows {
    return getOrAdd(this.rules, rule, () => ({ rows: new RowsBuilder(), names: [] }));
  }
}

/** A variable can come twice, as what arrives at a site and as what it passes on. */
function addRow(rows: RowsBuilder, terms: readonly RowTerm[], lower: number, upper: number): void {
  const coefficients = new Map<number, number>();
  for (const [variable, coefficient] of terms)
    coefficients.set(variable, (coefficients.get(variable) ?? 0) + coefficient);
  for (const [variable, coefficient] of coefficients) if (coefficient === 0) coefficients.delete(variable);
  rows.add([...coefficients.keys()], [...coefficients.values()], lower, upper);
}
