import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { countOf, formatNumber } from "../../../base/phrases";
import type { Position } from "../../../reading/coordinates";
import { Hint, RULE } from "../../parts";
import type { PictureProps } from "../SiteLanes";
import { asButton, colouring, NEUTRAL, usePictureStyles } from "../picture";
import { describeSite, focusOn, loadOf, type PicturedSite } from "../sites";
import { Outlines } from "./Outlines";
import { FONT_SIZE, layOutMap } from "./mapLayout";
import { WIDTH } from "./projection";

const useStyles = makeStyles({
  map: { border: RULE, borderRadius: "4px", boxSizing: "border-box" },
  lane: { fill: "none", strokeOpacity: 0.7, strokeLinecap: "round", ":hover": { strokeOpacity: 1 } },
  label: { fontSize: `${FONT_SIZE}px`, pointerEvents: "none" },
  legend: {
    display: "flex",
    flexWrap: "wrap",
    gap: "0 10px",
    margin: 0,
    padding: 0,
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground2,
    "& li": { display: "flex", alignItems: "center", gap: "2px" },
  },
});

const KINDS = ["Source", "Hub", "Destination", "Closed", "Not used", "Goes short"] as const;
type MarkKind = (typeof KINDS)[number];

function kindOf(site: PicturedSite): MarkKind {
  if (site.isClosed) return "Closed";
  if (site.unmet > 0) return "Goes short";
  if (site.role === "destination") return "Destination";
  if (loadOf(site) === 0) return "Not used";
  return site.role === "hub" ? "Hub" : "Source";
}

/** Kinds differ in shape, so that none depends on its colour. It is drawn around the origin. */
function Shape({ kind, radius, colour }: { kind: MarkKind; radius: number; colour: string }): ReactElement {
  const paper = tokens.colorNeutralBackground1;
  const square = { x: -radius, y: -radius, width: 2 * radius, height: 2 * radius };
  switch (kind) {
    case "Source":
      return <rect {...square} fill={colour} stroke={paper} />;
    case "Hub":
      return <rect {...square} fill={colour} stroke={paper} transform="rotate(45)" />;
    case "Destination":
      return <circle r={radius} fill={colour} stroke={paper} strokeWidth={0.5} />;
    case "Closed":
      return <path d="M-3.5,-3.5 l7,7 m0,-7 l-7,7" stroke={NEUTRAL} strokeWidth={2} />;
    case "Not used":
      return <rect x={-3.5} y={-3.5} width={7} height={7} fill={paper} stroke={NEUTRAL} />;
    case "Goes short":
      return <circle r={3.5} fill={paper} stroke={tokens.colorStatusDangerForeground1} strokeWidth={2} />;
  }
}

type SiteMapProps = PictureProps & { positions: ReadonlyMap<PicturedSite, Position> };

export function SiteMap({ sites, chosen, lanes, positions, onFocus }: SiteMapProps): ReactElement | null {
  const styles = useStyles();
  const shared = usePictureStyles();
  const layout = useMemo(() => layOutMap({ sites, chosen, lanes }, positions), [sites, chosen, lanes, positions]);
  const colourOf = useMemo(() => colouring(sites), [sites]);
  if (!layout) return null;
  const { viewport, marks, lines, labels, isThinned } = layout;
  const only = chosen.length === 1 ? chosen[0] : undefined;
  return (
    <>
      <svg
        className={mergeClasses(shared.picture, styles.map)}
        viewBox={`0 0 ${WIDTH} ${viewport.height}`}
        role="group"
        aria-label={`A map of ${countOf(marks.length, "site")} and ${countOf(lines.length, "lane")}. Choose a site to see its lanes.`}
      >
        <Outlines viewport={viewport} />
        {lines.map(({ lane: { lane, from, to, quantity }, path, width }) => (
          <path key={lane} className={styles.lane} d={path} stroke={colourOf(sites[from])} strokeWidth={width}>
            <title>{`${sites[from].label} → ${sites[to].label}: ${formatNumber(quantity)}`}</title>
          </path>
        ))}
        {marks.map(({ site, x, y, radius }, at) => {
          const button = asButton({
            name: `${site.name}. ${describeSite(site)}`,
            isPressed: site === only,
            isTabStop: at === marks.length - 1,
            press: () => onFocus(site === only ? null : focusOn(site)),
          });
          return (
            <g key={site.key} className={shared.site} transform={`translate(${x} ${y})`} {...button}>
              <circle r={radius + 3} />
              <title>{site.name}</title>
              <Shape kind={kindOf(site)} radius={radius} colour={colourOf(site)} />
            </g>
          );
        })}
        {labels.map(({ site, x, y, width, height }) => (
          <text
            key={site.key}
            className={styles.label}
            x={x + width / 2}
            y={y + height - 2}
            textAnchor="middle"
            fontWeight={site.role === "destination" || site.isClosed ? 400 : 600}
            aria-hidden
          >
            {site.label}
          </text>
        ))}
      </svg>
      <Legend kinds={new Set(marks.map(({ site }) => kindOf(site)))} />
      {isThinned && <Hint>Only the busiest sites and lanes are drawn. Choose a site to see its own.</Hint>}
    </>
  );
}

function Legend({ kinds }: { kinds: ReadonlySet<MarkKind> }): ReactElement {
  return (
    <ul className={useStyles().legend} aria-label="Key to the map">
      {KINDS.filter((kind) => kinds.has(kind)).map((kind) => (
        <li key={kind}>
          <svg width={14} height={14} viewBox="-7 -7 14 14" aria-hidden>
            <Shape kind={kind} radius={kind === "Destination" ? 3 : 4.5} colour={NEUTRAL} />
          </svg>
          {kind}
        </li>
      ))}
    </ul>
  );
}
