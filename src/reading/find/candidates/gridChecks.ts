// Whether a grid, and the quantities that were found for it, can be one model.
import { heightOf, overlapsAny, widthOf } from "../../../base/address";
import type { CostGrid } from "../../description";
import { SURE, WEIGHT } from "../../evidence";
import { type Choice, type Choices, quantitiesOf } from "../figures/choice";
import { mostlyAgree } from "../figures/claims";
import { isSameStrip } from "../figures/figures";
import { marginsOf } from "../figures/gather";
import { addsUp } from "../figures/gridFigures";
import { Search } from "../recognition";
import { sameSites } from "../tables/companionGrids";
import type { Grid, GridAxis } from "../tables/grid";
import { Kind } from "../view/sheetView";
import { addressOf, countOn, onLine } from "../view/strips";

/** The choices for the rows, and for the columns. */
type ByAxis = readonly [Choice, Choice];

/** A quick test, which spares most cuts the search for quantities. */
export function mayExplainCuts(search: Search, grid: Grid): boolean {
  return grid.axes.every(({ guessed }, index) => {
    const crossing = grid.axes[1 - index];
    const open = guessed.filter((line) => !isLabelsOrEmpty(crossing, line));
    const margins = open.length > 0 ? marginsOf(search, grid, crossing, "costs", []) : [];
    return open.every((line) => margins.some(({ strip }) => strip.line === line));
  });
}

function isLabelsOrEmpty({ labels, edge }: GridAxis, line: number): boolean {
  return Boolean(labels?.strips.some((strip) => strip.line === line)) || countOn(onLine(edge, line), Kind.number) === 0;
}

export function holdsTogether(grid: Grid, { supply, demand }: Choices, sources: CostGrid["sources"]): boolean {
  const byAxis: ByAxis = sources === "rows" ? [supply, demand] : [demand, supply];
  if (byAxis.some((choice, index) => addsUp(grid, index, quantitiesOf(choice)))) return false;
  if (usesOneStripTwice(grid, byAxis)) return false;
  if (!explainsCuts(grid, byAxis) || !hasEnoughEvidence(grid, byAxis)) return false;
  return !grid.view.squeezed || isRegular(grid, byAxis);
}

/** One strip serves both axes only if it names different sites for each. */
function usesOneStripTwice({ axes }: Grid, [down, across]: ByAxis): boolean {
  if (!isSameStrip(down.chosen.figures, across.chosen.figures)) return false;
  return !down.chosen.figures.names || (sameSites(...axes) && !axes[0].labels?.numeric);
}

/** Every line that was cut off on chance must turn out to be labels or quantities. */
function explainsCuts({ axes }: Grid, byAxis: ByAxis): boolean {
  const quantities = byAxis
    .flatMap(({ chosen, copies }) => [chosen, ...copies.filter((copy) => mostlyAgree(copy, chosen))])
    .map(({ figures }) => addressOf(figures.strip));
  return axes.every(({ guessed }, index) => {
    const crossing = axes[1 - index];
    const isQuantities = (line: number): boolean => overlapsAny(addressOf(onLine(crossing.edge, line)), quantities);
    return guessed.every((line) => isQuantities(line) || isLabelsOrEmpty(crossing, line));
  });
}

function hasEnoughEvidence({ axes, body }: Grid, byAxis: ByAxis): boolean {
  const weights = byAxis.map(({ weight }) => weight);
  const weakestClaim = Math.min(...byAxis.map(({ chosen }) => chosen.weight));
  const labelled = axes.filter(({ labels }) => labels).length;
  // Any list is also a table of one row or column, so that reading needs labels and captions.
  const isThin = Math.min(heightOf(body), widthOf(body)) === 1;
  if (isThin && (labelled < 2 || weakestClaim < SURE)) return false;
  if (labelled === 0 && weakestClaim < WEIGHT.fair) return false;
  const standsAlone = byAxis.some(({ chosen }) => chosen.figures.stand === "alone");
  return !standsAlone || Math.max(...weights) >= SURE;
}

/** Squeezing also joins tables that have nothing to do with each other, and those seldom line up this well. */
function isRegular({ axes }: Grid, byAxis: ByAxis): boolean {
  return axes.every(({ labels, sites }, index) => {
    const crossing = axes[1 - index];
    const { strip } = byAxis[index].chosen.figures;
    const hasEvenLabels = labels !== null && (labels.numeric || countOn(labels.strips[0], Kind.number) === 0);
    const hasAllQuantities = countOn(strip, Kind.number) === strip.places.length;
    const isMostlyCosts = (line: number): boolean =>
      2 * countOn(onLine(crossing.edge, line), Kind.number, Kind.mark) >= crossing.sites.length;
    return hasEvenLabels && hasAllQuantities && sites.every(isMostlyCosts);
  });
}
