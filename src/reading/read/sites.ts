import type { CellReference } from "../cells/cellReferences";
import { keyOf } from "../cells/cells";
import type { Tier } from "../description";
import { looseKey, respelled } from "../words/names";

/** The sites of a network, numbered as they are met. */
export class Sites {
  readonly names: string[] = [];
  /** By site, the cell where it was first named. */
  readonly references: CellReference[] = [];
  readonly tiers: (Tier | undefined)[] = [];
  private readonly inLists: Map<string, number> = new Map();
  private readonly inGrids: Map<string, number> = new Map();
  private readonly byText: Map<string, number> = new Map();

  /** In a list, names differ unless they are the same but for case. A name that a grid has, at this `end`, is its site. */
  named(name: string, reference: CellReference, end: Tier = "hub"): number {
    const labelled = this.inGrids.size > 0 ? this.inAnyGrid(name, end) : undefined;
    const known = labelled ?? this.byText.get(name);
    if (known !== undefined) return known;
    const site = this.inLists.get(keyOf(name)) ?? this.add(name, reference);
    this.inLists.set(keyOf(name), site);
    this.byText.set(name, site);
    return site;
  }

  /** Grids are typed one by one, and head the same depot "to Lyon" and "from Lyon". */
  labelled(name: string, reference: CellReference, tier: Tier | undefined): number {
    const key = gridKey(name, tier);
    const site = this.inGrids.get(key) ?? this.inLists.get(keyOf(name)) ?? this.add(name, reference, tier);
    this.inGrids.set(key, site);
    return site;
  }

  /** One grid may call the hubs "Lyon DC" and "Metz DC", and the next "Lyon" and "Metz". */
  asHubsAreSpelled(labels: readonly string[]): readonly string[] {
    const hubs = this.names.filter((_, site) => this.tiers[site] === "hub");
    return respelled(labels, hubs) ?? labels;
  }

  /** From now on, a grid that has this label means that site. */
  alsoCall(site: number, label: string): void {
    this.inGrids.set(gridKey(label, undefined), site);
  }

  add(name: string, reference: CellReference, tier?: Tier): number {
    this.references.push(reference);
    this.tiers.push(tier);
    return this.names.push(name) - 1;
  }

  private inAnyGrid(name: string, end: Tier): number | undefined {
    const sites = ([end, "hub", undefined] as const).map((tier) => this.inGrids.get(gridKey(name, tier)));
    return sites.find((site) => site !== undefined);
  }
}

function gridKey(name: string, tier: Tier | undefined): string {
  return `${tier ?? ""}\n${looseKey(name)}`;
}
