// What the details of a grid and of a list are built from.
import { Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useId } from "react";
import { type Address, columnLetters } from "../../base/address";
import type { Aside, TableDescription } from "../../reading/description";
import { Dropdown, type DropdownProps } from "../controls";

const useStyles = makeStyles({
  line: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) minmax(0, 1fr)",
    alignItems: "center",
    gap: "8px",
    fontSize: tokens.fontSizeBase200,
  },
  place: { color: tokens.colorNeutralForeground2 },
});

export interface DetailsProps<Table> {
  table: Table;
  /** Undefined for a number, and while the range cannot be found. */
  address?: Address;
  onChange: (table: TableDescription) => void;
}

/** "Column C" or "Row 5". */
export function placeName(address: Address | undefined, isColumn: boolean, at: number): string {
  if (!address) return `${isColumn ? "Column" : "Row"} ${at + 1}`;
  return isColumn ? `Column ${columnLetters(address.left + at)}` : `Row ${address.top + at + 1}`;
}

export function DetailLine<Value extends string>(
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

export function Asides({
  asides,
  onChange,
}: {
  asides: readonly Aside[];
  onChange: (asides: Aside[]) => void;
}): ReactElement {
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
