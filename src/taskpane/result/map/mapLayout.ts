// Where a map's marks, lines and labels go.
import { geoInterpolate, geoPath } from "d3-geo";
import type { Shipment } from "../../../model/plan";
import type { Position } from "../../../reading/coordinates";
import type { Shown } from "../SiteLanes";
import { type Box, widthOfLabel } from "../picture";
import { busiest, loadOf, type PicturedSite } from "../sites";
import { sitesToShow } from "./placeSites";
import { type Viewport, viewportFor, WIDTH } from "./projection";

const MOST_SITES_DRAWN = 2_000;
const MOST_LANES_DRAWN = 3_000;
const MOST_LABELS = 24;
/** With more, lines and marks are finer. */
const MOST_SITES_DRAWN_LARGE = 40;
/** A lane bows, so these shares of its way must be in view too. */
const WAYPOINTS = [0.25, 0.5, 0.75];
export const FONT_SIZE = 10;
const LINE_HEIGHT = 11;

interface Mark {
  readonly site: PicturedSite;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

interface MapLine {
  readonly lane: Shipment;
  readonly path: string;
  readonly width: number;
}

interface MapLabel extends Box {
  readonly site: PicturedSite;
}

interface MapLayout {
  readonly viewport: Viewport;
  /** Those that matter most come last, and so lie on top. */
  readonly marks: readonly Mark[];
  readonly lines: readonly MapLine[];
  readonly labels: readonly MapLabel[];
  /** Whether sites or lanes were left out for their number. */
  readonly isThinned: boolean;
}

/** Null if no site to show has a place. */
export function layOutMap(shown: Shown, positions: ReadonlyMap<PicturedSite, Position>): MapLayout | null {
  const { sites, chosen, lanes } = shown;
  const placed = sitesToShow(shown).filter((site) => positions.has(site));
  const drawn = new Set(busiest(placed, MOST_SITES_DRAWN));
  if (drawn.size === 0) return null;
  const joined = lanes.filter(({ from, to }) => drawn.has(sites[from]) && drawn.has(sites[to]));
  const largest = joined.sort((a, b) => b.quantity - a.quantity).slice(0, MOST_LANES_DRAWN);
  const positionOf = (site: PicturedSite): Position => positions.get(site)!;
  const endsOf = ({ from, to }: Shipment): [Position, Position] => [positionOf(sites[from]), positionOf(sites[to])];
  const waypoints = largest.flatMap((lane) => WAYPOINTS.map(geoInterpolate(...endsOf(lane))));
  const viewport = viewportFor([...drawn].map(positionOf), waypoints);

  const draw = geoPath(viewport.projection).digits(1);
  const thickest = drawn.size > MOST_SITES_DRAWN_LARGE ? 2.5 : 4.5;
  const lines = largest.map((lane) => ({
    lane,
    path: draw({ type: "LineString", coordinates: endsOf(lane) }) ?? "",
    width: 0.6 + (thickest * lane.quantity) / largest[0].quantity,
  }));
  const marks = markSites([...drawn], chosen, (site) => viewport.projection(positionOf(site))!);
  const isThinned = drawn.size < placed.length || largest.length < joined.length;
  return { viewport, marks, lines, labels: placeLabels(marks, viewport.height), isThinned };
}

function markSites(
  sites: readonly PicturedSite[],
  chosen: readonly PicturedSite[],
  pointOf: (site: PicturedSite) => Position,
): Mark[] {
  const heaviest = Math.max(...sites.filter(({ role }) => role === "destination").map(loadOf), Number.MIN_VALUE);
  const growth = sites.length > MOST_SITES_DRAWN_LARGE ? 1.5 : 2.5;
  const rank = (site: PicturedSite): number => Number(site.role !== "destination") + 2 * Number(site === chosen[0]);
  return [...sites]
    .sort((a, b) => rank(a) - rank(b) || loadOf(a) - loadOf(b))
    .map((site) => {
      const [x, y] = pointOf(site);
      const radius = site.role === "destination" ? 1.5 + growth * Math.sqrt(loadOf(site) / heaviest) : 4.5;
      return { site, x, y, radius };
    });
}

function meet(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** Each label takes the first free side of its mark, the most important first. One that has none is left out. */
function placeLabels(marks: readonly Mark[], mapHeight: number): MapLabel[] {
  const isCrowded = marks.length > MOST_LABELS;
  const named = marks.filter(({ site }) => !isCrowded || site.role !== "destination").slice(-MOST_LABELS);
  const taken: Box[] = named.map(({ x, y, radius }) => ({
    x: x - radius,
    y: y - radius,
    width: 2 * radius,
    height: 2 * radius,
  }));
  const labels: MapLabel[] = [];
  for (const { site, x, y, radius } of named.reverse()) {
    const size = { width: widthOfLabel(site.label, FONT_SIZE), height: LINE_HEIGHT };
    const gap = radius + 2;
    const centred = Math.max(2, Math.min(x - size.width / 2, WIDTH - 2 - size.width));
    const free = [
      { x: x + gap, y: y - LINE_HEIGHT / 2 },
      { x: x - gap - size.width, y: y - LINE_HEIGHT / 2 },
      { x: centred, y: y - gap - LINE_HEIGHT },
      { x: centred, y: y + gap },
    ]
      .map((corner) => ({ ...corner, ...size }))
      .filter((box) => box.x >= 0 && box.x + box.width <= WIDTH && box.y >= 0 && box.y + box.height <= mapHeight)
      .find((box) => !taken.some((other) => meet(box, other)));
    if (!free) continue;
    taken.push(free);
    labels.push({ ...free, site });
  }
  return labels;
}
