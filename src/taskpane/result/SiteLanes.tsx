// The frame around a picture of sites: which site's lanes it shows, and those lanes in figures.
import { Button, makeStyles, Select, tokens } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useMemo, useRef } from "react";
import { capitalised, countOf, formatColumn } from "../../base/phrases";
import type { ShippingOutcome } from "../../model/outcome";
import { laneLoads, type Shipment } from "../../model/plan";
import type { Inputs } from "../../reading/cells/cells";
import { moneyWord } from "../../report/table";
import { FigureTable, MOST_ROWS } from "../FigureTable";
import { Fold, Hint, useLayout } from "../parts";
import { busiest, describeSite, type Focus, focusOn, type PicturedSite, type Role, ROLES, sitesOf } from "./sites";

const MOST_SITES_LISTED = 2_000;
const ROLE_TITLES: Readonly<Record<Role, string>> = { source: "Sources", hub: "Hubs", destination: "Destinations" };
const GROUP = "group";
const IN_NATURAL_ORDER = new Intl.Collator(undefined, { numeric: true });

const useStyles = makeStyles({
  picker: { flex: "1 1 0", "& select": { minWidth: 0, textOverflow: "ellipsis" } },
  name: { fontWeight: tokens.fontWeightSemibold },
});

export interface ViewProps {
  outcome: ShippingOutcome;
  /** The model's own ranges, which may hold its sites' coordinates. */
  inputs?: Inputs;
  focus: Focus | null;
  onFocus: (focus: Focus | null) => void;
}

export interface Shown {
  /** All of the model's, by index. */
  sites: readonly PicturedSite[];
  /** Those in focus. Empty where the whole plan is shown. */
  chosen: readonly PicturedSite[];
  /** The lanes to draw, with all their products together. */
  lanes: readonly Shipment[];
}

export type PictureProps = Shown & Pick<ViewProps, "onFocus">;

export function SiteLanes(props: ViewProps & { children: (props: PictureProps) => ReactNode }): ReactElement {
  const { outcome, focus, onFocus, children } = props;
  const styles = useStyles();
  const layout = useLayout();
  const picker = useRef<HTMLSelectElement>(null);
  const { model, solution } = outcome;
  const sites = useMemo(() => sitesOf(model, solution), [model, solution]);
  const { chosen, shipments, lanes } = useMemo(() => {
    const keys = new Set(focus?.keys);
    const chosen = sites.filter(({ key }) => keys.has(key));
    const touches = ({ from, to }: Shipment): boolean => keys.has(sites[from].key) || keys.has(sites[to].key);
    const shipments = chosen.length > 0 ? solution.shipments.filter(touches) : solution.shipments;
    return { chosen, shipments, lanes: laneLoads({ shipments }) };
  }, [sites, solution, focus]);

  // There may be thousands, and the pane is drawn again for each sign of progress.
  const options = useMemo(() => <SiteOptions sites={sites} chosen={chosen} />, [sites, chosen]);

  // A site drawn as part of a group, and the button that clears the choice, vanish. The keyboard's place must not.
  const refocus = (next: Focus | null): void => {
    if (next?.keys.length !== 1) picker.current?.focus({ preventScroll: true });
    onFocus(next);
  };
  const table = <LaneTable outcome={outcome} sites={sites} shipments={shipments} />;
  const count = countOf(shipments.length, "shipment");
  return (
    <>
      <div className={layout.row}>
        <Select
          ref={picker}
          size="small"
          className={styles.picker}
          aria-label="Show the lanes of"
          value={chosen.length > 1 ? GROUP : (chosen[0]?.index ?? "")}
          onChange={(_, { value }) => onFocus(value === "" ? null : focusOn(sites[Number(value)]))}
        >
          <option value="">All sites</option>
          {focus && chosen.length > 1 && <option value={GROUP}>{focus.title}</option>}
          {options}
        </Select>
        {chosen.length > 0 && (
          <Button size="small" onClick={() => refocus(null)}>
            Show all
          </Button>
        )}
      </div>
      {children({ sites, chosen, lanes, onFocus: refocus })}
      <div aria-live="polite">
        {focus && chosen.length > 0 && <div className={styles.name}>{focus.title}</div>}
        {chosen.length === 1 && describeSite(chosen[0])}
      </div>
      {chosen.length > 0 && shipments.length > 0 && table}
      {chosen.length === 0 && shipments.length > 0 && <Fold title={count}>{table}</Fold>}
    </>
  );
}

function SiteOptions({ sites, chosen }: Omit<Shown, "lanes">): ReactNode {
  const listed = [...new Set([...busiest(sites, MOST_SITES_LISTED), ...chosen.slice(0, 1)])];
  return ROLES.map((role) => {
    const members = listed.filter((site) => site.role === role);
    if (members.length === 0) return null;
    members.sort((a, b) => IN_NATURAL_ORDER.compare(a.label, b.label));
    return (
      <optgroup key={role} label={ROLE_TITLES[role]}>
        {members.map(({ index, label, isClosed }) => (
          <option key={index} value={index}>
            {isClosed ? `${label} (closed)` : label}
          </option>
        ))}
      </optgroup>
    );
  });
}

interface LaneTableProps {
  outcome: ShippingOutcome;
  sites: readonly PicturedSite[];
  shipments: readonly Shipment[];
}

/** Shipments in figures, the largest first. */
function LaneTable({ outcome: { model, options }, sites, shipments }: LaneTableProps): ReactElement {
  const layout = useLayout();
  const listed = [...shipments].sort((a, b) => b.quantity - a.quantity).slice(0, MOST_ROWS);
  const quantities = formatColumn(listed.map(({ quantity }) => quantity));
  const costs = formatColumn(listed.map(({ cost }) => cost));
  const rows = listed.map(({ from, to, product }, at) => ({
    name: (
      <>
        {sites[from].label} → {sites[to].label}
        {product !== undefined && <div className={layout.quiet}>{model.products?.names[product]}</div>}
      </>
    ),
    title: `${sites[from].name} → ${sites[to].name}`,
    figures: [quantities[at], costs[at]],
  }));
  return (
    <>
      <FigureTable label="Shipments" headings={["Lane", "Quantity", capitalised(moneyWord(options))]} rows={rows} />
      {listed.length < shipments.length && (
        <Hint>
          These are the {MOST_ROWS} largest of {countOf(shipments.length, "shipment")}. The report has them all.
        </Hint>
      )}
    </>
  );
}
