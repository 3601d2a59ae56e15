// Shows what one table and each of its columns were taken for, and lets the planner say otherwise.
import { Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useId } from "react";
import { withHolding } from "../../app/drafts/corrections";
import { type Address, columnLetters, type Rect, shortName } from "../../base/address";
import { ATTRIBUTES, attributesOf, isQuantity } from "../../reading/attributes";
import { numbersUpTo } from "../../reading/cells/cells";
import {
  type Aside,
  type Axis,
  type Column,
  type CostGrid,
  type LaneList,
  type LaneValues,
  type Match,
  rangeTitle,
  type SiteTable,
  type TableDescription,
} from "../../reading/description";
import { Dropdown, type DropdownProps } from "../controls";
import { Hint, stacked } from "../parts";

const useStyles = makeStyles({
  table: {
    ...stacked("4px"),
    paddingLeft: "8px",
    borderLeft: `2px solid ${tokens.colorNeutralStroke1}`,
  },
  line: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) minmax(0, 1fr)",
    alignItems: "center",
    gap: "8px",
    fontSize: tokens.fontSizeBase200,
  },
  place: { color: tokens.colorNeutralForeground2 },
});

const MATCHES: Readonly<Record<Match["by"], string>> = {
  name: "Matched to the costs by name.",
  order: "Matched to the costs in order.",
  line: "Matched to the costs line for line.",
  all: "One number for all.",
};

export function TableDetails({ table, ...props }: DetailsProps<TableDescription>): ReactElement {
  const styles = useStyles();
  const id = useId();
  return (
    <div role="group" aria-labelledby={id} className={styles.table}>
      <strong id={id}>{`${rangeTitle(table.range)}: ${kindOf(table)}`}</strong>
      {table.kind === "grid" && <GridDetails table={table} {...props} />}
      {(table.kind === "lanes" || table.kind === "sites") && <ListDetails table={table} {...props} />}
      {table.kind === "values" && <Hint>{describeValues(table)}</Hint>}
    </div>
  );
}

function kindOf(table: TableDescription): string {
  if (table.kind === "grid") return "a grid";
  if (table.kind === "lanes") return "a list of lanes";
  if (table.kind === "values") return table.rows.match.by === "all" ? "one number" : "a number for each lane";
  if (table.match.by === "all") return "one number";
  return table.match.by === "name" ? "a list of sites" : "a number for each site";
}

function describeValues({ rows, turned }: LaneValues): string {
  return `${MATCHES[rows.match.by]}${turned ? " Its rows are the columns of the costs." : ""}`;
}

function ListDetails({ table, address, onChange }: DetailsProps<LaneList | SiteTable>): ReactElement {
  const kind = table.kind === "lanes" ? "lanes" : table.side;
  const inColumns = table.kind === "lanes" || table.sites === "rows";
  // A list only repeats the sites' quantities, and the plan's cells have a field of their own.
  const offered = attributesOf(kind).filter((name) => name !== "plan" && !(kind === "lanes" && isQuantity(name)));
  const choicesFor = ({ holds }: Column): (readonly [Column["holds"], string])[] => {
    const isAttribute = holds !== "nothing" && holds !== "unknown";
    const names = new Set(isAttribute ? [...offered, holds] : offered);
    const attributes = [...names].map((name) => [name, ATTRIBUTES[name].title] as const);
    const unknown = holds === "unknown" ? [["unknown", "Not understood"] as const] : [];
    return [...attributes, ["nothing", "Not used"], ...unknown];
  };
  const setColumns = (columns: Column[]): void => {
    if (table.kind === "lanes") return onChange({ ...table, columns });
    const isNamed = table.namesIn !== undefined || columns.some(({ holds }) => holds === "name");
    const wasNamed = table.namesIn !== undefined || table.columns.some(({ holds }) => holds === "name");
    if (isNamed === wasNamed) onChange({ ...table, columns });
    else onChange({ ...table, columns, match: { by: isNamed ? "name" : "order" } });
  };
  if (table.kind === "sites" && table.match.by === "all") return <Hint>Every site has the same.</Hint>;
  return (
    <>
      {table.kind === "sites" && <Hint>{MATCHES[table.match.by]}</Hint>}
      {table.columns.map((column) => (
        <DetailLine
          key={column.at}
          place={placeName(address, inColumns, column.at)}
          label={column.heading}
          value={column.holds}
          choices={choicesFor(column)}
          onChange={(holds) => setColumns(withHolding(table.columns, column.at, holds))}
        />
      ))}
      {table.kind === "sites" && <Asides asides={table.asides} onChange={(asides) => onChange({ ...table, asides })} />}
    </>
  );
}

const NO_LABELS = "none";

interface AxisProps extends DetailsProps<CostGrid> {
  way: "rows" | "columns";
}

function withAxis(table: CostGrid, way: AxisProps["way"], change: Partial<Axis>): CostGrid {
  return { ...table, [way]: { ...table[way], ...change } };
}

function bodyOf({ rows, columns }: CostGrid, { top, bottom, left, right }: Address): Rect {
  return {
    top: top + rows.leading,
    bottom: bottom - rows.trailing,
    left: left + columns.leading,
    right: right - columns.trailing,
  };
}

function GridDetails(props: DetailsProps<CostGrid>): ReactElement {
  const { table, address, onChange } = props;
  return (
    <>
      <Hint>
        {address && `The numbers are in ${shortName(bodyOf(table, address))}.`}
        {table.network && " It is joined to the network by its names."}
      </Hint>
      <DetailLine
        label="Sources"
        value={table.sources}
        choices={[
          ["rows", "The rows"],
          ["columns", "The columns"],
        ]}
        onChange={(sources) => onChange({ ...table, sources })}
      />
      <AxisNames way="rows" {...props} />
      <AxisNames way="columns" {...props} />
      <AxisLines way="rows" {...props} />
      <AxisLines way="columns" {...props} />
    </>
  );
}

/** Which of the leading lines name the rows, or the columns. */
function AxisNames({ way, table, address, onChange }: AxisProps): ReactElement {
  const { labels } = table[way];
  const crossing = way === "rows" ? table.columns : table.rows;
  const nameOf = (at: number): string => placeName(address, way === "rows", at);
  const chosen = labels.join();
  const current = labels.length > 0 ? [[chosen, labels.map(nameOf).join(" and ")] as const] : [];
  const others = numbersUpTo(crossing.leading)
    .map((at) => [String(at), nameOf(at)] as const)
    .filter(([value]) => value !== chosen);
  const choose = (value: string): void => {
    const lines = value === NO_LABELS ? [] : value.split(",").map(Number);
    onChange(withAxis(table, way, { labels: lines }));
  };
  return (
    <DetailLine
      label={`Names of the ${way}`}
      value={chosen || NO_LABELS}
      choices={[...current, ...others, [NO_LABELS, "None"]]}
      onChange={choose}
    />
  );
}

/** Which of the rows, or the columns, hold costs. */
function AxisLines({ way, table, onChange }: AxisProps): ReactElement {
  const { costLine, asides } = table[way];
  return (
    <>
      {costLine !== undefined && (
        <DetailLine
          label={`Of each site's two ${way}, the costs`}
          value={String(costLine)}
          choices={[
            ["0", "Come first"],
            ["1", "Come second"],
          ]}
          onChange={(line) => onChange(withAxis(table, way, { costLine: line === "0" ? 0 : 1 }))}
        />
      )}
      <Asides asides={asides} onChange={(changed) => onChange(withAxis(table, way, { asides: changed }))} />
    </>
  );
}

interface DetailsProps<Table> {
  table: Table;
  /** Undefined for a number, and while the range cannot be found. */
  address?: Address;
  onChange: (table: TableDescription) => void;
}

/** "Column C" or "Row 5". */
function placeName(address: Address | undefined, isColumn: boolean, at: number): string {
  if (!address) return `${isColumn ? "Column" : "Row"} ${at + 1}`;
  return isColumn ? `Column ${columnLetters(address.left + at)}` : `Row ${address.top + at + 1}`;
}

function DetailLine<Value extends string>(
  props: DropdownProps<Value> & { label: string; place?: string },
): ReactElement {
  const { label, place, ...dropdown } = props;
  const styles = useStyles();
  const id = useId();
  return (
    <div className={styles.line}>
      <label htmlFor={id}>
        {place && <span className={styles.place}>{place} </span>}
        {label}
      </label>
      <Dropdown id={id} size="small" {...dropdown} />
    </div>
  );
}

function Asides({ asides, onChange }: { asides: readonly Aside[]; onChange: (asides: Aside[]) => void }): ReactElement {
  return (
    <>
      {asides.map((aside) => (
        <Checkbox
          key={aside.label}
          label={`Leave out ${aside.label}`}
          checked={!aside.used}
          onChange={(_, { checked }) =>
            onChange(asides.map((each) => (each === aside ? { ...each, used: !checked } : each)))
          }
        />
      ))}
    </>
  );
}
