import { type Address, formatAddress } from "../../../base/address";
import type { Finding } from "../../../model/outcome";
import type { Area, Inputs } from "../../../reading/cells/cells";
import { findCoordinateTables, type Homes, locate, type Position } from "../../../reading/coordinates";
import type { Shown } from "../SiteLanes";
import { type PicturedSite, type Role, ROLES } from "../sites";

export interface MappedSites {
  readonly positions: ReadonlyMap<PicturedSite, Position>;
  /** The tables that they come from. */
  readonly sources: readonly Address[];
  readonly problems: readonly Finding[];
}

/** Gives each site the coordinates that the workbook has for it. A model of Solver's has no `inputs`. */
export function placeSites(sheets: readonly Area[], sites: readonly PicturedSite[], inputs: Inputs = {}): MappedSites {
  const tables = findCoordinateTables(sheets, [...new Set(sites.map(({ name }) => name))]);
  const supply = inputs.supply?.address;
  const demand = inputs.demand?.address;
  const homes: Record<Role, Homes> = {
    source: { own: supply, other: demand },
    hub: { own: supply },
    destination: { own: demand, other: supply },
  };
  const positions = new Map<PicturedSite, Position>();
  const sources = new Map<string, Address>();
  const problems = new Set<Finding>();
  for (const role of ROLES) {
    const members = sites.filter((site) => site.role === role);
    const names = members.map(({ name }) => name);
    const found = locate(tables, names, homes[role]);
    found.positions.forEach((position, at) => position && positions.set(members[at], position));
    for (const address of found.sources) sources.set(formatAddress(address), address);
    for (const problem of found.problems) problems.add(problem);
  }
  return { positions, sources: [...sources.values()], problems: [...problems] };
}

/** The whole plan or, where some sites are chosen, those and the other ends of the lanes. */
export function sitesToShow({ sites, chosen, lanes }: Shown): readonly PicturedSite[] {
  const ends = lanes.flatMap(({ from, to }) => [sites[from], sites[to]]);
  return chosen.length > 0 ? [...new Set([...chosen, ...ends])] : sites;
}
