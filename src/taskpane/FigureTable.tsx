import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { RULE } from "./parts";

/** A longer list is cut to this many rows. */
export const MOST_ROWS = 50;

const useStyles = makeStyles({
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    "& th, & td": { padding: "3px 2px", textAlign: "left", borderBottom: RULE },
    "& tr > :nth-child(n + 2)": { paddingLeft: "8px", textAlign: "right", whiteSpace: "nowrap" },
  },
});

export interface FigureRow {
  readonly name: ReactNode;
  /** The whole name, where it is shown shortened. */
  readonly title?: string;
  readonly figures: readonly ReactNode[];
}

interface FigureTableProps {
  label?: string;
  headings: readonly string[];
  rows: readonly FigureRow[];
}

/** A column of names, and figures beside them. */
export function FigureTable({ label, headings, rows }: FigureTableProps): ReactElement {
  return (
    <table className={useStyles().table} aria-label={label}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, title, figures }, row) => (
          <tr key={row}>
            <td title={title}>{name}</td>
            {figures.map((figure, column) => (
              <td key={column}>{figure}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
