import { Button, Link } from "@fluentui/react-components";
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
import { formatNumber, listNames } from "../../base/phrases";
import { RangeProblem } from "../../excel/modelCells";
import type { TableDescription } from "../../reading/description";
import type { Proposal } from "../../reading/find/proposal";
import { InputError } from "../../reading/findings";
import { describeBalance, describeSize, siteCounts, summarise, type Summary } from "../../report/audit";
import { Choice } from "../controls";
import { Drawer, Findings, FindingText, Fold, Hint, Notice, Progress, Retry, useLayout } from "../parts";
import type { Work } from "../state/useWork";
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
  const hasUnknown = tables.some(hasUnknownColumn);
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
      always={<Remarks {...props} />}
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
      {loaded && summary && (
        <div>
          <div>{describeSize(summary)}</div>
          <Hint>
            From {listNames(summary.sources)}
            {summary.hubs.length > 0 && `, through ${listNames(summary.hubs)}`}, to {listNames(summary.destinations)}.{" "}
            {describeBalance(summary, optionsFor(loaded, draft.options))}
          </Hint>
        </div>
      )}
    </Drawer>
  );
}

function inOneLine(summary: Summary | undefined, loaded: LoadedModel | undefined): string {
  if (!summary || !loaded) return "its ranges";
  const sites = siteCounts(summary).join(", ");
  const costs = loaded.references.costs?.address;
  return costs ? `${sites} in ${shortName(costs)}` : sites;
}

function hasUnknownColumn(table: TableDescription): boolean {
  return (table.kind === "lanes" || table.kind === "sites") && table.columns.some(({ holds }) => holds === "unknown");
}

/** What must be seen even while the model is folded. */
function Remarks(props: ModelSectionProps): ReactElement {
  const { draft, setDraft, loading, onFindAgain } = props;
  const { found, growth } = draft;
  const { error, value: loaded } = loading;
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
      <Questions {...props} />
      <Progress work={loading} label="Reading the cells" />
      {error instanceof InputError && (
        <Findings intent="error" findings={error.problems.slice(0, MOST_PROBLEMS_SHOWN)}>
          {error.problems.length > MOST_PROBLEMS_SHOWN && (
            <div>At least {formatNumber(error.problems.length - MOST_PROBLEMS_SHOWN)} more cells need mending.</div>
          )}
          {found && mayBeMisread(found.all[found.index], error) && (
            <div>The ranges below were found by a search. If they are not the ones you mean, change them.</div>
          )}
          <Link inline onClick={onFindAgain}>
            Find the model again
          </Link>
        </Findings>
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

/** Doubts about the reading, each with the readings to choose from. */
function Questions({ draft, setDraft, loading, onFindAgain }: ModelSectionProps): ReactElement | null {
  const layout = useLayout();
  const loaded = loading.value;
  const questions = openQuestions(draft, loaded);
  if (questions.length === 0) return null;
  return (
    <Notice intent="warning">
      <strong>Please check before solving</strong>
      {questions.map((doubt) => (
        <div key={doubt.message} className={layout.stack}>
          <FindingText finding={doubt} />
          {doubt.readings?.map((reading) => (
            <Button
              key={reading.title}
              size="small"
              onClick={() => setDraft((now) => withReading(now, doubt, reading))}
            >
              {reading.title}
            </Button>
          ))}
        </div>
      ))}
      {currentTables(draft, loaded).some(hasUnknownColumn) && <div>You can also say what a column holds, below.</div>}
      {(loaded?.isOutgrown || draft.growth || !draft.found) && (
        <Button size="small" onClick={onFindAgain}>
          Find the model again
        </Button>
      )}
      <Button size="small" appearance="primary" onClick={() => setDraft((now) => withAllAnswered(now, loaded))}>
        The ranges are right
      </Button>
    </Notice>
  );
}

function titleOf({ ranges: { costs }, options }: Proposal, all: readonly Proposal[]): string {
  const isOneSheet = all.every(({ ranges }) => ranges.costs.sheet === costs.sheet);
  return `${options.goal === "max" ? "Profits" : "Costs"} in ${isOneSheet ? shortName(costs) : formatAddress(costs)}`;
}
