import { clean, measure, powerOfTenBelow, toWholeNumbers } from "../../base/decimals";
import { NO_LANE } from "../../model/model";
import type { Amounts } from "../network/amounts";

/** Costs that stand this many powers of ten above the rest are kept apart from them. */
const HUGE_GAP = 3;

/**
 * The balanced table of the textbooks, in whole numbers. Lines are numbered rows first, then columns.
 *
 * So that a missing lane's M, or a cost such as 1e32, does not drown the others in a sum, each cost has two
 * parts, `high` and `low`, which are added separately and compared in that order.
 */
export class Tableau {
  readonly rows: number;
  readonly columns: number;
  /** Row by row, to be minimised. Orders the cells exactly, but only its two parts may be added. */
  readonly cost: Float64Array;
  /** By line, its supply or demand. */
  readonly quantity: Float64Array;
  /** Units of `low` to one of the user's. */
  readonly scale: number;
  /** The largest cost that lies wholly in `low`. */
  readonly largestLow: number;
  private readonly highScale: number;
  /** The `high` part of a missing lane: more than any sum of the others. */
  private readonly missing: number;

  /** `realRows` and `realColumns` leave out the dummy line. `sign` turns the user's costs into these, and back. */
  constructor(
    costs: Float64Array,
    readonly realRows: number,
    readonly realColumns: number,
    amounts: Amounts,
    readonly sign: number,
  ) {
    this.rows = realRows + (amounts.surplus < 0 ? 1 : 0);
    this.columns = realColumns + (amounts.surplus > 0 ? 1 : 0);
    const lines = this.rows + this.columns;
    this.quantity = new Float64Array(lines).fill(Math.abs(amounts.surplus));
    this.quantity.set(amounts.supply);
    this.quantity.set(amounts.demand, this.rows);

    const balanced = this.balance(costs);
    let whole = toWholeNumbers(balanced, 2 ** 51 / lines);
    const ceiling = whole.exact ? Infinity : ceilingOfOrdinary(balanced);
    if (ceiling < Infinity) whole = toWholeNumbers(balanced, 2 ** 51 / lines, ceiling);
    this.cost = whole.values;
    this.scale = whole.scale;
    this.largestLow = whole.largest;
    const largestHigh = ceiling < Infinity ? 2 ** 50 / lines ** 2 : 0;
    this.highScale = ceiling < Infinity ? powerOfTenBelow(largestHigh / measure(this.cost).largest) : 1;
    this.missing = Math.ceil(4 * lines * largestHigh) + 1;
  }

  high(cost: number): number {
    if (Math.abs(cost) <= this.largestLow) return 0;
    return cost === NO_LANE ? this.missing : Math.round(cost * this.highScale) || Math.sign(cost);
  }

  low(cost: number): number {
    return Math.abs(cost) <= this.largestLow ? cost : 0;
  }

  /** Two parts as one number in the user's units; infinite if they hold M. */
  toUserUnits(high: number, low: number): number {
    if (2 * Math.abs(high) > this.missing) return high * Infinity;
    return clean((high / this.highScale + low) / this.scale);
  }

  /** The cell where a row and a column cross, given in either order. */
  cellAt(line: number, other: number): number {
    return line < this.rows ? line * this.columns + other - this.rows : other * this.columns + line - this.rows;
  }

  rowOf(cell: number): number {
    return Math.floor(cell / this.columns);
  }

  /** The column's line number. */
  columnOf(cell: number): number {
    return this.rows + (cell % this.columns);
  }

  private balance(costs: Float64Array): Float64Array {
    const { rows, columns, realRows, realColumns, sign } = this;
    if (sign > 0 && costs.length === rows * columns) return costs;
    const balanced = new Float64Array(rows * columns);
    for (let row = 0; row < realRows; row++) {
      for (let column = 0; column < realColumns; column++) {
        const cost = costs[row * realColumns + column];
        balanced[row * columns + column] = cost === NO_LANE ? cost : sign * cost;
      }
    }
    return balanced;
  }
}

/** The size below which the costs are ordinary: the foot of the widest gap among their powers of ten. */
function ceilingOfOrdinary(costs: Float64Array): number {
  const powers = new Set<number>();
  for (const cost of costs) if (cost !== 0 && cost !== NO_LANE) powers.add(Math.floor(Math.log10(Math.abs(cost))));
  const rising = [...powers].sort((a, b) => a - b);
  let widest = HUGE_GAP;
  let ceiling = Infinity;
  for (let index = 1; index < rising.length; index++) {
    if (rising[index] - rising[index - 1] <= widest) continue;
    widest = rising[index] - rising[index - 1];
    ceiling = 10 ** (rising[index - 1] + 1.5);
  }
  return ceiling;
}
