import { Checkbox, Link, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import type { SolverOutcome } from "../../app/solverOutcome";
import { formatAmount, formatNumber } from "../../base/phrases";
import type { Constraint } from "../../excelSolver/model";
import type { ModelWords } from "../../excelSolver/words";
import { standingOf } from "../../model/check/rows";
import { numbersUpTo } from "../../reading/cells/cells";
import { FigureTable, MOST_ROWS } from "../FigureTable";
import { Hint, Section, ShowLink } from "../parts";

const LISTED_AT_FIRST = 20;

const useStyles = makeStyles({
  box: { marginLeft: "-8px", "& label": { paddingBottom: "2px", paddingRight: 0 } },
  detail: { marginLeft: "28px" },
});

interface ConstraintsSectionProps {
  words: ModelWords;
  outcome?: SolverOutcome;
  off: readonly number[];
  onToggle: (constraint: Constraint, isOn: boolean) => void;
}

export function ConstraintsSection({ words, outcome, off, onToggle }: ConstraintsSectionProps): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  const { constraints, variableCount } = words.model;
  const values = outcome?.values.length === variableCount ? outcome.values : undefined;
  const listed = showsAll ? constraints : constraints.slice(0, LISTED_AT_FIRST);
  return (
    <Section title="Constraints">
      <div>
        {listed.map((constraint, index) => (
          <ConstraintItem key={index} {...{ words, constraint, values, onToggle }} isOn={!off.includes(index)} />
        ))}
      </div>
      {listed.length < constraints.length && (
        <Link onClick={() => setShowsAll(true)}>List all {formatNumber(constraints.length)}</Link>
      )}
      <Hint>
        {constraints.length > 0
          ? "Clear a box to try the model without it. What Solver saved stays as it is."
          : "There are none."}
      </Hint>
    </Section>
  );
}

interface ItemProps extends Pick<ConstraintsSectionProps, "words" | "onToggle"> {
  constraint: Constraint;
  values?: Float64Array;
  isOn: boolean;
}

/** A constraint that is switched off holds nothing back, so it never binds. */
function describeStanding(words: ModelWords, constraint: Constraint, values: Float64Array, isOn: boolean): string {
  const standing = words.standing(constraint, values);
  if (isOn || !standing) return standing;
  const isBroken = constraint.rows.lower.some((_, row) => standingOf(constraint.rows, row, values) === "broken");
  return isBroken ? `Switched off. ${standing}` : "Switched off, and met all the same";
}

function ConstraintItem({ words, constraint, values, isOn, onToggle }: ItemProps): ReactElement {
  const styles = useStyles();
  const [isOpen, setOpen] = useState(false);
  const text = useMemo(() => words.constraint(constraint), [words, constraint]);
  const standing = useMemo(
    () => values && describeStanding(words, constraint, values, isOn),
    [words, constraint, values, isOn],
  );
  return (
    <div>
      <Checkbox
        className={styles.box}
        label={text}
        checked={isOn}
        disabled={constraint.relation === "target"}
        onChange={(_, { checked }) => onToggle(constraint, checked === true)}
      />
      <div className={styles.detail}>
        <Hint>
          {standing && `${standing}. `}
          {constraint.relation !== "nonnegative" && <ShowLink address={constraint.left.areas[0]} />}
          {standing && " · "}
          {standing && (
            <Link inline aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              Figures
            </Link>
          )}
        </Hint>
        {isOpen && values && standing && <Figures words={words} constraint={constraint} values={values} />}
      </div>
    </div>
  );
}

function Figures({ words, constraint, values }: Required<Omit<ItemProps, "isOn" | "onToggle">>): ReactElement {
  const count = constraint.rows.lower.length;
  const rows = numbersUpTo(Math.min(count, MOST_ROWS)).map((row) => {
    const { name, value, limit, standing } = words.cellStanding(constraint, row, values);
    const shown = formatAmount(value);
    return { name, figures: [standing === "slack" ? shown : <strong>{shown}</strong>, formatAmount(limit)] };
  });
  return (
    <>
      <FigureTable headings={["Cell", "Plan", "Limit"]} rows={rows} />
      {count > rows.length && (
        <Hint>
          These are the first {MOST_ROWS} of {formatNumber(count)}.
        </Hint>
      )}
    </>
  );
}
