// How the globe is laid flat for some sites.
import { geoAzimuthalEqualArea, geoDistance, geoEqualEarth, type GeoProjection } from "d3-geo";
import type { Position } from "../../../reading/coordinates";

export const WIDTH = 296;
const MARGIN = 22;
const LEAST_HEIGHT = 180;
const MOST_HEIGHT = 320;
const RADIUS_KM = 6371;
/** Sites that reach further than this from their centre, in radians, get a map of the world. */
const WIDEST_REGION = 1;
/** What the map of a single spot spans. */
const LONE_SPAN_KM = 600;

export interface Viewport {
  readonly projection: GeoProjection;
  readonly height: number;
  /** Unset on a map of the world, which has no one scale. */
  readonly kmPerUnit?: number;
}

/** Opposite the widest empty stretch, so that sites on both sides of the date line stay together. */
function middleLongitude(positions: readonly Position[]): number {
  const sorted = positions.map(([longitude]) => longitude).sort((a, b) => a - b);
  let widest = -1;
  let middle = 0;
  sorted.forEach((longitude, at) => {
    const gap = (sorted[at + 1] ?? sorted[0] + 360) - longitude;
    if (gap <= widest) return;
    widest = gap;
    middle = longitude + gap / 2 - 180;
  });
  return middle;
}

/** Fits the sites, and the `waypoints` of the lanes between them. */
export function viewportFor(positions: readonly Position[], waypoints: readonly Position[]): Viewport {
  const latitudes = positions.map(([, latitude]) => latitude);
  const centre: Position = [
    middleLongitude([...positions, ...waypoints]),
    (Math.min(...latitudes) + Math.max(...latitudes)) / 2,
  ];
  const reach = Math.max(...positions.map((position) => geoDistance(centre, position)));
  const isRegion = reach <= WIDEST_REGION;
  const projection = isRegion
    ? geoAzimuthalEqualArea().rotate([-centre[0], -centre[1]]).clipAngle(120)
    : geoEqualEarth().rotate([-centre[0], 0]);

  projection.scale(1).translate([0, 0]);
  const points = [...positions, ...waypoints].map((position) => projection(position)!);
  const across = extentOf(points.map(([x]) => x));
  const down = extentOf(points.map(([, y]) => y));
  const fitting = Math.min((WIDTH - 2 * MARGIN) / across.size, (MOST_HEIGHT - 2 * MARGIN) / down.size);
  const isOneSpot = reach * RADIUS_KM < 0.01;
  const scale = isOneSpot ? (WIDTH * RADIUS_KM) / LONE_SPAN_KM : fitting;
  const height = Math.max(LEAST_HEIGHT, Math.round(scale * down.size) + 2 * MARGIN);
  projection
    .scale(scale)
    .translate([WIDTH / 2 - scale * across.middle, height / 2 - scale * down.middle])
    .clipExtent([
      [-2, -2],
      [WIDTH + 2, height + 2],
    ]);
  return { projection, height, kmPerUnit: isRegion ? RADIUS_KM / scale : undefined };
}

function extentOf(values: readonly number[]): { middle: number; size: number } {
  const least = Math.min(...values);
  const most = Math.max(...values);
  return { middle: (least + most) / 2, size: most - least };
}

/** A round distance that takes up to a quarter of the map's width. */
export function roundKilometres(kmPerUnit: number): number {
  const most = (kmPerUnit * WIDTH) / 4;
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((digit) => digit * power <= most) ?? 1);
}
