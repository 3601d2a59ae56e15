import type { ReactElement } from "react";
import { type Address, type Rect, shortName } from "../../base/address";
import { numbersUpTo } from "../../reading/cells/cells";
import type { Axis, CostGrid } from "../../reading/description";
import { Hint } from "../parts";
import { Asides, DetailLine, type DetailsProps, placeName } from "./detailParts";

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

export function GridDetails(props: DetailsProps<CostGrid>): ReactElement {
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
