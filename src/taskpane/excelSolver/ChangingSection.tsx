import { type ReactElement, useMemo } from "react";
import type { SolverOutcome } from "../../app/solverOutcome";
import { countOf, formatAmount, formatNumber } from "../../base/phrases";
import { roundOffNoise } from "../../base/tolerances";
import type { ModelWords } from "../../excelSolver/words";
import { numbersUpTo } from "../../reading/cells/cells";
import { FigureTable, MOST_ROWS } from "../FigureTable";
import { Fold, Hint, Section, ShowLink } from "../parts";

const MOST_AREAS = 8;

export function ChangingSection({ words, plan }: { words: ModelWords; plan?: SolverOutcome }): ReactElement {
  const { areas, count } = words.model.variables;
  return (
    <Section title="Changing cells">
      {areas.slice(0, MOST_AREAS).map((area, index) => (
        <div key={index}>
          {words.range(area)} <ShowLink address={area} />
        </div>
      ))}
      {areas.length > MOST_AREAS && <Hint>There are {countOf(areas.length - MOST_AREAS, "more block")}.</Hint>}
      {plan ? <Changes plan={plan} /> : <Hint>{countOf(count, "cell")}.</Hint>}
    </Section>
  );
}

function Changes({ plan: { words, values, form } }: { plan: SolverOutcome }): ReactElement {
  const { present, variables } = words.model;
  const changed = useMemo(() => {
    const distance = (variable: number): number => Math.abs(roundOffNoise(values[variable] - present[variable]));
    const all = numbersUpTo(variables.count).filter(
      (variable) => values[variable] !== present[variable] && distance(variable) > 0,
    );
    return all.length > MOST_ROWS ? all.sort((a, b) => distance(b) - distance(a)) : all;
  }, [values, present, variables]);
  if (changed.length === 0) return <Hint>All {countOf(variables.count, "cell")} hold this plan already.</Hint>;
  const rows = changed.slice(0, MOST_ROWS).map((variable) => ({
    name: words.lanes.nameOf(variable),
    figures: [present, values].map((each) => formatAmount(roundOffNoise(each[variable]))),
  }));
  return (
    <Fold open={!form} title={`${formatNumber(changed.length)} of ${countOf(variables.count, "cell")} would change`}>
      <FigureTable headings={["Cell", "Now", "Plan"]} rows={rows} />
      {changed.length > MOST_ROWS && <Hint>These are the {MOST_ROWS} largest changes.</Hint>}
    </Fold>
  );
}
