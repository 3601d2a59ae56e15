import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { formatNumber } from "../../base/phrases";
import type { Place, Steps } from "../../engines/starting/steps";
import { formatCost } from "../../report/stepWords";
import { formatSum } from "../../report/steps";
import { costAt, deltaAt, type DrawnSteps, keyOfPlace, reducedCostAt, type StepFrame } from "./frames";
import { type TableauShape, WIDEST_NAME } from "./tableauShape";

const RULE = `1px solid ${tokens.colorNeutralStroke2}`;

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

type Styles = ReturnType<typeof useStyles>;

interface PartProps extends TableauProps {
  margins: readonly Margin[];
  styles: Styles;
}

export function Tableau(props: TableauProps): ReactElement {
  const styles = useStyles();
  const part = { ...props, margins: marginsOf(props.steps, props.frame), styles };
  return (
    <table className={styles.tableau}>
      <Head {...part} />
      <Body {...part} />
      <Foot {...part} />
    </table>
  );
}

/** The last margin stays in view. */
function marginClass({ margins, styles }: PartProps, margin: Margin): string {
  return mergeClasses(styles.margin, margin === margins.at(-1) && styles.last);
}

function markClass({ styles }: PartProps, margin: Margin, line: number): string {
  return line === margin.marked ? mergeClasses(styles.marked, styles.chosen) : "";
}

function Head(part: PartProps): ReactElement {
  const { steps, frame, shape, margins, styles } = part;
  const heading = (name: string): ReactElement => (
    <span className={shape.isUpright && name.length > 2 ? styles.upright : undefined}>{name}</span>
  );
  return (
    <thead>
      <tr>
        <td className={styles.side} />
        {shape.across.map((line) => (
          <th key={line} scope="col" className={mergeClasses(frame.crossed.has(line) && styles.crossed)}>
            {heading(steps.lineNames[line])}
          </th>
        ))}
        {margins.map((margin, at) => (
          <th key={at} scope="col" className={marginClass(part, margin)}>
            {heading(shape.isTurned ? margin.ofDestinations : margin.ofSources)}
          </th>
        ))}
      </tr>
    </thead>
  );
}

function Body(part: PartProps): ReactElement {
  const { steps, frame, shape, margins, styles } = part;
  return (
    <tbody>
      {shape.down.map((line) => (
        <tr key={line}>
          <th scope="row" className={mergeClasses(styles.side, frame.crossed.has(line) && styles.crossed)}>
            <span className={styles.wrapped}>{steps.lineNames[line]}</span>
          </th>
          {shape.across.map((other) => {
            const place = { row: Math.min(line, other), column: Math.max(line, other) };
            return <Cell key={other} steps={steps} frame={frame} place={place} styles={styles} />;
          })}
          {margins.map((margin, at) => (
            <td key={at} className={mergeClasses(marginClass(part, margin), markClass(part, margin, line))}>
              {margin.textAt(line)}
            </td>
          ))}
        </tr>
      ))}
    </tbody>
  );
}

function Foot(part: PartProps): ReactElement {
  const { shape, margins, styles } = part;
  return (
    <tfoot>
      {margins.map((margin, at) => (
        <tr key={at}>
          <th scope="row" className={mergeClasses(styles.side, styles.margin)}>
            {shape.isTurned ? margin.ofSources : margin.ofDestinations}
          </th>
          {shape.across.map((line) => (
            <td key={line} className={mergeClasses(styles.margin, markClass(part, margin, line))}>
              {margin.textAt(line)}
            </td>
          ))}
          {margins.map((other, column) => (
            <td key={`corner ${column}`} className={marginClass(part, other)} />
          ))}
        </tr>
      ))}
    </tfoot>
  );
}

interface CellProps extends Omit<TableauProps, "shape"> {
  place: Place;
  styles: Styles;
}

/** What a cell that is not in the plan shows: Russell's Δ, MODI's reduced cost, or nothing. */
function describeUnused(steps: DrawnSteps, { extremes, potentials }: StepFrame, place: Place): string {
  if (extremes) return deltaAt(steps, extremes, place);
  if (!potentials || !Number.isFinite(costAt(steps, place))) return "";
  return formatNumber(reducedCostAt(steps, potentials, place));
}

function Cell({ steps, frame, place, styles }: CellProps): ReactElement {
  const { held, crossed, marked } = frame;
  const key = keyOfPlace(place);
  const turn = marked.findIndex(({ row, column }) => row === place.row && column === place.column);
  const sign = turn >= 0 && marked.length > 1 ? ` ${"+−"[turn % 2]}` : "";
  const cost = costAt(steps, place);
  const load = held.get(key);
  return (
    <td
      data-place={key}
      aria-current={turn === 0 || undefined}
      className={mergeClasses(
        (crossed.has(place.row) || crossed.has(place.column)) && styles.crossed,
        turn >= 0 && styles.marked,
        turn === 0 && styles.chosen,
      )}
    >
      <span className={styles.cost}>{formatCost(cost) + sign}</span>
      <span className={mergeClasses(styles.held, !load && styles.reduced)}>
        {load ? formatNumber(load.quantity) : describeUnused(steps, frame, place)}
      </span>
    </td>
  );
}
