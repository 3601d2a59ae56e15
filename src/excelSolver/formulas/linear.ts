/** What is left of terms that cancel, beside their size, when it is only rounding. */
const CANCELLED = 1e-14;
const ONE: readonly number[] = [1];

/** A constant, and a coefficient for each of some variables. It has at least one, and none twice. */
export class Linear {
  constructor(
    readonly constant: number,
    readonly variables: readonly number[] | Int32Array,
    readonly coefficients: readonly number[] | Float64Array,
  ) {}

  static of(variable: number): Linear {
    return new Linear(0, [variable], ONE);
  }
}

export type Amount = number | Linear;

/** By variable, its place in the sum that is being finished, plus one. All zero between sums. */
let places = new Int32Array(1024);

/** Adds up multiples of amounts. */
export class Sum {
  private constant = 0;
  private readonly variables: number[] = [];
  private readonly coefficients: number[] = [];
  private highest = -1;
  private mayRepeat = false;

  add(amount: Amount, factor: number = 1): this {
    if (typeof amount === "number") this.constant += amount * factor;
    if (typeof amount === "number" || factor === 0) return this;
    this.constant += amount.constant * factor;
    for (let term = 0; term < amount.variables.length; term++) {
      const variable = amount.variables[term];
      if (variable > this.highest) this.highest = variable;
      else this.mayRepeat = true;
      this.variables.push(variable);
      this.coefficients.push(amount.coefficients[term] * factor);
    }
    return this;
  }

  finish(): Amount {
    if (this.mayRepeat) this.mergeRepeats();
    return this.variables.length === 0 ? this.constant : new Linear(this.constant, this.variables, this.coefficients);
  }

  private mergeRepeats(): void {
    const { variables, coefficients } = this;
    if (places.length <= this.highest) places = new Int32Array(2 * this.highest);
    let distinct = 0;
    for (let term = 0; term < variables.length; term++) {
      const place = places[variables[term]] - 1;
      if (place >= 0) {
        const sum = coefficients[place] + coefficients[term];
        coefficients[place] = Math.abs(sum) < CANCELLED * Math.abs(coefficients[term]) ? 0 : sum;
        continue;
      }
      variables[distinct] = variables[term];
      coefficients[distinct] = coefficients[term];
      places[variables[term]] = ++distinct;
    }
    let kept = 0;
    for (let term = 0; term < distinct; term++) {
      places[variables[term]] = 0;
      if (coefficients[term] === 0) continue;
      variables[kept] = variables[term];
      coefficients[kept++] = coefficients[term];
    }
    variables.length = kept;
    coefficients.length = kept;
  }
}

export function constantOf(amount: Amount): number {
  return typeof amount === "number" ? amount : amount.constant;
}

export function times(amount: Amount, factor: number): Amount {
  return typeof amount === "number" ? amount * factor : new Sum().add(amount, factor).finish();
}

export function valueAt(amount: Amount, values: ArrayLike<number>): number {
  if (typeof amount === "number") return amount;
  let sum = amount.constant;
  for (let term = 0; term < amount.variables.length; term++)
    sum += amount.coefficients[term] * values[amount.variables[term]];
  return sum;
}

/** The size of the terms, by which rounding in their sum is judged. */
export function sizeAt(amount: Amount, values: ArrayLike<number>): number {
  if (typeof amount === "number") return Math.abs(amount);
  let size = Math.abs(amount.constant);
  for (let term = 0; term < amount.variables.length; term++)
    size += Math.abs(amount.coefficients[term] * values[amount.variables[term]]);
  return size;
}
