import type { Method } from "../model/methods";
import type { Totals } from "../model/plan";
import type { SearchProgress } from "../model/programme";
import type { Duals, Status } from "../model/solution";

/** What sources and destinations have in common. */
interface Site {
  readonly name?: string;
  /** Left out, the figures are for all products together. In a network, a site may have an entry for each product. */
  readonly product?: string | number | null;
  /** In degrees. They do not change the plan. */
  readonly latitude?: number | null;
  readonly longitude?: number | null;
}

export interface Source extends Site {
  /** The most that it can ship, unless the option `ship` says otherwise. */
  readonly quantity: number;
  /** Charged for each unit that it ships. */
  readonly unitCost?: number | null;
  /** The least that it must ship. */
  readonly minimum?: number | null;
  /** Paid once if it is open. */
  readonly fixedCost?: number | null;
  /** It ships nothing, or at least this. */
  readonly minimumIfUsed?: number | null;
  /** "open" or "closed". Anything else leaves the choice to the search. */
  readonly status?: string | null;
}

export interface Destination extends Site {
  /** What it asks for. */
  readonly quantity: number;
  /** The least that it must receive, even in a shortage. */
  readonly minimum?: number | null;
  /** Charged for each unit of its demand that goes unmet. */
  readonly penalty?: number | null;
}

/** One number for all lanes, or a grid shaped like the costs, where null is no limit. */
export type LaneLimits = number | readonly (readonly (number | null)[])[] | null;

export interface Problem {
  /** A row for each source and a column for each destination. Null is no lane. */
  readonly costs: readonly (readonly (number | null)[])[];
  readonly supply: readonly (number | Source)[];
  readonly demand: readonly (number | Destination)[];
  readonly capacity?: LaneLimits;
  readonly minimum?: LaneLimits;
  readonly fixedCost?: LaneLimits;
  readonly minimumIfUsed?: LaneLimits;
  readonly truckSize?: LaneLimits;
  readonly truckCost?: LaneLimits;
  readonly limits?: readonly LaneLimit[] | null;
}

/** Bounds the total on all lanes that match its names. */
export interface LaneLimit {
  readonly from?: string | number | null;
  readonly to?: string | number | null;
  readonly product?: string | number | null;
  readonly group?: string | number | null;
  readonly minimum?: number | null;
  readonly maximum?: number | null;
}

export interface Lane {
  readonly from: string | number;
  readonly to: string | number;
  /** Null closes the lane. */
  readonly cost: number | null;
  readonly capacity?: number | null;
  readonly minimum?: number | null;
  /** Paid once if it carries anything. */
  readonly fixedCost?: number | null;
  /** It carries nothing, or at least this. */
  readonly minimumIfUsed?: number | null;
  /** `truckCost` is paid for each truck begun, on top of the unit cost. */
  readonly truckSize?: number | null;
  readonly truckCost?: number | null;
  /** Left out, it carries all products, which share its capacity, its fixed cost and its trucks. */
  readonly product?: string | number | null;
  /** A name for limits to refer to. */
  readonly group?: string | number | null;
}

/** A source or destination of a network. A hub needs an entry, of quantity 0, only to carry a limit. */
export type NetworkSite<Role> = Omit<Role, "name"> & {
  readonly name: string | number;
  /** The most that lanes may bring into the site. */
  readonly throughput?: number | null;
};

export interface NetworkProblem {
  readonly lanes: readonly Lane[];
  readonly supply: readonly NetworkSite<Source>[];
  readonly demand: readonly NetworkSite<Destination>[];
  readonly limits?: readonly LaneLimit[] | null;
}

export interface NamedShipment {
  readonly from: string;
  readonly to: string;
  readonly quantity: number;
  readonly unitCost: number;
  readonly cost: number;
  /** Only where there are several. */
  readonly product?: string;
}

export interface Result extends Totals {
  /** The lanes in use. */
  readonly shipments: NamedShipment[];
  /** One for each entry of `supply`; never negative. */
  readonly unusedSupply: number[];
  /** One for each entry of `demand`; never negative. */
  readonly unmetDemand: number[];
  /** "optimal" with proof, "starting" for the plan of a starting method, and "feasible" for a search's best that is not proven. */
  readonly status: Status;
  readonly method: Method;
  /** True only with proof. A starting plan has none, even when it happens to be the best. */
  readonly provenOptimal: boolean;
  readonly duals: Duals | null;
  /** Whether a starting method ran into a missing lane, and pivots had to free it. */
  readonly repaired: boolean;
}

export interface GridResult extends Result {
  /** Shaped like the costs. */
  readonly allocation: number[][];
}

export interface NetworkResult extends Result {
  /** One for each lane. */
  readonly flows: number[];
}

/** What `solveAsync` adds to a result. */
export interface SearchResult {
  /** No plan has a better total. Null for a starting plan. */
  readonly bound: number | null;
  /** The distance from the total to the bound, as a share of the total. */
  readonly gap: number | null;
  /** Of sites and lanes. The total includes it, and `truckCost`. */
  readonly fixedCost: number;
  readonly truckCost: number;
  /** The sources and hubs that are open. */
  readonly open: string[];
}

export interface SearchControl {
  /** Stops the search. The result is then the best plan so far, or with none yet the signal's reason is thrown. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: SearchProgress) => void;
}

/** A grid shaped like the costs, or a quantity for each lane. */
export type Quantities = Problem["costs"] | readonly number[];

/** A plan of your own. Where a lane can carry several products, it gives quantities for each product by name. */
export type OwnPlan = Quantities | Readonly<Record<string, Quantities>>;

export interface CheckResult {
  /** Each limit that the plan breaks, as a sentence. */
  readonly breaches: readonly string[];
  readonly totalCost: number;
  /** The best total that was found. NaN if the problem needs HiGHS and there is no thread for it, as in a browser. */
  readonly optimalCost: number;
  /** Set for a problem that needs a search: whether it proved that no plan beats `optimalCost`. */
  readonly provenOptimal?: boolean;
  /** What the optimum would save, or add to a profit. Can be negative only for a plan that breaks limits. */
  readonly saving: number;
}
