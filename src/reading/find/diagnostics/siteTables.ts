// Decides what every strip beside a model's sites is for: used, known not to matter, or in doubt.
import { shortName } from "../../../base/address";
import { listNames } from "../../../base/phrases";
import { ATTRIBUTES, isAttribute, isQuantity, type SiteSide } from "../../attributes";
import { type Column, columnOf, type RangeId, SITE_CAPACITY } from "../../description";
import type { Alternative } from "../../findings";
import { productIn } from "../../words/products";
import { asksForOneSource } from "../../words/remarks";
import { costsOf, type Draft, isClaimed, plansOf } from "../candidates/draft";
import type { Choice, Choices } from "../figures/choice";
import { type Claim, furtherMeaningOf } from "../figures/claims";
import { isMerelyAdded } from "../figures/designClaims";
import { type FigureStrip, hasWordFor, isSameStrip, valuesOf } from "../figures/figures";
import { extentOf } from "../tables/grid";
import { Clues } from "../view/clues";
import { Kind } from "../view/sheetView";
import { addressOf, countOn, formulasOn, nameOf, onLine } from "../view/strips";
import { describeSites, type SiteColumn, type SiteParts } from "./describeSites";
import { accountForApart, nextOpening, type SiteTables, type TableParts } from "./figuresApart";
import { findHubFigures, OPENING_TERMS } from "./hubFigures";

interface Context {
  readonly clues: Clues;
  readonly draft: Draft;
  readonly choices: Choices;
  readonly found: SiteTables;
}

export function describeSiteTables(clues: Clues, draft: Draft, choices: Choices): SiteTables {
  const context: Context = { clues, draft, choices, found: { parts: [], doubts: [], notes: [] } };
  const { network } = draft;
  const hubs = network && findHubFigures(clues, { ...draft, choices, network }, context.found.doubts);
  for (const choice of [choices.supply, choices.demand]) describeSide(context, choice, hubs?.limits);
  if (hubs?.limits) describeHubs(context, "throughput", [{ figures: hubs.limits, holds: "throughput" }]);
  const terms = hubs?.terms ?? [];
  for (const siblings of new Set(terms.map(({ figures }) => figures.siblings))) {
    const columns = terms.filter(({ figures }) => figures.siblings === siblings);
    describeHubs(context, nextOpening(context.found), columns);
  }
  return context.found;
}

function describeHubs({ draft, found }: Context, id: RangeId, columns: readonly SiteColumn[]): void {
  const hubs = new Set(draft.network?.hubs);
  const isLeftOut = (site: number): boolean => !hubs.has(site);
  found.parts.push(describeSites({ id, side: "supply", columns, isLeftOut, needsNames: true }));
}

/** The model with another copy of a side's quantities. */
export function withCopy(clues: Clues, draft: Draft, choice: Choice, copy: Claim): Alternative[] {
  const { side, home } = choice;
  if (!draft.choices) return [];
  const choices = { ...draft.choices, [side]: { ...choice, chosen: copy, copies: [choice.chosen] } };
  const title = `Use ${nameOf(copy.figures.strip, home)} as the ${side}`;
  const { parts } = describeSiteTables(clues, draft, choices);
  return parts.filter(({ tables }) => tables[0].range === side).map((part) => ({ title, ...part }));
}

function describeSide(context: Context, choice: Choice, hubLimits: FigureStrip | undefined): void {
  const { draft, choices, found } = context;
  const { side, chosen, required } = choice;
  const { columns, apart } = sortFigures(context, choice, hubLimits);

  // One unsigned strip can list sources, hubs and destinations. Each table then takes only its own.
  const own = new Set(required);
  const servesBoth = isSameStrip(choices.supply.chosen.figures, choices.demand.chosen.figures);
  const limitsHubs = hubLimits !== undefined && isSameStrip(chosen.figures, hubLimits);
  const takesOnlyItsOwn = !draft.network || limitsHubs || (servesBoth && !ATTRIBUTES[chosen.holds].positive);
  const balances = accountForResults(context, choice);
  const isInOrder = chosen.figures.sites.every((site, index) => site === index);
  const table: TableParts = {
    side,
    isLeftOut: (site) => balances.has(site) || (takesOnlyItsOwn && site >= 0 && !own.has(site)),
    alongside: alongsideOf(draft, side),
    needsNames: draft.network !== undefined || !isInOrder,
  };
  found.parts.push(describeSites({ ...table, id: side, columns: [...columns, ...productsOnLanes(context, choice)] }));
  if (chosen.products) {
    const names = listNames(chosen.products.map(({ heading }) => productIn(heading)));
    found.notes.push({
      address: addressOf(chosen.figures.strip),
      message: `The ${side} was read by product: ${names}.`,
    });
  }
  if (takesOnlyItsOwn && side === "supply") describeHubColumns(context, columns);
  const taken = describeCapacities(context, choice, table);
  for (const column of apart) if (!taken.includes(column.figures)) accountForApart(found, choice, table, column);
}

/** A supply that leaves the hubs out also leaves out what it says of opening them, so that takes a table of its own. */
function describeHubColumns(context: Context, columns: readonly SiteColumn[]): void {
  const hubs = context.draft.network?.hubs ?? [];
  const terms = columns.filter(({ figures, holds }) => {
    const values = valuesOf(figures);
    return OPENING_TERMS.includes(holds) && hubs.some((hub) => values.has(hub));
  });
  if (terms.length > 0) describeHubs(context, nextOpening(context.found), terms);
}

/** The capacities of sources whose stock is given by product, with what stands beside them. */
function describeCapacities(context: Context, choice: Choice, table: TableParts): readonly FigureStrip[] {
  if (!choice.capacities) return [];
  const { siblings } = choice.capacities.figures;
  const { columns } = sortFigures(
    context,
    { ...choice, chosen: choice.capacities, copies: [choice.chosen], figures: siblings },
    undefined,
  );
  const isLeftOut = (site: number): boolean => site >= 0 && !choice.required.includes(site);
  context.found.parts.push(describeSites({ ...table, id: SITE_CAPACITY, columns, isLeftOut, needsNames: true }));
  return siblings;
}

/** Quantities that stand in a list of lanes are those of each row's product. */
function productsOnLanes({ draft, found }: Context, { side, chosen: { figures } }: Choice): SiteColumn[] {
  const [leg] = draft.legs;
  if (figures.stand !== "lanes" || leg.kind !== "list") return [];
  const at = columnOf(leg.list, "product");
  if (at === undefined) return [];
  const message = `${nameOf(figures.strip)} was taken as the ${side} of each row's product, not of all products together.`;
  found.notes.push({ address: addressOf(figures.strip), message });
  const strip = onLine(figures.strip, leg.view.columnFor(leg.range.left) + at);
  return [{ figures: { ...figures, strip, heading: ATTRIBUTES.product.title }, holds: "product" }];
}

/** A hub's figure that is computed from the plan is its balance, and no quantity. Gives those hubs, and doubts any other site's. */
function accountForResults({ clues, draft, found }: Context, { side, chosen }: Choice): Set<number> {
  const { strip, sites } = chosen.figures;
  const plans = draft.legs.flatMap(plansOf);
  const hubs = new Set(draft.network?.hubs);
  const balances = new Set<number>();
  for (const [index, formula] of formulasOn(strip).entries()) {
    const address = addressOf({ ...strip, places: [strip.places[index]] });
    if (formula === "" || !clues.dependsOn(address, plans)) continue;
    if (hubs.has(sites[index])) {
      balances.add(sites[index]);
      continue;
    }
    const message = `${shortName(address)} is computed from the plan, but was taken as a fixed ${side}. Check that.`;
    found.doubts.push({ kind: "reading", cause: "computedQuantity", subject: side, address, message });
    break;
  }
  return balances;
}

/** The strips that matter: the `columns` of the quantities' own table, and those that stand `apart`. */
function sortFigures(
  context: Context,
  choice: Choice,
  hubLimits: FigureStrip | undefined,
): { columns: SiteColumn[]; apart: SiteColumn[] } {
  const main = choice.chosen.figures;
  const { products = [main], holds: quantity } = choice.chosen;
  const columns = products.map((figures): SiteColumn => ({ figures, holds: quantity }));
  const apart: SiteColumn[] = [];
  const hasOne = (among: readonly SiteColumn[], holds: Column["holds"]): boolean =>
    holds !== "unknown" && among.some((column) => column.holds === holds);
  for (const figures of choice.figures.filter((each) => each !== main)) {
    const holds = meaningBeside(context, figures, choice);
    const limitsHubs = hubLimits !== undefined && isSameStrip(figures, hubLimits);
    if (holds === "nothing" || (limitsHubs && holds !== "throughput")) continue;
    const isTaken = hasOne([...columns, ...apart], holds);
    if (main.siblings.includes(figures)) columns.push({ figures, holds: isTaken ? "unknown" : holds });
    else if (isTaken || main.siblings.some((sibling) => isSameStrip(sibling, figures))) continue;
    else if (holds !== "unknown" || figures.stand === "costs") apart.push({ figures, holds });
  }
  return { columns, apart: apart.filter(({ holds }) => !hasOne(columns, holds)) };
}

/** What a strip holds, given that it is not the side's quantity. */
function meaningBeside({ clues, draft }: Context, figures: FigureStrip, choice: Choice): Column["holds"] {
  if (figures.stand === "lanes") return "nothing";
  const address = addressOf(figures.strip);
  const holds = furtherMeaningOf(figures, choice.side);
  if (holds === "latitude" || holds === "longitude") return "nothing";
  const isSibling = choice.chosen.figures.siblings.includes(figures);
  const isOwnMinimum = holds === "minimum" && isSibling;
  if (isClaimed(draft, figures) && !isOwnMinimum) return "nothing";

  const costs = draft.legs.map(costsOf);
  const isInCosts = costs.some((range) => clues.dependsOn(range, [address]));
  const plans = draft.legs.flatMap(plansOf);
  const isResult = clues.dependsOn(address, plans);
  const isTerm = isSibling && choice.side === "supply" && OPENING_TERMS.includes(holds);
  const hubs = isTerm ? (draft.network?.hubs ?? []) : [];
  const sites = [...choice.required, ...hubs];
  // Numbers that pass for the names of sites are mostly chance, and the words beside them are labels.
  const isSurelyOfSites = isSibling || (figures.names !== undefined && countOn(figures.names.strip, Kind.number) === 0);
  const hasSlip = isSurelyOfSites && isAttribute(holds) && hasWordFor(figures, sites);
  if (isInCosts || isResult || !(hasSlip || speaksOf(sites, figures, holds))) return "nothing";

  const totals = clues.totalsUsing(address);
  const isAnotherModels = totals.length > 0 && plans.length > 0 && !totals.some((cell) => clues.dependsOn(cell, plans));
  if (holds === "unitCost" && isAnotherModels && figures.stand === "list" && !isSibling) return "nothing";
  if (holds === "fixedCost" && isMerelyAdded(clues, figures)) return "unknown";
  return isQuantity(holds) ? "unknown" : holds;
}

/** In a list of all sites, a column may have figures for the other side's alone. */
function speaksOf(required: readonly number[], figures: FigureStrip, holds: Column["holds"]): boolean {
  if (required.length === 0 || holds === "throughput") return true;
  if ((isAttribute(holds) && ATTRIBUTES[holds].type === "text") || asksForOneSource(figures.heading)) return true;
  const values = valuesOf(figures);
  return required.some((site) => values.get(site));
}

function alongsideOf({ legs: [leg] }: Draft, side: SiteSide): SiteParts["alongside"] {
  if (leg.kind === "list") {
    const { view, costs, range } = leg;
    const places = [view.rowFor(costs.top), view.rowFor(costs.bottom)];
    return { range, packed: false, edge: { view, vertical: true, line: view.columnFor(costs.left), places } };
  }
  const [down, across] = leg.grid.axes;
  const areRows = (side === "supply") === (leg.sources === "rows");
  const { edge, costLine } = areRows ? down : across;
  return { range: extentOf(leg.grid), edge, packed: costLine !== undefined };
}
