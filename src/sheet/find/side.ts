// Chooses the supply or the demand among the strips that could be it.
import { formatNumber } from "../../solver/phrases";
import { type Address, rectAt, shortName, union } from "../address";
import type { Finding } from "../read/reader";
import { type Quantities, WEIGHT } from "./quantities";
import { labelKey } from "./sheetView";
import { cellOn, cellsOn, nearlyEqual, placeOn, rectOf, roughValue, type Strip, sumOf } from "./strips";

/** The candidates for one side of a model. */
export class Side {
  /** The strips with a good claim, best first. More than one are copies, which should agree. */
  readonly copies: readonly Quantities[];

  /** `keys` are the sites' labels in the costs, if they have any. */
  constructor(
    readonly candidates: readonly Quantities[],
    readonly keys: readonly string[] | null,
  ) {
    const seen = new Set<string>();
    const plain = candidates
      .filter(({ extra }) => !extra)
      .sort((a, b) => b.weight - a.weight)
      .filter((each) => !seen.has(nameOf(each.strip)) && seen.add(nameOf(each.strip)));
    this.copies = plain.filter(({ weight }) => weight >= Math.min(WEIGHT.sure, plain[0].weight - 1));
  }

  get weight(): number {
    return this.copies[0]?.weight ?? -Infinity;
  }

  get leaning(): number {
    return this.copies.reduce((sum, { leaning }) => sum + leaning, 0);
  }

  /** A strip's quantities in the order of the costs' labels. */
  valuesOf({ strip, labels }: Quantities): number[] {
    const values = cellsOn(strip).map(roughValue);
    const order = labels && cellsOn(labels).map(labelKey);
    if (!order || !this.keys) return values;
    const byKey = new Map(order.map((key, index) => [key, values[index]]));
    return this.keys.map((key) => byKey.get(key) ?? NaN);
  }

  /** Among copies that disagree, the one that balances the other side is likelier current, and then the one by the costs. */
  choose(other: Side): Quantities {
    const totals = other.copies.map(({ strip }) => sumOf(cellsOn(strip)));
    const merit = ({ strip, place, weight }: Quantities): number =>
      (totals.some((total) => nearlyEqual(total, sumOf(cellsOn(strip)))) ? 100 : 0) +
      (place === "costs" ? 2 : 0) +
      Math.min(weight, WEIGHT.caption);
    return this.copies.reduce((best, each) => (merit(each) > merit(best) ? each : best));
  }

  /** The ranges that would hand the chosen strip to the reader, the most telling first. */
  rangesFor(chosen: Quantities, needsNames: boolean = false): Address[] {
    const { strip, labels, siblings } = chosen;
    const extras = siblings.filter(({ extra }) => extra);
    const parts = [strip, ...extras.map((each) => each.strip), ...(labels && this.keys ? [labels] : [])];
    const lines = parts.map(({ line }) => line);
    const plainPair = extras.length === 0 && Math.max(...lines) - Math.min(...lines) <= 1;
    const table = parts.map(rectOf).reduce(union, plainPair ? rectOf(strip) : rectAt(...placeOn(strip, -1)));
    const inOrder = !labels || !this.keys || (!needsNames && cellsOn(labels).map(labelKey).join() === this.keys.join());
    const alone = inOrder && extras.length === 0 ? [rectOf(strip)] : [];
    return (plainPair ? [table, ...alone] : [...alone, table]).map((rect) => strip.view.toAddress(rect));
  }

  warnings(chosen: Quantities, role: string): Finding[] {
    const address = addressOf(chosen.strip);
    const warnings: Finding[] = [];
    if (chosen.weight < WEIGHT.sure && this.weight < WEIGHT.sure) {
      warnings.push({
        address,
        message: `No caption marks ${nameOf(chosen.strip)} as the ${role}: it was chosen by where it stands. Check it.`,
      });
    }
    const values = this.valuesOf(chosen);
    for (const copy of this.copies) {
      const others = this.valuesOf(copy);
      const index = values.findIndex(
        (value, at) => !nearlyEqual(value, others[at]) && !Number.isNaN(value + others[at]),
      );
      if (index < 0) continue;
      const [mine, theirs] = [chosen, copy].map(
        (each) => `${this.cellName(each, index)} is ${formatNumber(this.valuesOf(each)[index])}`,
      );
      warnings.push({
        address: addressOf(copy.strip),
        message: `There are two copies of the ${role}, and they disagree: ${mine}, but ${theirs}. ${nameOf(chosen.strip)} was used, not ${nameOf(copy.strip)}. Check which is right.`,
      });
    }
    for (const { strip, extra } of this.candidates) {
      if (extra && extra !== "cost" && !chosen.siblings.some((each) => nameOf(each.strip) === nameOf(strip))) {
        warnings.push({
          address: addressOf(strip),
          message: `${nameOf(strip)} seems to hold a ${extra === "fixed" ? "fixed cost" : extra} for each site, and is not used. A minimum, penalty or throughput counts when it stands beside the ${role}.`,
        });
      }
    }
    return warnings;
  }

  private cellName({ strip, labels }: Quantities, site: number): string {
    const index =
      labels && this.keys
        ? cellsOn(labels).findIndex((_, at) => labelKey(cellOn(labels, at)) === this.keys![site])
        : site;
    return nameOf({ ...strip, first: strip.first + index, length: 1 });
  }
}

export function addressOf(strip: Strip): Address {
  return strip.view.toAddress(rectOf(strip));
}

export function nameOf(strip: Strip): string {
  return shortName(addressOf(strip));
}
