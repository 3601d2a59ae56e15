// Accounts for a figure of the sources that stands apart from their supply: it is used, or in doubt.
import { shorten } from "../../../base/phrases";
import type { Finding } from "../../../model/outcome";
import { ATTRIBUTES, isAttribute } from "../../attributes";
import { textOf } from "../../cells/cells";
import { OPENING, type RangeId, rangeOfLeg, roleOf } from "../../description";
import type { Doubt } from "../../findings";
import { clarityOf, meaningOf, mentions } from "../../words/heading";
import type { Choice } from "../figures/choice";
import { furtherMeaningOf } from "../figures/claims";
import { type FigureStrip, valuesOf } from "../figures/figures";
import { addressOf, cellsOn, nameOf } from "../view/strips";
import type { DescribedRanges } from "./describeLegs";
import { describeSites, type SiteColumn, type SiteParts } from "./describeSites";
import { decidesStatus, OPENING_TERMS } from "./hubFigures";

export interface SiteTables {
  readonly parts: DescribedRanges[];
  readonly doubts: Doubt[];
  readonly notes: Finding[];
}

export type TableParts = Omit<SiteParts, "id" | "columns">;

export function nextOpening({ parts }: SiteTables): RangeId {
  return rangeOfLeg(OPENING, parts.filter(({ tables }) => roleOf(tables[0].range) === OPENING).length);
}

/** Plain unit costs, fixed costs and statuses are used. Anything else that is near raises a doubt. */
export function accountForApart(found: SiteTables, choice: Choice, table: TableParts, column: SiteColumn): void {
  const { figures, holds } = column;
  const { strip, siblings } = figures;
  const address = addressOf(strip);
  const name = nameOf(strip, choice.home);
  const isNear = [choice.home, choice.chosen.figures.strip.view].includes(strip.view) || siblings.length === 1;
  const isLeftOut = (site: number): boolean => !choice.required.includes(site);
  if (choice.side === "supply" && isOpeningTerm(column, choice, isNear)) {
    const id = nextOpening(found);
    found.parts.push(describeSites({ ...table, id, columns: [column], isLeftOut, alongside: undefined }));
    const what = holds === "status" ? "status" : "fixed cost, paid only if it is open";
    const whose = choice.required.every((site) => figures.sites.includes(site))
      ? "each source's"
      : "each listed source's";
    found.notes.push({ address, message: `${name} was taken as ${whose} ${what}.` });
    return;
  }
  if (holds === "unitCost" && isNear && isOnlyUnitCost(figures, choice)) {
    found.parts.push(describeSites({ ...table, id: holds, columns: [column], isLeftOut, alongside: undefined }));
    const message = `${name} was taken as each source's own cost for a unit, on top of the lane's.`;
    found.notes.push({ address, message });
    return;
  }
  if (holds === "throughput" || holds === "product" || (!isNear && !OPENING_TERMS.includes(holds))) return;
  const what = isAttribute(holds)
    ? `seems to hold a ${ATTRIBUTES[holds].title.toLowerCase()} for each site`
    : "stands beside the costs";
  const stray = figures.names ? cellsOn(figures.names.strip)[figures.sites.indexOf(-1)] : undefined;
  const mend = stray
    ? `It names "${shorten(textOf(stray))}", which the costs do not. Check that name.`
    : "Check whether it matters.";
  found.doubts.push({
    kind: "unused",
    cause: "unusedFigures",
    address,
    message: `${name} ${what}, and is not used. ${mend}`,
  });
}

/** Whether it is the one plain fixed cost or status of some of the sources, or of all. Others may stand beside it. */
function isOpeningTerm({ figures, holds }: SiteColumn, choice: Choice, isNear: boolean): boolean {
  const kinds = figures.siblings.map((each) => furtherMeaningOf(each, "supply"));
  const isOwnList = kinds.every((kind) => kind === "nothing" || OPENING_TERMS.includes(kind));
  if (!(isNear || isOwnList) || kinds.filter((kind) => kind === holds).length > 1) return false;
  const isByName = figures.names !== undefined && !figures.sites.includes(-1);
  if (holds === "status") return isByName && decidesStatus(figures);
  const isPlain = isByName && clarityOf(figures.heading, "fixedCost", "supply") === "plain";
  return holds === "fixedCost" && (isPlain || isPlainForAll(figures, choice));
}

function isOnlyUnitCost(figures: FigureStrip, choice: Choice): boolean {
  const hasRival = figures.siblings.some(
    (each) => each !== figures && mentions(each.heading, "cost") && !mentions(each.heading, "fixedCost"),
  );
  return !hasRival && isPlainForAll(figures, choice);
}

/** Whether it is plainly headed, and has a figure for just these sources. */
function isPlainForAll(figures: FigureStrip, { side, required }: Choice): boolean {
  const values = valuesOf(figures);
  const coversAll = required.every((site) => values.has(site)) && !figures.sites.includes(-1);
  return coversAll && meaningOf(figures.heading, side)?.clarity === "plain";
}
