// The solver works on whole numbers held in doubles, so that values equal as typed are equal.

/** Excel keeps 15 digits; a smaller relative difference is an artefact of binary fractions. */
const TYPING_NOISE = 2e-15;
/** Above this, noise is so near to 1 that any value would pass for a whole number. */
const TRUSTED_DIGITS = 1e14;
const LARGEST_DENOMINATOR = 10_000;

/** `Math.round` is several times slower, and this runs for every lane. */
export function isWhole(value: number): boolean {
  return Math.abs(value - Math.floor(value + 0.5)) <= Math.abs(value) * TYPING_NOISE;
}

/** The factor that makes a value whole: a power of ten, or a denominator as for thirds. 0 if there is none. */
function wholeFactor(value: number): number {
  for (let power = 10; Math.abs(value) * power < TRUSTED_DIGITS; power *= 10) {
    if (isWhole(value * power)) return power;
  }
  for (let denominator = 3; denominator <= LARGEST_DENOMINATOR; denominator++) {
    if (Math.abs(value) * denominator < TRUSTED_DIGITS / 1e4 && isWhole(value * denominator)) return denominator;
  }
  return 0;
}

/** A factor of at most `most` that makes every value up to `ceiling` in size whole, or 0 if there is none. */
export function commonScale(
  lists: readonly ArrayLike<number>[],
  most: number,
  ceiling: number = Number.MAX_VALUE,
): number {
  let scale = 1;
  for (const values of lists) {
    for (let index = 0; index < values.length; index++) {
      const scaled = values[index] * scale;
      if (isWhole(scaled) || scaled === Math.floor(scaled) || Math.abs(values[index]) > ceiling) continue;
      scale *= wholeFactor(scaled);
      if (scale === 0 || scale > most) return 0;
    }
  }
  return scale <= most ? scale : 0;
}

/** The largest power of ten that is at most `value`. Parsed, because `10 ** n` can be off in the last bit. */
export function powerOfTenBelow(value: number): number {
  return Number(`1e${Math.min(300, Math.floor(Math.log10(value)))}`);
}

export interface Magnitudes {
  /** The largest size among finite values. */
  readonly largest: number;
  readonly allWhole: boolean;
}

export function measure(values: Float64Array, ceiling: number = Number.MAX_VALUE): Magnitudes {
  let largest = 0;
  let allWhole = true;
  for (let index = 0; index < values.length; index++) {
    const size = Math.abs(values[index]);
    // NaN for a missing lane. A test that half of all lanes pass would cost more than the rest of the loop.
    const finiteSize = size + 0 * size;
    if (finiteSize > largest && size <= ceiling) largest = size;
    if (size !== Math.floor(size)) allWhole = false;
  }
  return { largest, allWhole };
}

export interface WholeScale {
  readonly scale: number;
  /** The largest size among the scaled values. */
  readonly largest: number;
  /** False when digits have to be rounded away. */
  readonly exact: boolean;
}

/** The factor that makes values whole numbers of at most `limit`, exactly if that can be done. Sizes above `ceiling` have no say. */
export function wholeScale(values: Float64Array, limit: number, ceiling: number = Number.MAX_VALUE): WholeScale {
  return scaleFor(values, measure(values, ceiling), limit, ceiling);
}

function scaleFor(values: Float64Array, { largest, allWhole }: Magnitudes, limit: number, ceiling: number): WholeScale {
  if (allWhole && largest <= limit) return { scale: 1, largest, exact: true };
  const exactScale = commonScale([values], limit / largest, ceiling);
  const scale = exactScale || powerOfTenBelow(limit / largest);
  return { scale, largest: Math.round(largest * scale), exact: exactScale > 0 };
}

export interface WholeNumbers extends WholeScale {
  /** The input itself when that needed no change. */
  readonly values: Float64Array;
}

export function toWholeNumbers(values: Float64Array, limit: number, ceiling: number = Number.MAX_VALUE): WholeNumbers {
  const magnitudes = measure(values, ceiling);
  const scaling = scaleFor(values, magnitudes, limit, ceiling);
  if (magnitudes.allWhole && magnitudes.largest <= limit) return { values, ...scaling };
  const whole = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++) whole[index] = Math.floor(values[index] * scaling.scale + 0.5);
  return { values: whole, ...scaling };
}

/** The shortest decimal within `tolerance` of a value: 50 for 49.999999999. */
export function snap(value: number, tolerance: number): number {
  if (!Number.isFinite(value)) return value;
  if (Math.abs(value) <= tolerance) return 0;
  if (Number.isInteger(value) && tolerance < 1) return value;
  for (let digits = 1; digits < 15; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.abs(short - value) <= tolerance) return short;
  }
  return Number(value.toPrecision(15));
}

export function total(values: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
}

/** −0 would be printed with its sign. Adding 0 turns it into 0, and changes nothing else. */
export function noNegativeZero(value: number): number {
  return value + 0;
}

/** A product or quotient as a person would write it, free of binary noise. */
export function clean(value: number): number {
  return noNegativeZero(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
}

/** A sum as a person would write it, free of binary noise. */
export function cleanSum(terms: ArrayLike<number>): number {
  let sum = 0;
  let lost = 0;
  let size = 0;
  for (let index = 0; index < terms.length; index++) {
    const term = terms[index];
    // Neumaier's compensation keeps the error from growing with the number of terms.
    const next = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
    sum = next;
    size += Math.abs(term);
  }
  return snap(sum + lost, size * 4e-16);
}
