import { type ReactElement, useMemo } from "react";
import { formatAddress } from "../../../base/address";
import { countOf, formatNumber, listNames } from "../../../base/phrases";
import { explain } from "../../../excel/office";
import { readUsedCells, type UsedCells } from "../../../excel/read";
import type { Inputs } from "../../../reading/cells/cells";
import { Findings, Hint, Progress } from "../../parts";
import { useAfterEdits } from "../../state/useAfterEdits";
import { type Job, useWork } from "../../state/useWork";
import { type PictureProps, type Shown, SiteLanes, type ViewProps } from "../SiteLanes";
import type { SiteMap } from "./SiteMap";
import { type MappedSites, placeSites, sitesToShow } from "./placeSites";

const MOST_CELLS_SEARCHED = 500_000;
const MOST_PROBLEMS_SHOWN = 3;
/** How long after an edit the coordinates are read again. */
const SETTLE_MS = 400;

const readWorkbook: Job<UsedCells> = (watch) => readUsedCells(MOST_CELLS_SEARCHED, watch);

/** The outlines are most of a megabyte, so they are fetched only for a map that has something to show. */
const loadMap: Job<{ SiteMap: typeof SiteMap }> = () => import(/* webpackChunkName: "map" */ "./SiteMap");

export function MapView(props: ViewProps): ReactElement {
  const work = useWork(readWorkbook);
  const { value: cells, error, retry } = work;
  const { inputs } = props;
  useAfterEdits(retry, { settleMs: SETTLE_MS });
  return (
    <>
      {!cells && <Progress work={work} label="Looking for coordinates" />}
      {error !== undefined && <Hint>{explain(error)}</Hint>}
      {cells && <SiteLanes {...props}>{(shown) => <PlacedSites {...shown} cells={cells} inputs={inputs} />}</SiteLanes>}
    </>
  );
}

function PlacedSites({ cells, inputs, ...shown }: PictureProps & { cells: UsedCells; inputs?: Inputs }): ReactElement {
  const { sites } = shown;
  const placed = useMemo(() => placeSites(cells.sheets, sites, inputs), [cells, sites, inputs]);
  const { positions, problems } = placed;
  const drawing = useWork(positions.size > 0 ? loadMap : null);
  return (
    <>
      {positions.size === 0 && (
        <div>
          A map needs to know where the sites are. Add two columns headed Latitude and Longitude beside their names, on
          any sheet.
        </div>
      )}
      <Progress work={drawing} label="Loading the map" />
      {drawing.status === "failed" && (
        <Hint>The map could not be loaded. Check the connection, then open it again.</Hint>
      )}
      {drawing.value && positions.size > 0 && <drawing.value.SiteMap {...shown} positions={positions} />}
      <Findings intent="warning" findings={problems.slice(0, MOST_PROBLEMS_SHOWN)}>
        {problems.length > MOST_PROBLEMS_SHOWN && (
          <div>In all, {countOf(problems.length, "site")} have such a cell.</div>
        )}
      </Findings>
      <Coverage {...shown} placed={placed} skipped={cells.skipped} />
    </>
  );
}

/** Says what the map leaves out, and where its coordinates come from. */
function Coverage(props: Shown & { placed: MappedSites; skipped: readonly string[] }): ReactElement {
  const { sites, chosen, lanes, skipped } = props;
  const { positions, sources } = props.placed;
  const missing = sitesToShow(props).flatMap((site) => (positions.has(site) ? [] : site.label));
  const lost = lanes.filter(({ from, to }) => !positions.has(sites[from]) || !positions.has(sites[to])).length;
  const tables = sources.map((address) => formatAddress(address));
  return (
    <>
      {positions.size > 0 && missing.length > 0 && (
        <div>
          {listNames(missing)} {missing.length === 1 ? "has" : "have"} no coordinates
          {lost > 0 && `, which leaves ${formatNumber(lost)} of ${countOf(lanes.length, "lane")} off the map`}.
        </div>
      )}
      {missing.length > 0 && skipped.length > 0 && (
        <Hint>Too large to search: {listNames(skipped)}. Put the coordinates on a sheet of their own.</Hint>
      )}
      {sources.length > 0 && chosen.length === 0 && <Hint>Coordinates are from {listNames(tables, 3, 60)}.</Hint>}
    </>
  );
}
