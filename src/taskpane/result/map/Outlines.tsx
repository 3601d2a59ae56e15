import { makeStyles, tokens } from "@fluentui/react-components";
import { geoPath } from "d3-geo";
import { type ReactElement, useMemo } from "react";
import { feature, mesh } from "topojson-client";
import world from "world-atlas/countries-50m.json";
import { formatNumber } from "../../../base/phrases";
import { roundKilometres, type Viewport, WIDTH } from "./projection";

/** The outlines are true to a few kilometres. On a closer map they would put sites in the sea. */
const LEAST_KM_OUTLINED = 80;

const LAND = feature(world, world.objects.land);
const BORDERS = mesh(world, world.objects.countries, (a, b) => a !== b);

const useStyles = makeStyles({
  sea: { fill: tokens.colorNeutralBackground5, "@media (forced-colors: active)": { fill: "Canvas" } },
  land: {
    fill: tokens.colorNeutralBackground1,
    stroke: tokens.colorNeutralStroke1,
    strokeWidth: "0.5px",
    strokeLinejoin: "round",
    "@media (forced-colors: active)": { fill: "Canvas", stroke: "GrayText" },
  },
  rule: { fill: "none", stroke: "currentColor" },
});

/** What lies under the sites: sea, land, borders and a scale. */
export function Outlines({ viewport: { projection, height, kmPerUnit } }: { viewport: Viewport }): ReactElement {
  const styles = useStyles();
  const isOutlined = kmPerUnit === undefined || kmPerUnit * WIDTH >= LEAST_KM_OUTLINED;
  const paths = useMemo(
    () => (isOutlined ? [LAND, BORDERS].map((shape) => geoPath(projection).digits(1)(shape) ?? "") : null),
    [projection, isOutlined],
  );
  const kilometres = kmPerUnit && roundKilometres(kmPerUnit);
  return (
    <g aria-hidden>
      {paths && (
        <>
          <rect className={styles.sea} width={WIDTH} height={height} />
          <path className={styles.land} d={paths[0]} />
          <path className={styles.land} style={{ fill: "none" }} d={paths[1]} />
        </>
      )}
      {kilometres && (
        <>
          <path className={styles.rule} d={`M${WIDTH - 6},${height - 9} v3 h${-kilometres / kmPerUnit} v-3`} />
          <text x={WIDTH - 10 - kilometres / kmPerUnit} y={height - 5} textAnchor="end" fontSize={9}>
            {formatNumber(kilometres)} km
          </text>
        </>
      )}
    </g>
  );
}
