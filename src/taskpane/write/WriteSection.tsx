import { Link, Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactElement, useContext, useEffect, useRef, useState } from "react";
import type { DraftOutcome, ModelDraft } from "../../app/drafts/draft";
import { canBeGrid, isWide, type PlanOrder, prepareDraftReport, preparePlan } from "../../app/writing/prepare";
import { writePrepared } from "../../app/writing/steps";
import { formatAddress, parseAddress, reachOver, shifted } from "../../base/address";
import { type Change, watchChanges } from "../../excel/changes";
import { findRange } from "../../excel/modelCells";
import { methodName } from "../../model/methods";
import type { Outcome } from "../../model/outcome";
import { roleOf } from "../../reading/description";
import { Choice } from "../controls";
import { RangeField } from "../model/RangeFields";
import { Attempt, Hint, Section } from "../parts";
import { WriteFooter } from "./WriteFooter";
import { useWriteJob } from "./useWriteJob";

/** Excel for the web may refuse a formula that refers to more cells than this. */
const MOST_LANES_FOR_ANY_EXCEL = 10_000;

export interface WritableOutcome extends DraftOutcome {
  /** Whether a formula over the ranges would read this very model. */
  readonly fitsFormula: boolean;
}

type Wishes = Partial<PlanOrder> & { readonly sheetId?: string };

/** The chosen cell moves as a reference to it would. If it is deleted, another must be chosen. */
function afterMove(wishes: Wishes, { sheetId, rect, lines }: Change): Wishes {
  const address = parseAddress(wishes.cell ?? "");
  if (!address || !rect || !lines || sheetId !== wishes.sheetId) return wishes;
  if (reachOver(address, rect, lines.what) === "none") return wishes;
  const moved = shifted(address, rect, lines.what, lines.inserted);
  return { ...wishes, cell: moved ? formatAddress(moved) : "" };
}

function hintFor({ where, live }: PlanOrder, mayBeLive: boolean, { model, solution }: WritableOutcome): string {
  if (where === "own") return "Only the numbers change. Your formats and formulas stay.";
  if (solution.status === "feasible") return "A formula would search again, and might end at another plan.";
  if (!mayBeLive) return "A formula would not read this model from its ranges alone, so values are written.";
  if (!live) return "Values stay as they are, and need no add-in.";
  const isLarge = model.cost.length > MOST_LANES_FOR_ANY_EXCEL;
  const warning = isLarge ? " If Excel for the web shows #CALC! for a table this large, write values." : "";
  return `The formula solves again whenever a cell in its ranges changes.${warning}`;
}

interface WriteSectionProps {
  draft: ModelDraft;
  /** Undefined while there is no plan to write. */
  outcome?: WritableOutcome;
}

function describeWrite({ status, method }: Outcome, order: PlanOrder, ownCells: string): string {
  const kinds = { starting: methodName(method), optimal: "optimal", feasible: "unproven" };
  const places = { own: ownCells, cell: order.cell || "a cell that you choose", sheet: "a new sheet" };
  return `The ${kinds[status]} plan goes to ${places[order.where]}, as ${order.live ? "a live formula" : "values"}.`;
}

export function WriteSection({ draft, outcome }: WriteSectionProps): ReactElement {
  const attempt = useContext(Attempt);
  const [wishes, setWishes] = useState<Wishes>({});
  useEffect(() => watchChanges((change) => setWishes((now) => afterMove(now, change))), []);
  const ownCells = Object.entries(draft.ranges)
    .flatMap(([id, text]) => (roleOf(id) === "plan" && text?.trim()) || [])
    .join(" and ");
  const canBeFormula = !outcome || (outcome.fitsFormula && outcome.solution.status !== "feasible");
  const wanted = wishes.where ?? "own";
  const where = wanted === "own" && !ownCells ? "sheet" : wanted;
  const mayBeLive = where !== "own" && canBeFormula;
  const shape = wishes.shape ?? (outcome && isWide(outcome.tables) ? "list" : "grid");
  // The planner's wishes, as far as the model allows them.
  const order: PlanOrder = { where, cell: wishes.cell ?? "", live: mayBeLive && (wishes.live ?? true), shape };
  const wish = (change: Wishes): void => setWishes((now) => ({ ...now, ...change }));
  const chooseCell = (cell: string): void => {
    wish({ cell });
    // A bare address gets its sheet now, since another may be in front by the time of writing.
    if (!parseAddress(cell)) return;
    attempt(async () => {
      const { text, sheetId } = await findRange(cell);
      wish({ cell: text, sheetId });
    });
  };

  const choices = useRef<HTMLDivElement>(null);
  const job = useWriteJob(
    {
      plan: async (steps) => writePrepared(await preparePlan(draft, order, steps.watch), steps),
      report: async (steps) => writePrepared(await prepareDraftReport(draft, steps.watch), steps),
    },
    draft.options,
    [order, draft.ranges],
  );
  const isReady = outcome !== undefined;
  const buttons = [
    { name: "plan", label: "Write plan", isReady },
    { name: "report", label: "Write report", isReady },
  ] as const;
  return (
    <>
      <div ref={choices}>
        {outcome && (
          <Section title="Write to the workbook">
            <Choice
              label="Where"
              value={where}
              onChange={(where) => wish({ where })}
              choices={[
                ...(ownCells ? [["own", "My own plan cells"] as const] : []),
                ["sheet", "A new sheet"],
                ["cell", "From a cell that I choose"],
              ]}
            />
            {where === "cell" && (
              <RangeField label="Cell" placeholder="Top-left cell" value={order.cell} onChange={chooseCell} />
            )}
            {where !== "own" && canBeGrid(outcome.tables) && (
              <Choice
                label="Layout"
                value={shape}
                onChange={(shape) => wish({ shape })}
                choices={[
                  ["grid", "A grid, like the costs"],
                  ["list", "A list of shipments"],
                ]}
              />
            )}
            {where !== "own" && (
              <RadioGroup
                layout="horizontal"
                aria-label="Write as"
                value={order.live ? "formula" : "values"}
                onChange={(_, { value }) => wish({ live: value === "formula" })}
              >
                <Radio value="formula" label="Live formula" disabled={!mayBeLive} />
                <Radio value="values" label="Values" />
              </RadioGroup>
            )}
            <Hint>{hintFor(order, mayBeLive, outcome)}</Hint>
          </Section>
        )}
      </div>
      <WriteFooter job={job} buttons={buttons}>
        {outcome && (
          <Hint>
            {describeWrite(outcome, order, ownCells)}{" "}
            <Link inline onClick={() => choices.current?.querySelector("select")?.focus()}>
              Change that
            </Link>
          </Hint>
        )}
      </WriteFooter>
    </>
  );
}
