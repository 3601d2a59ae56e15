import { commonScale } from "../../base/decimals";
import type { DepotProblem } from "./problem";
import type { Watch } from "./watch";

/** A finer grain would close no gap. */
const FINEST_SCALE = 1e6;

/**
 * A step of which the least total of any choice of depots is a multiple, or 0. With it a bound need only come
 * within one step of a plan, which is what ends a search among many equal plans.
 */
export function grainOfTotals({ cost, capacity, demand, fixedCost }: DepotProblem, watch: Watch): number {
  const rows = Array.from(capacity, (_, depot) => cost.subarray(depot * demand.length, (depot + 1) * demand.length));
  const transport = stepOf(rows, watch) * stepOf([capacity, demand], watch);
  return stepOf([Float64Array.of(transport), fixedCost], watch) || 0;
}

/** The greatest number of which all finite values are multiples. 0 if they are all 0, and NaN if there is none. */
function stepOf(lists: readonly Float64Array[], watch: Watch): number {
  let scale = 1;
  let divisor = 0;
  for (const values of lists) {
    watch.check();
    const own = values.includes(NaN) ? 0 : commonScale([values], FINEST_SCALE);
    const factor = own / greatestDivisor(own, scale);
    scale *= factor;
    divisor *= factor;
    if (scale === 0 || scale > FINEST_SCALE) return NaN;
    for (let index = 0; index < values.length && divisor !== 1; index++) {
      const whole = Math.round(Math.abs(values[index]) * scale);
      if (whole === Infinity) continue;
      // A vast value is whole, but its digits cannot be trusted.
      divisor = Number.isSafeInteger(whole) ? greatestDivisor(whole, divisor) : 1;
    }
  }
  return divisor / scale;
}

function greatestDivisor(first: number, second: number): number {
  return second === 0 ? first : greatestDivisor(second, first % second);
}
