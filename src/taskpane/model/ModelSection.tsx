import { Link } from "@fluentui/react-components";
import { type Dispatch, type ReactElement, type SetStateAction, useMemo, useState } from "react";
import { pinned, withAllAnswered, withoutGrowth, withReading, withTable } from "../../app/drafts/corrections";
import {
  currentTables,
  draftFrom,
  isComplete,
  type LoadedModel,
  type ModelDraft,
  openQuestions,
} from "../../app/drafts/draft";
import { mayBeMisread, optionsFor } from "../../app/tables";
import { formatAddress, parseAddress, shortName } from "../../base/address";
import { countOf, formatNumber, listNames } from "../../base/phrases";
import { RangeProblem } from "../../excel/modelCells";
import type { Options } from "../../model/options";
import type { Finding } from "../../model/outcome";
import type { Proposal } from "../../reading/find/proposal";
import { InputError } from "../../reading/findings";
import { describeBalance, describeSize, summarise, type Summary } from "../../report/audit";
import { Choice } from "../controls";
import { Drawer, FindingText, Fold, Hint, Notice, Progress, Retry } from "../parts";
import type { Work } from "../state/useWork";
import { Questions } from "./Questions";
import { RangeFields } from "./RangeFields";
import { TableDetails } from "./TableDetails";

const MOST_PROBLEMS_SHOWN = 5;

interface ModelSectionProps {
  draft: ModelDraft;
  setDraft: Dispatch<SetStateAction<ModelDraft>>;
  loading: Work<LoadedModel>;
  /** Looks for the model afresh, on its own sheet. */
  onFindAgain: () => void;
}

/** One line while all is well. It opens by itself for as long as the model needs the planner. */
export function ModelSection(props: ModelSectionProps): ReactElement {
  const { draft, setDraft, loading } = props;
  const { error, value: loaded } = loading;
  const [choice, setChoice] = useState<boolean>();
  const summary = useMemo(() => loaded && summarise(loaded.model), [loaded]);
  const needsHelp = !isComplete(draft.ranges) || error !== undefined || openQuestions(draft, loaded).length > 0;
  const tables = currentTables(draft, loaded);
  const hasUnknown = tables.some(
    (table) =>
      (table.kind === "lanes" || table.kind === "sites") && table.columns.some(({ holds }) => holds === "unknown"),
  );
  // It must not shut under the planner's hands once the last range is right.
  const edit: typeof setDraft = (change) => {
    setChoice(true);
    setDraft(change);
  };
  return (
    <Drawer
      title="Model"
      summary={inOneLine(summary, loaded)}
      isOpen={choice ?? needsHelp}
      onToggle={(isOpen) => setChoice(isOpen || (needsHelp ? false : undefined))}
      always={<Remarks {...props} hasUnknown={hasUnknown} />}
    >
      <RangeFields
        ranges={draft.ranges}
        setDraft={edit}
        rangeProblem={error instanceof RangeProblem ? error : undefined}
      />
      {tables.length > 0 && (
        <Fold title="How the tables are read" open={hasUnknown}>
          {tables.map((table) => (
            <TableDetails
              key={table.range}
              table={table}
              address={
                loaded?.references[table.range]?.address ?? parseAddress(draft.ranges[table.range] ?? "") ?? undefined
              }
              onChange={(changed) => edit((now) => withTable(pinned(now, loaded), changed))}
            />
          ))}
        </Fold>
      )}
      {loaded && summary && <Understood summary={summary} options={optionsFor(loaded, draft.options)} />}
    </Drawer>
  );
}

function inOneLine(summary: Summary | undefined, loaded: LoadedModel | undefined): string {
  if (!summary || !loaded) return "its ranges";
  const { sources, hubs, destinations } = summary;
  const through = hubs.length > 0 ? [countOf(hubs.length, "hub")] : [];
  const sites = [countOf(sources.length, "source"), ...through, countOf(destinations.length, "destination")];
  const costs = loaded.references.costs?.address;
  return costs ? `${sites.join(", ")} in ${shortName(costs)}` : sites.join(", ");
}

/** What must be seen even while the model is folded. */
function Remarks({
  draft,
  setDraft,
  loading,
  onFindAgain,
  hasUnknown,
}: ModelSectionProps & { hasUnknown: boolean }): ReactElement {
  const { found, growth } = draft;
  const { error, value: loaded } = loading;
  const questions = openQuestions(draft, loaded);
  const notes = [...draft.notes, ...(loaded?.notes ?? [])];
  return (
    <>
      {found && found.all.length > 1 && (
        <Choice
          label={`${found.all.length} models were found`}
          value={String(found.index)}
          onChange={(index) => setDraft(draftFrom(found.all, Number(index)))}
          choices={found.all.map((each, index) => [String(index), titleOf(each, found.all)])}
        />
      )}
      {questions.length > 0 && (
        <Questions
          questions={questions}
          hasUnknownColumn={hasUnknown}
          onChoose={(doubt, reading) => setDraft((now) => withReading(now, doubt, reading))}
          onAccept={() => setDraft((now) => withAllAnswered(now, loaded))}
          onFindAgain={loaded?.isOutgrown || growth || !found ? onFindAgain : undefined}
        />
      )}
      <Progress work={loading} label="Reading the cells" />
      {error instanceof InputError && (
        <Problems
          problems={error.problems}
          guessed={found !== undefined && mayBeMisread(found.all[found.index], error)}
          onFindAgain={onFindAgain}
        />
      )}
      {error !== undefined && !(error instanceof InputError) && !(error instanceof RangeProblem) && (
        <Notice intent="error">
          <Retry work={loading} />
        </Notice>
      )}
      {(growth || notes.length > 0) && (
        <Notice intent={growth?.before ? "warning" : "info"}>
          {growth && <FindingText finding={growth} />}
          {growth?.before && (
            <Link inline onClick={() => setDraft(withoutGrowth)}>
              Leave that out
            </Link>
          )}
          {notes.slice(0, MOST_PROBLEMS_SHOWN).map((finding) => (
            <FindingText key={finding.message} finding={finding} />
          ))}
        </Notice>
      )}
    </>
  );
}

function titleOf({ ranges: { costs }, options }: Proposal, all: readonly Proposal[]): string {
  const isOneSheet = all.every(({ ranges }) => ranges.costs.sheet === costs.sheet);
  return `${options.goal === "max" ? "Profits" : "Costs"} in ${isOneSheet ? shortName(costs) : formatAddress(costs)}`;
}

interface ProblemsProps {
  problems: readonly Finding[];
  guessed: boolean;
  onFindAgain: () => void;
}

function Problems({ problems, guessed, onFindAgain }: ProblemsProps): ReactElement {
  return (
    <Notice intent="error">
      {problems.slice(0, MOST_PROBLEMS_SHOWN).map((finding) => (
        <FindingText key={finding.message} finding={finding} />
      ))}
      {problems.length > MOST_PROBLEMS_SHOWN && (
        <div>At least {formatNumber(problems.length - MOST_PROBLEMS_SHOWN)} more cells need mending.</div>
      )}
      {guessed && <div>The ranges below were found by a search. If they are not the ones you mean, change them.</div>}
      <Link inline onClick={onFindAgain}>
        Find the model again
      </Link>
    </Notice>
  );
}

function Understood({ summary, options }: { summary: Summary; options: Options }): ReactElement {
  return (
    <div>
      <div>{describeSize(summary)}</div>
      <Hint>
        From {listNames(summary.sources)}
        {summary.hubs.length > 0 && `, through ${listNames(summary.hubs)}`}, to {listNames(summary.destinations)}.{" "}
        {describeBalance(summary, options)}
      </Hint>
    </div>
  );
}
