import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { formatNumber } from "../../base/phrases";
import type { Place, Steps } from "../../engines/starting/steps";
import { formatCost } from "../../report/stepWords";
import { formatSum } from "../../report/steps";
import { RULE } from "../parts";
import { costAt, deltaAt, type DrawnSteps, keyOfPlace, reducedCostAt, type StepFrame } from "./frames";
import { type TableauShape, WIDEST_NAME } from "./tableauShape";

const useStyles = makeStyles({
  tableau: {
    // Collapsed borders would not move with the lines that stay in view.
    borderCollapse: "separate",
    borderSpacing: 0,
    minWidth: "100%",
    fontSize: "11px",
    lineHeight: "13px",
    textAlign: "center",
    whiteSpace: "nowrap",
    "& th, & td": { borderRight: RULE, borderBottom: RULE, padding: "2px" },
    "& th": { fontWeight: tokens.fontWeightSemibold },
    "& thead": { position: "sticky", top: 0, zIndex: 2, backgroundColor: tokens.colorNeutralBackground1 },
    "& thead tr > *": { verticalAlign: "bottom" },
    "& tfoot": { position: "sticky", bottom: 0, zIndex: 2, boxShadow: `0 -1px ${tokens.colorNeutralStroke2}` },
  },
  side: { position: "sticky", left: 0, zIndex: 1, textAlign: "left", backgroundColor: tokens.colorNeutralBackground1 },
  wrapped: { display: "block", width: "max-content", maxWidth: `${WIDEST_NAME}px`, whiteSpace: "normal" },
  upright: { display: "inline-block", writingMode: "vertical-rl", transform: "rotate(180deg)", padding: "2px 0" },
  margin: { backgroundColor: tokens.colorNeutralBackground3 },
  last: { position: "sticky", right: 0, boxShadow: `-1px 0 ${tokens.colorNeutralStroke2}` },
  cost: { display: "block", textAlign: "left", fontSize: "10px", color: tokens.colorNeutralForeground2 },
  held: { display: "block", minHeight: "13px", fontWeight: tokens.fontWeightBold },
  reduced: { fontStyle: "italic", fontWeight: tokens.fontWeightRegular },
  crossed: {
    backgroundColor: tokens.colorNeutralBackground4,
    "& > :first-child": { textDecorationLine: "line-through" },
  },
  marked: { backgroundColor: tokens.colorBrandBackground2 },
  chosen: { outline: `2px solid ${tokens.colorBrandStroke1}`, outlineOffset: "-2px" },
});

interface TableauProps {
  steps: DrawnSteps;
  frame: StepFrame;
  shape: TableauShape;
}

/** A figure for each line, beside the rows and under the columns. */
interface Margin {
  readonly ofSources: string;
  readonly ofDestinations: string;
  readonly textAt: (line: number) => string;
  readonly marked?: number;
}

function marginsOf({ lineQuantities }: Steps, frame: StepFrame): Margin[] {
  const { left, penalties, winningLine, potentials, extremes } = frame;
  const quantities = left
    ? { ofSources: "Left", ofDestinations: "Needs", textAt: (line: number) => formatNumber(left[line]) }
    : { ofSources: "Supply", ofDestinations: "Demand", textAt: (line: number) => formatNumber(lineQuantities[line]) };
  if (potentials)
    return [quantities, { ofSources: "u", ofDestinations: "v", textAt: (line) => formatNumber(potentials[line]) }];
  if (extremes) {
    const textAt = (line: number): string => (extremes[line] === null ? "–" : formatSum([extremes[line]]));
    return [quantities, { ofSources: "ū", ofDestinations: "v̄", textAt }];
  }
  if (!penalties) return [quantities];
  const textAt = (line: number): string => (penalties[line] === null ? "–" : formatCost(penalties[line]));
  return [quantities, { ofSources: "Penalty", ofDestinations: "Penalty", textAt, marked: winningLine }];
}

export function Tableau({ steps, frame, shape }: TableauProps): ReactElement {
  const styles = useStyles();
  const { held, crossed, marked } = frame;
  const margins = marginsOf(steps, frame);
  // The last margin stays in view.
  const marginClass = (margin: Margin): string => mergeClasses(styles.margin, margin === margins.at(-1) && styles.last);
  const markClass = (margin: Margin, line: number): string =>
    line === margin.marked ? mergeClasses(styles.marked, styles.chosen) : "";
  const heading = (name: string): ReactElement => (
    <span className={shape.isUpright && name.length > 2 ? styles.upright : undefined}>{name}</span>
  );
  const cell = (place: Place): ReactElement => {
    const key = keyOfPlace(place);
    const turn = marked.findIndex(({ row, column }) => row === place.row && column === place.column);
    const sign = turn >= 0 && marked.length > 1 ? ` ${"+−"[turn % 2]}` : "";
    const load = held.get(key);
    return (
      <td
        key={key}
        data-place={key}
        aria-current={turn === 0 || undefined}
        className={mergeClasses(
          (crossed.has(place.row) || crossed.has(place.column)) && styles.crossed,
          turn >= 0 && styles.marked,
          turn === 0 && styles.chosen,
        )}
      >
        <span className={styles.cost}>{formatCost(costAt(steps, place)) + sign}</span>
        <span className={mergeClasses(styles.held, !load && styles.reduced)}>
          {load ? formatNumber(load.quantity) : describeUnused(steps, frame, place)}
        </span>
      </td>
    );
  };

  return (
    <table className={styles.tableau}>
      <thead>
        <tr>
          <td className={styles.side} />
          {shape.across.map((line) => (
            <th key={line} scope="col" className={mergeClasses(crossed.has(line) && styles.crossed)}>
              {heading(steps.lineNames[line])}
            </th>
          ))}
          {margins.map((margin, at) => (
            <th key={at} scope="col" className={marginClass(margin)}>
              {heading(shape.isTurned ? margin.ofDestinations : margin.ofSources)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {shape.down.map((line) => (
          <tr key={line}>
            <th scope="row" className={mergeClasses(styles.side, crossed.has(line) && styles.crossed)}>
              <span className={styles.wrapped}>{steps.lineNames[line]}</span>
            </th>
            {shape.across.map((other) => cell({ row: Math.min(line, other), column: Math.max(line, other) }))}
            {margins.map((margin, at) => (
              <td key={at} className={mergeClasses(marginClass(margin), markClass(margin, line))}>
                {margin.textAt(line)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
      <tfoot>
        {margins.map((margin, at) => (
          <tr key={at}>
            <th scope="row" className={mergeClasses(styles.side, styles.margin)}>
              {shape.isTurned ? margin.ofSources : margin.ofDestinations}
            </th>
            {shape.across.map((line) => (
              <td key={line} className={mergeClasses(styles.margin, markClass(margin, line))}>
                {margin.textAt(line)}
              </td>
            ))}
            {margins.map((other, column) => (
              <td key={`corner ${column}`} className={marginClass(other)} />
            ))}
          </tr>
        ))}
      </tfoot>
    </table>
  );
}

/** What a cell that is not in the plan shows: Russell's Δ, MODI's reduced cost, or nothing. */
function describeUnused(steps: DrawnSteps, { extremes, potentials }: StepFrame, place: Place): string {
  if (extremes) return deltaAt(steps, extremes, place);
  if (!potentials || !Number.isFinite(costAt(steps, place))) return "";
  return formatNumber(reducedCostAt(steps, potentials, place));
}
