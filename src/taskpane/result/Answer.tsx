import { makeStyles, Title2, Title3, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { cleanSum } from "../../base/decimals";
import { countOf, formatMoney, formatNumber } from "../../base/phrases";
import { methodName } from "../../model/methods";
import { describeUnproven } from "../../report/planTable";
import { moneyWord } from "../../report/table";
import { Hint } from "../parts";
import type { PlanOutcome } from "../state/outcome";
import { isCosted, type Today } from "../state/today";

/** A longer total and its saving fit side by side only in a smaller type. */
const MOST_LARGE_DIGITS = 8;

const useStyles = makeStyles({
  pair: { display: "flex", flexWrap: "wrap", columnGap: "24px" },
  better: { color: tokens.colorPaletteGreenForeground1 },
  worse: { color: tokens.colorPaletteRedForeground1 },
});

/** " (4.1%)", or nothing where there is no whole to take a share of. */
function shareOf(part: number, whole: number): string {
  return whole === 0 ? "" : ` (${formatNumber(Number(Math.abs((100 * part) / whole).toPrecision(2)))}%)`;
}

function describeStatus({ options, solution, optimum, startTotal }: PlanOutcome): string {
  if (solution.status === "feasible") return `${describeUnproven(solution)}.`;
  if (startTotal === null) return "Proven optimal.";
  const method = methodName(solution.method);
  const gap = Math.abs(cleanSum([startTotal, -optimum.totalCost]));
  if (solution.status === "optimal")
    return `Proven optimal. ${method} ${gap === 0 ? "reaches it at once" : `starts at ${formatMoney(startTotal)}`}.`;
  if (gap === 0) return `${method} reaches the proven optimum here.`;
  const side = options.goal === "max" ? "below" : "above";
  return `${method} is ${formatMoney(gap)}${shareOf(gap, optimum.totalCost)} ${side} the optimum of ${formatMoney(optimum.totalCost)}.`;
}

function describeToday({ totalCost, saving, breaches, changes }: Today, isProfit: boolean): string {
  if (changes.length === 0) return "This plan is in the sheet now.";
  const total = `The sheet's plan ${isProfit ? "earns" : "costs"} ${saving === 0 ? "the same" : formatMoney(totalCost)}`;
  if (breaches.length === 0) return `${total}.`;
  return `${total}, ${saving > 0 ? "and" : "but"} breaks ${countOf(breaches.length, "limit")}.`;
}

function titleOfSaving(saving: number, isProfit: boolean): string {
  if (isProfit) return saving > 0 ? "Gain" : "Loss";
  return saving > 0 ? "Saving" : "Dearer by";
}

/** The total, and what it saves on the plan that is in the sheet. */
export function Answer({ outcome }: { outcome: PlanOutcome }): ReactElement {
  const styles = useStyles();
  const { options, solution } = outcome;
  const today = isCosted(outcome.today) ? outcome.today : undefined;
  const isProfit = options.goal === "max";
  // A plan that breaks limits may well cost less, and that is no loss.
  const showsSaving = today && (today.saving > 0 || (today.saving < 0 && today.breaches.length === 0));
  const Figure = showsSaving && formatMoney(solution.totalCost).length > MOST_LARGE_DIGITS ? Title3 : Title2;
  return (
    <div role="status">
      <div className={styles.pair}>
        <div>
          <Hint>Total {moneyWord(options)}</Hint>
          <Figure block>{formatMoney(solution.totalCost)}</Figure>
        </div>
        {showsSaving && (
          <div>
            <Hint>
              {titleOfSaving(today.saving, isProfit)}
              {shareOf(today.saving, today.totalCost)}
            </Hint>
            <Figure block className={today.saving > 0 ? styles.better : styles.worse}>
              {formatMoney(Math.abs(today.saving))}
            </Figure>
          </div>
        )}
      </div>
      <div>{describeStatus(outcome)}</div>
      {today && <div>{describeToday(today, isProfit)}</div>}
    </div>
  );
}
