import { makeStyles } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { countOf, formatAmount, formatNumber, listNames } from "../../base/phrases";
import { Hint } from "../parts";
import { type PictureProps, SiteLanes, type ViewProps } from "./SiteLanes";
import { BAR, LABEL_HEIGHT, LABEL_SPACE, layOutFlows, type Stop, WIDTH } from "./flowLayout";
import { Column, type FlowNode, flowNodes, groupBy } from "./flowNodes";
import { asButton, type Box, colouring, NEUTRAL, usePictureStyles, widthOfLabel } from "./picture";
import { loadOf } from "./sites";

const useStyles = makeStyles({
  flows: {
    "& path": { fillOpacity: 0.45, ":hover": { fillOpacity: 0.85 } },
    "& svg": { overflow: "visible" },
    "@media (forced-colors: active)": { "& path, & rect + rect": { fill: "CanvasText" } },
  },
});

export function Flows(props: ViewProps): ReactElement {
  if (props.outcome.solution.shipments.length === 0) return <Hint>Nothing ships.</Hint>;
  return <SiteLanes {...props}>{(shown) => shown.lanes.length > 0 && <FlowPicture {...shown} />}</SiteLanes>;
}

function FlowPicture({ sites, chosen, lanes, onFocus }: PictureProps): ReactElement {
  const styles = useStyles();
  const shared = usePictureStyles();
  const only = chosen.length === 1 ? chosen[0] : undefined;
  const { stops, bands, height } = useMemo(
    () => layOutFlows(flowNodes(sites, lanes, only), lanes),
    [sites, lanes, only],
  );
  const colourOfSite = useMemo(() => colouring(sites), [sites]);
  const colourOf = (node: FlowNode): string => (node.sites.length === 1 ? colourOfSite(node.sites[0]) : NEUTRAL);
  const isChosen = (node?: FlowNode): boolean => node?.sites.length === 1 && node.sites[0] === only;
  const tabStop = stops.find(({ node }) => isChosen(node)) ?? stops[0];
  // The sources and hubs that the picture of the whole plan has no bar for.
  const idle = chosen.length > 0 ? [] : sites.filter((site) => site.role !== "destination" && loadOf(site) === 0);
  return (
    <div className={styles.flows}>
      <svg
        className={shared.picture}
        viewBox={`0 0 ${WIDTH} ${height}`}
        role="group"
        aria-label={`The flow of goods on ${countOf(lanes.length, "lane")}. Choose a site to see its lanes.`}
      >
        {bands.map(({ from, to, quantity, path }) => (
          <path key={path} d={path} fill={colourOf(from)}>
            <title>{`${from.label} → ${to.label}: ${formatNumber(quantity)}`}</title>
          </path>
        ))}
        {stops.map((stop) => {
          const { node } = stop;
          if (!node) return null;
          const keys = node.sites.map(({ key }) => key);
          const button = asButton({
            name: `${node.label} ${formatAmount(node.quantity)}${node.name === node.label ? "" : `: ${node.name}`}`,
            isPressed: isChosen(node),
            isTabStop: stop === tabStop,
            press: () => onFocus(isChosen(node) ? null : { title: node.name, keys }),
          });
          return (
            <g key={keys[0]}>
              <title>{node.name}</title>
              <g className={shared.site} {...button}>
                <Bar stop={stop} node={node} colour={colourOf(node)} />
              </g>
            </g>
          );
        })}
      </svg>
      {[...groupBy(idle, ({ isClosed }) => (isClosed ? "Closed" : "Not used"))].map(([state, own]) => (
        <Hint key={state}>
          {state}: {listNames(own.map(({ label }) => label))}.
        </Hint>
      ))}
    </div>
  );
}

/** Where a node's label is anchored, and the box that holds it and the bar. */
function placeLabel({ x, y, height }: Stop, column: number): LabelPlace {
  if (column === Column.hubs) {
    const top = y - LABEL_HEIGHT;
    // It stays between the outer columns.
    const left = Math.max(LABEL_SPACE + BAR, Math.min(x + (BAR - LABEL_SPACE) / 2, WIDTH - 2 * LABEL_SPACE - BAR));
    const box = { x: left, y: top, width: LABEL_SPACE, height: height + LABEL_HEIGHT };
    return { x: left + LABEL_SPACE / 2, top, anchor: "middle", box };
  }
  const top = y + (height - LABEL_HEIGHT) / 2;
  const box = { y: Math.min(y, top), width: LABEL_SPACE + BAR, height: Math.max(height, LABEL_HEIGHT) };
  if (column === Column.senders) return { x: x - 4, top, anchor: "end", box: { ...box, x: 0 } };
  return { x: x + BAR + 4, top, anchor: "start", box: { ...box, x } };
}

interface LabelPlace {
  readonly x: number;
  readonly top: number;
  readonly anchor: "start" | "middle" | "end";
  readonly box: Box;
}

function Bar({ stop, node, colour }: { stop: Stop; node: FlowNode; colour: string }): ReactElement {
  const { x, top, anchor, box } = placeLabel(stop, node.column);
  const room = LABEL_SPACE - 4;
  const squeezed = widthOfLabel(node.label, 11) > room ? { textLength: room, lengthAdjust: "spacingAndGlyphs" } : {};
  return (
    <>
      <rect {...box} rx={3} />
      <rect x={stop.x} y={stop.y} width={BAR} height={stop.height} fill={colour} />
      <text {...squeezed} x={x} y={top + 11} textAnchor={anchor} fontWeight={600}>
        {node.label}
      </text>
      <text x={x} y={top + 23} textAnchor={anchor}>
        {` ${formatAmount(node.quantity)}`}
      </text>
    </>
  );
}
