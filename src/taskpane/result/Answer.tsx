import { makeStyles, Title2, Title3, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { cleanSum } from "../../base/decimals";
import { capitalised, countOf, formatAmount, formatPercent } from "../../base/phrases";
import { methodName } from "../../model/methods";
import { isCosted, type Outcome, type Today } from "../../model/outcome";
import { describeStatus, provisoOf } from "../../report/status";
import { moneyWord } from "../../report/table";
import { Hint } from "../parts";

/** A longer total and its saving fit side by side only in a smaller type. */
const MOST_LARGE_DIGITS = 8;

const useStyles = makeStyles({
  pair: { display: "flex", flexWrap: "wrap", columnGap: "24px" },
  better: { color: tokens.colorPaletteGreenForeground1 },
  worse: { color: tokens.colorPaletteRedForeground1 },
});

/** " (4.1%)", or nothing where there is no whole to take a share of. */
function shareOf(part: number, whole: number): string {
  return whole === 0 ? "" : ` (${formatPercent(part / whole)})`;
}

/** The status, and how the starting method did against the optimum. */
function describePlan(outcome: Outcome): string {
  const { options, status, startTotal, bound: optimum } = outcome;
  const verdict = `${capitalised(describeStatus(outcome))}.`;
  const proviso = provisoOf(outcome);
  if (startTotal === null || optimum === null) return verdict;
  const method = methodName(outcome.method);
  const gap = Math.abs(cleanSum([startTotal, -optimum]));
  if (status === "optimal")
    return `${verdict} ${method} ${gap === 0 ? "reaches it at once" : `starts at ${formatAmount(startTotal)}`}.`;
  if (gap === 0) return `${method} reaches the proven optimum here${proviso}.`;
  const side = options.goal === "max" ? "below" : "above";
  return `${method} is ${formatAmount(gap)}${shareOf(gap, optimum)} ${side} the optimum of ${formatAmount(optimum)}${proviso}.`;
}

function describeToday({ totalCost, saving, breaches, isSame }: Today, isProfit: boolean): string {
  if (isSame) return "This plan is in the sheet now.";
  const total = `The sheet's plan ${isProfit ? "earns" : "costs"} ${saving === 0 ? "the same" : formatAmount(totalCost)}`;
  if (breaches.length === 0) return `${total}.`;
  return `${total}, ${saving > 0 ? "and" : "but"} breaks ${countOf(breaches.length, "limit")}.`;
}

function titleOfSaving(saving: number, isProfit: boolean): string {
  if (isProfit) return saving > 0 ? "Gain" : "Loss";
  return saving > 0 ? "Saving" : "Dearer by";
}

/** The total, and what it saves on the plan that is in the sheet. */
export function Answer({ outcome }: { outcome: Outcome }): ReactElement {
  const styles = useStyles();
  const { options, total } = outcome;
  const today = isCosted(outcome.today) ? outcome.today : undefined;
  const isProfit = options.goal === "max";
  // A plan that breaks limits may well cost less, and that is no loss.
  const showsSaving = today && (today.saving > 0 || (today.saving < 0 && today.breaches.length === 0));
  const Figure = showsSaving && formatAmount(total).length > MOST_LARGE_DIGITS ? Title3 : Title2;
  return (
    <div role="status">
      <div className={styles.pair}>
        <div>
          <Hint>Total {moneyWord(options)}</Hint>
          <Figure block>{formatAmount(total)}</Figure>
        </div>
        {showsSaving && (
          <div>
            <Hint>
              {titleOfSaving(today.saving, isProfit)}
              {shareOf(today.saving, today.totalCost)}
            </Hint>
            <Figure block className={today.saving > 0 ? styles.better : styles.worse}>
              {formatAmount(Math.abs(today.saving))}
            </Figure>
          </div>
        )}
      </div>
      <div>{describePlan(outcome)}</div>
      {today && <div>{describeToday(today, isProfit)}</div>}
    </div>
  );
}
