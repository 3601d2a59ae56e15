import { Button, Link } from "@fluentui/react-components";
import { type Dispatch, type ReactElement, type SetStateAction, useMemo } from "react";
import { RangeProblem } from "../../excel/modelCells";
import { explain } from "../../excel/office";
import { shortName } from "../../sheet/address";
import type { Role } from "../../sheet/cells";
import { describeBalance, summarise } from "../../sheet/read/advice";
import { type Finding, InputError } from "../../sheet/read/reader";
import { describeSize } from "../../sheet/write/checkTable";
import { formatNumber, listNames } from "../../solver/phrases";
import { Choice, FindingText, Fold, Hint, Notice, Progress, Section } from "../parts";
import { type Draft, draftFrom, type LoadedModel } from "../state/draft";
import type { Work } from "../state/useWork";
import { RangeField } from "./RangeField";

const MAIN_RANGES = { costs: "Costs", supply: "Supply", demand: "Demand" };
const MORE_RANGES = {
  capacity: "Capacity",
  minimum: "Minimum",
  unitCost: "Unit costs",
  throughput: "Hub limits",
  plan: "Plan cells",
};
const MOST_PROBLEMS_SHOWN = 5;

interface ModelSectionProps {
  draft: Draft;
  setDraft: Dispatch<SetStateAction<Draft>>;
  loading: Work<LoadedModel>;
}

export function ModelSection({ draft, setDraft, loading }: ModelSectionProps): ReactElement {
  const { ranges, found, questions, notes } = draft;
  const { error, value: loaded } = loading;
  const rangeProblem = error instanceof RangeProblem ? error : undefined;
  const fields = (labels: Partial<Record<Role, string>>): ReactElement[] =>
    (Object.entries(labels) as [Role, string][]).map(([role, label]) => (
      <RangeField
        key={role}
        label={label}
        value={ranges[role] ?? ""}
        placeholder={role in MAIN_RANGES ? undefined : "Optional"}
        problem={rangeProblem?.role === role ? rangeProblem.message : undefined}
        onChange={(text) => setDraft((now) => ({ ...now, notes: [], ranges: { ...now.ranges, [role]: text } }))}
      />
    ));
  const more = (Object.keys(MORE_RANGES) as (keyof typeof MORE_RANGES)[]).filter((role) => ranges[role]?.trim());
  const hiddenProblem = rangeProblem !== undefined && !(rangeProblem.role in MAIN_RANGES);

  return (
    <Section title="Model">
      {found && found.all.length > 1 && (
        <Choice
          label={`${found.all.length} models were found`}
          value={String(found.index)}
          onChange={(index) => setDraft(draftFrom(found.all, Number(index)))}
          choices={found.all.map(({ ranges: each, options }, index) => [
            String(index),
            `${options.goal === "max" ? "Profits" : "Costs"} in ${shortName(each.costs)}`,
          ])}
        />
      )}
      {fields(MAIN_RANGES)}
      <Fold
        key={String(hiddenProblem)}
        open={hiddenProblem}
        title={
          more.length > 0
            ? `More ranges: ${more.map((role) => MORE_RANGES[role].toLowerCase()).join(", ")}`
            : "More ranges"
        }
      >
        {fields(MORE_RANGES)}
        <Hint>
          Capacity and minimum are for each lane, and unit costs for each source. Plan cells are your own grid for the
          answer, without its labels.
        </Hint>
        <Choice
          label="In a table of costs, the sources are"
          value={draft.options.sources ?? "auto"}
          choices={[
            ["auto", "Wherever they fit"],
            ["rows", "The rows"],
            ["columns", "The columns"],
          ]}
          onChange={(way) =>
            setDraft((now) => ({ ...now, options: { ...now.options, sources: way === "auto" ? undefined : way } }))
          }
        />
      </Fold>
      <Progress work={loading} label="Reading the cells" />
      {questions.length > 0 && (
        <Notice intent="warning">
          <strong>Please check before solving</strong>
          {questions.map((finding) => (
            <FindingText key={finding.message} finding={finding} />
          ))}
          <Button size="small" onClick={() => setDraft((now) => ({ ...now, questions: [] }))}>
            The ranges above are right
          </Button>
        </Notice>
      )}
      {error instanceof InputError ? (
        <Problems problems={error.problems} />
      ) : (
        error !== undefined &&
        !rangeProblem && (
          <Notice intent="error">
            <div>
              {explain(error)}{" "}
              <Link inline onClick={loading.retry}>
                Try again
              </Link>
            </div>
          </Notice>
        )
      )}
      {loaded && <Understood loaded={loaded} />}
      {notes.length + (loaded?.notes.length ?? 0) > 0 && (
        <Notice intent="info">
          {[...notes, ...(loaded?.notes ?? [])].slice(0, MOST_PROBLEMS_SHOWN).map((finding) => (
            <FindingText key={finding.message} finding={finding} />
          ))}
        </Notice>
      )}
    </Section>
  );
}

function Problems({ problems }: { problems: readonly Finding[] }): ReactElement {
  return (
    <Notice intent="error">
      {problems.slice(0, MOST_PROBLEMS_SHOWN).map((finding) => (
        <FindingText key={finding.message} finding={finding} />
      ))}
      {problems.length > MOST_PROBLEMS_SHOWN && (
        <div>At least {formatNumber(problems.length - MOST_PROBLEMS_SHOWN)} more cells need mending.</div>
      )}
    </Notice>
  );
}

function Understood({ loaded }: { loaded: LoadedModel }): ReactElement {
  const summary = useMemo(() => summarise(loaded.model), [loaded]);
  return (
    <div>
      <div>{describeSize(summary)}</div>
      <Hint>
        From {listNames(summary.sources)}
        {summary.hubs.length > 0 && `, through ${listNames(summary.hubs)}`}, to {listNames(summary.destinations)}.{" "}
        {describeBalance(summary)}
      </Hint>
    </div>
  );
}
