import { Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactElement, useContext, useEffect, useState } from "react";
import type { DraftOutcome, ModelDraft } from "../../app/drafts/draft";
import { canBeGrid, isWide, type PlanOrder } from "../../app/writing/prepare";
import { formatAddress, parseAddress, reachOver, shifted } from "../../base/address";
import { type Change, watchChanges } from "../../excel/changes";
import { findRange } from "../../excel/modelCells";
import { roleOf } from "../../reading/description";
import { Choice } from "../controls";
import { RangeField } from "../model/RangeFields";
import { Attempt, Hint, Section } from "../parts";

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

/** How the plan will be written: the planner's wishes, as far as the model allows them. */
export interface Writing {
  readonly order: PlanOrder;
  /** Empty where the planner has no cells for the plan. */
  readonly ownCells: string;
  readonly mayBeLive: boolean;
  readonly wish: (change: Wishes) => void;
}

export function useWriting({ ranges }: ModelDraft, outcome: WritableOutcome | undefined): Writing {
  const [wishes, setWishes] = useState<Wishes>({});
  useEffect(() => watchChanges((change) => setWishes((now) => afterMove(now, change))), []);
  const ownCells = Object.entries(ranges)
    .flatMap(([id, text]) => (roleOf(id) === "plan" && text?.trim()) || [])
    .join(" and ");
  const canBeFormula = !outcome || (outcome.fitsFormula && outcome.solution.status !== "feasible");
  const wanted = wishes.where ?? "own";
  const where = wanted === "own" && !ownCells ? "sheet" : wanted;
  const mayBeLive = where !== "own" && canBeFormula;
  const shape = wishes.shape ?? (outcome && isWide(outcome.tables) ? "list" : "grid");
  return {
    order: { where, cell: wishes.cell ?? "", live: mayBeLive && (wishes.live ?? true), shape },
    ownCells,
    mayBeLive,
    wish: (change) => setWishes((now) => ({ ...now, ...change })),
  };
}

function hintFor({ order: { where, live }, mayBeLive }: Writing, { model, solution }: WritableOutcome): string {
  if (where === "own") return "Only the numbers change. Your formats and formulas stay.";
  if (solution.status === "feasible") return "A formula would search again, and might end at another plan.";
  if (!mayBeLive) return "A formula would not read this model from its ranges alone, so values are written.";
  if (!live) return "Values stay as they are, and need no add-in.";
  const isLarge = model.cost.length > MOST_LANES_FOR_ANY_EXCEL;
  const warning = isLarge ? " If Excel for the web shows #CALC! for a table this large, write values." : "";
  return `The formula solves again whenever a cell in its ranges changes.${warning}`;
}

export function WriteOptions({ writing, outcome }: { writing: Writing; outcome: WritableOutcome }): ReactElement {
  const attempt = useContext(Attempt);
  const { order, ownCells, mayBeLive, wish } = writing;
  const chooseCell = (cell: string): void => {
    wish({ cell });
    // A bare address gets its sheet now, since another may be in front by the time of writing.
    if (!parseAddress(cell)) return;
    attempt(async () => {
      const { text, sheetId } = await findRange(cell);
      wish({ cell: text, sheetId });
    });
  };
  return (
    <Section title="Write to the workbook">
      <Choice
        label="Where"
        value={order.where}
        onChange={(where) => wish({ where })}
        choices={[
          ...(ownCells ? [["own", "My own plan cells"] as const] : []),
          ["sheet", "A new sheet"],
          ["cell", "From a cell that I choose"],
        ]}
      />
      {order.where === "cell" && (
        <RangeField label="Cell" placeholder="Top-left cell" value={order.cell} onChange={chooseCell} />
      )}
      {order.where !== "own" && canBeGrid(outcome.tables) && (
        <Choice
          label="Layout"
          value={order.shape ?? "grid"}
          onChange={(shape) => wish({ shape })}
          choices={[
            ["grid", "A grid, like the costs"],
            ["list", "A list of shipments"],
          ]}
        />
      )}
      {order.where !== "own" && (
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
      <Hint>{hintFor(writing, outcome)}</Hint>
    </Section>
  );
}
