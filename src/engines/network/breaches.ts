import { cleanSum } from "../../base/decimals";
import { formatNumber } from "../../base/phrases";

/** Solver leaves values such as 50.0000036: its default precision is a millionth. */
const SOLVER_NOISE = 1e-6;

interface NamedFigure {
  readonly value: number;
  readonly name: string;
}

export interface Range {
  readonly least: NamedFigure;
  readonly most: NamedFigure;
}

/** Collects the limits that a plan breaks by more than noise. */
export class Breaches {
  readonly sentences: string[] = [];

  constructor(readonly leastNoise: number) {}

  noiseAt(size: number): number {
    return Math.max(this.leastNoise, SOLVER_NOISE * Math.abs(size));
  }

  check(subject: string, actual: number, { least, most }: Partial<Range>): void {
    if (least && actual < least.value - this.noiseAt(least.value)) this.report(subject, actual, "short of", least);
    else if (most && actual > most.value + this.noiseAt(most.value)) this.report(subject, actual, "over", most);
  }

  private report(subject: string, actual: number, side: string, { value, name }: NamedFigure): void {
    const gap = formatNumber(Math.abs(cleanSum([actual, -value])));
    this.sentences.push(
      `${subject} ${formatNumber(actual)}, which is ${gap} ${side} its ${name} of ${formatNumber(value)}.`,
    );
  }
}
