// Shows what one table and each of its columns were taken for, and lets the planner say otherwise.
import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useId } from "react";
import { withHolding } from "../../app/drafts/corrections";
import { ATTRIBUTES, attributesOf, isQuantity } from "../../reading/attributes";
import {
  type Column,
  type LaneList,
  type LaneValues,
  type Match,
  rangeTitle,
  type SiteTable,
  type TableDescription,
} from "../../reading/description";
import { Hint } from "../parts";
import { GridDetails } from "./GridDetails";
import { Asides, DetailLine, type DetailsProps, placeName } from "./detailParts";

const useStyles = makeStyles({
  table: {
    display: "flex",
    flexDirection: "column",
    gap: "4px",
    paddingLeft: "8px",
    borderLeft: `2px solid ${tokens.colorNeutralStroke1}`,
  },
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
