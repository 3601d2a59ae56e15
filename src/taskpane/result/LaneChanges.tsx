import { Link, makeStyles, mergeClasses } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { countOf, formatNumber, formatSigned } from "../../base/phrases";
import { shortNames } from "../../base/shortNames";
import type { LaneChange } from "../../model/laneChanges";
import type { Model } from "../../model/model";
import type { Options } from "../../model/options";
import { useLayout } from "../parts";

const FIRST_ROWS = 6;
const MORE_ROWS = 100;
const LONGEST_NAME = 18;

const useStyles = makeStyles({ table: { "& tr > :nth-child(n + 2)": { paddingLeft: "8px" } } });

interface LaneChangesProps {
  model: Pick<Model, "names">;
  options: Options;
  changes: readonly LaneChange[];
}

export function LaneChanges({ model: { names }, options, changes }: LaneChangesProps): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const [count, setCount] = useState(FIRST_ROWS);
  const labels = useMemo(() => {
    // More names than are shown, since it takes many to tell which of their words they share.
    const labelsAt = (end: "from" | "to"): string[] =>
      shortNames(
        changes.slice(0, count + MORE_ROWS).map((change) => names[change[end]]),
        LONGEST_NAME,
      );
    return { from: labelsAt("from"), to: labelsAt("to") };
  }, [names, changes, count]);
  // One more row takes no more room than the link to it.
  const shown = changes.length === count + 1 ? changes : changes.slice(0, count);
  return (
    <>
      <table className={mergeClasses(layout.table, styles.table)}>
        <thead>
          <tr>
            <th>Lane</th>
            <th>Now</th>
            <th>Then</th>
            <th>{options.goal === "max" ? "Gain" : "Saving"}</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ from, to, before, after, saving }, row) => (
            <tr key={row}>
              <td title={`${names[from]} → ${names[to]}`}>
                {labels.from[row]} → {labels.to[row]}
              </td>
              <td>{formatNumber(before)}</td>
              <td>{formatNumber(after)}</td>
              <td>{formatSigned(saving)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {shown.length < changes.length && (
        <Link onClick={() => setCount(count + MORE_ROWS)}>
          Show {countOf(Math.min(MORE_ROWS, changes.length - shown.length), "more lane")}
        </Link>
      )}
    </>
  );
}
