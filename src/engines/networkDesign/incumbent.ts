// The best plan so far, and the bound. Every plan passes through here, and is checked against the model.
import {
  checkCandidate,
  type CheckedPlan,
  checkSearchedPlan,
  type Loads,
  type SearchClaims,
} from "../../model/check/check";
import type { Model } from "../../model/model";
import { goalSign, type Options } from "../../model/options";
import type { SearchProgress } from "../../model/programme";
import type { Solution } from "../../model/solution";
import { PROGRESS_EVERY_MS } from "../programme/solveProgramme";
import { isNoWorse, ROUGH_SHARE } from "../tolerances";

export interface DesignProgress extends SearchProgress {
  /** Set when the best plan is new. */
  readonly plan?: Solution;
}

export class BestSoFar {
  /** As a total to be minimised. */
  bound = -Infinity;
  shortfall = 0;
  private checked: CheckedPlan | undefined;
  private readonly start = performance.now();
  private reportedAt = -Infinity;

  constructor(
    private readonly model: Model,
    private readonly options: Options,
    private readonly onProgress?: (progress: DesignProgress) => void,
  ) {}

  /** As a total to be minimised. */
  get total(): number {
    return this.checked ? this.totalOf(this.checked) : Infinity;
  }

  get isWatched(): boolean {
    return this.onProgress !== undefined;
  }

  get loads(): Loads | undefined {
    return this.checked?.loads;
  }

  /** For a heuristic's plan, which is kept if it is sound and better. Gives whether it is sound. */
  offer(loads: Loads): boolean {
    const checked = checkCandidate(this.model, this.options, loads, this.shortfall);
    const isSound = checked.breaches.length === 0;
    if (isSound && this.totalOf(checked) < this.total) this.keep(checked);
    return isSound;
  }

  /** For an engine's own plan, which must be sound. It wins a tie, so that watching a search cannot change its end. */
  insist(loads: Loads, claims: Omit<SearchClaims, "shortfall">): void {
    const checked = checkSearchedPlan(this.model, this.options, loads, { ...claims, shortfall: this.shortfall });
    const total = this.totalOf(checked);
    if (total <= this.total + ROUGH_SHARE * Math.abs(total)) this.keep(checked);
  }

  raiseBound(bound: number): void {
    if (bound > this.bound) this.bound = bound;
    this.report(false);
  }

  solution(isProven: boolean): Solution | undefined {
    if (!this.checked) return undefined;
    const { plan, charges } = this.checked;
    const isOptimal = isProven || isNoWorse(this.total, this.bound);
    const bound = isOptimal ? plan.totalCost : goalSign(this.options) * this.bound;
    const status = isOptimal ? "optimal" : "feasible";
    return {
      ...plan,
      status,
      method: "optimal",
      duals: null,
      repaired: false,
      shortfall: this.shortfall,
      design: { ...charges, bound },
    };
  }

  private totalOf({ plan }: CheckedPlan): number {
    return goalSign(this.options) * plan.totalCost;
  }

  private keep(checked: CheckedPlan): void {
    this.checked = checked;
    this.report(true);
  }

  private report(isNew: boolean): void {
    const now = performance.now();
    if (!this.onProgress || (!isNew && now - this.reportedAt < PROGRESS_EVERY_MS)) return;
    const shown = (total: number): number | null => (Number.isFinite(total) ? goalSign(this.options) * total : null);
    const plan = isNew ? this.solution(false) : undefined;
    this.onProgress({
      best: shown(this.total),
      bound: shown(Math.min(this.bound, this.total)),
      seconds: (now - this.start) / 1000,
      plan,
    });
    this.reportedAt = now;
  }
}
