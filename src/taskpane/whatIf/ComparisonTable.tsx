import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { formatAmount, formatNumber, formatSigned } from "../../base/phrases";
import type { Options } from "../../model/options";
import type { ScenarioComparison, ScenarioFigures } from "../../model/scenarios/comparison";
import { BASE_NAME, figureHeadings } from "../../report/scenarioSections";
import { RULE } from "../parts";

const useStyles = makeStyles({
  scroller: { overflowX: "auto" },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& thead th, & td": {
      padding: "0 0 4px 4px",
      textAlign: "right",
      verticalAlign: "bottom",
      overflowWrap: "normal",
      fontWeight: tokens.fontWeightRegular,
      borderBottom: RULE,
    },
    "& thead th": { color: tokens.colorNeutralForeground2 },
    "& tr > :first-child": { paddingLeft: 0, textAlign: "left" },
    "& tbody th": { paddingTop: "4px", fontWeight: tokens.fontWeightSemibold },
  },
  short: { color: tokens.colorPaletteRedForeground1 },
});

/** A name has a line of its own, since a narrow pane has no room for it beside five figures. */
export function ComparisonTable(props: { comparison: ScenarioComparison; options: Options }): ReactElement {
  const styles = useStyles();
  const { base, scenarios } = props.comparison;
  const headings = figureHeadings(props.options);
  const group = (name: string, figures: ScenarioFigures | undefined): ReactElement => (
    <tbody key={name}>
      <tr>
        <th scope="rowgroup" colSpan={headings.length}>
          {name}
        </th>
      </tr>
      {figures ? (
        <tr>
          <td>{formatAmount(figures.totalCost)}</td>
          <td>{figures === base ? "" : formatSigned(figures.difference, "+")}</td>
          <td>{formatNumber(figures.open.length)}</td>
          <td className={figures.unmetDemand > base.unmetDemand ? styles.short : undefined}>
            {formatNumber(figures.unmetDemand)}
          </td>
          <td>{figures === base ? "" : formatNumber(figures.changes.length)}</td>
        </tr>
      ) : (
        <tr>
          <td colSpan={headings.length}>No plan</td>
        </tr>
      )}
    </tbody>
  );
  return (
    <div className={styles.scroller} role="group" aria-label="Scenarios side by side" tabIndex={0}>
      <table className={styles.table}>
        <thead>
          <tr>
            {headings.map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        {group(BASE_NAME, base)}
        {scenarios.map(({ scenario, figures }) => group(scenario.name, figures))}
      </table>
    </div>
  );
}
