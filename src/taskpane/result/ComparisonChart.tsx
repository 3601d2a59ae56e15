import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { compareBeside } from "../../app/reasons";
import { onlyOptimumFor } from "../../app/solverOutcome";
import { formatColumn, formatNumber, formatPercent } from "../../base/phrases";
import type { Comparison } from "../../engines/starting/compare";
import { type Method, methodName } from "../../model/methods";
import type { ShippingOutcome } from "../../model/outcome";
import { Hint } from "../parts";
import { TaskView } from "./TaskView";

const useStyles = makeStyles({
  chart: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    whiteSpace: "nowrap",
    "& th, & td": { padding: "4px 0 4px 6px", textAlign: "right", fontWeight: "inherit" },
    "& th:first-child": { paddingLeft: 0, textAlign: "left" },
    "& thead": { color: tokens.colorNeutralForeground2 },
  },
  current: { fontWeight: tokens.fontWeightBold },
  track: { width: "100%" },
  bar: {
    height: "14px",
    minWidth: "2px",
    borderRadius: "2px",
    backgroundColor: tokens.colorNeutralStrokeAccessible,
    forcedColorAdjust: "none",
    "@media (forced-colors: active)": { backgroundColor: "CanvasText" },
  },
  best: {
    backgroundColor: tokens.colorPaletteGreenBorderActive,
    "@media (forced-colors: active)": { backgroundColor: "Highlight" },
  },
});

export function ComparisonChart({ outcome }: { outcome: ShippingOutcome }): ReactElement {
  const { status, method } = outcome;
  if (onlyOptimumFor(outcome))
    return <Hint>There is nothing to compare: only the optimum is defined for this model.</Hint>;
  return (
    <TaskView task={compareBeside} label="Running every method" outcome={outcome}>
      {(rows) => <Bars rows={rows} current={status === "starting" ? method : "optimal"} />}
    </TaskView>
  );
}

function describeGap(gap: number, percent: number | null): string {
  if (gap === 0) return "best";
  return percent === null ? formatNumber(gap) : formatPercent(percent / 100);
}

function Bars({ rows, current }: { rows: readonly Comparison[]; current: Method }): ReactElement {
  const styles = useStyles();
  const longest = Math.max(...rows.map(({ totalCost }) => Math.abs(totalCost))) || 1;
  const totals = formatColumn(rows.map(({ totalCost }) => totalCost));
  return (
    <table className={styles.chart} aria-label="Each method's total">
      <thead>
        <tr>
          <th scope="col">Method</th>
          <td />
          <th scope="col">Total</th>
          <th scope="col">Gap</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ method, totalCost, gap, gapPercent }, at) => (
          <tr
            key={method}
            aria-current={method === current || undefined}
            className={method === current ? styles.current : undefined}
          >
            <th scope="row">{methodName(method)}</th>
            <td className={styles.track}>
              <div
                className={mergeClasses(styles.bar, gap === 0 && styles.best)}
                style={{ width: `${(100 * Math.abs(totalCost)) / longest}%` }}
              />
            </td>
            <td>{totals[at]}</td>
            <td>{describeGap(gap, gapPercent)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
