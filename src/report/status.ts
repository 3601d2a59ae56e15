// What an outcome is, and what must be said beside it, in the same words for every front.
import { clean } from "../base/decimals";
import type { TransportError } from "../base/errors";
import { countOf, formatAmount, formatNumber, formatPercent } from "../base/phrases";
import { roundOffNoise } from "../base/tolerances";
import { methodName } from "../model/methods";
import { optionOf } from "../model/options";
import { type Finding, gapOf, isCosted, isCutShort, type Outcome } from "../model/outcome";
import { InputError } from "../reading/findings";

/** "proven optimal", or what the plan is instead. */
export function describeStatus(outcome: Outcome): string {
  return statusAlone(outcome) + provisoOf(outcome);
}

/** Ends any sentence that says how good the plan is. */
export function provisoOf({ switchedOff = [] }: Outcome): string {
  return switchedOff.length > 0 ? `, with ${countOf(switchedOff.length, "constraint")} switched off` : "";
}

function statusAlone(outcome: Outcome): string {
  const { status, method, doubts, shortfall } = outcome;
  if (status === "starting") return `${methodName(method)} starting plan`;
  if (status === "feasible") return `best plan found, ${describeGap(outcome)}`;
  if (doubts.length > 0) return "the best for this reading, which is in doubt";
  return shortfall ? "the best way to ship what can be shipped" : "proven optimal";
}

/** A bound of 0 can come with noise as large as that of the total. */
export function formatBound(bound: number, total: number): string {
  return formatAmount(roundOffNoise(bound, Math.abs(total)));
}

/** For a search's best plan so far: "not proven: within 0.4% of the bound, 1,200". */
export function describeGap(outcome: Outcome): string {
  const { bound } = outcome;
  if (bound === null || !Number.isFinite(bound)) return "not proven the best";
  return `not proven: within ${formatPercent(gapOf(outcome)!)} of the bound, ${formatBound(bound, outcome.total)}`;
}

/** For such a plan, what it is and how to get a better one. */
export function gapNote(outcome: Outcome): string {
  const plan = `This plan is ${describeGap(outcome)}.`;
  if (!isCutShort(outcome)) return plan;
  const percent = 100 * gapOf(outcome)!;
  const step = 10 ** (Math.floor(Math.log10(percent)) - 1);
  const enough = clean(Math.ceil(percent / step) * step);
  const accept = enough < 100 ? `Accept it with the option gap=${formatNumber(enough)}%, or allow` : "Allow";
  const longer = Math.ceil(4 * optionOf(outcome.options, "time"));
  return `Time ran out. ${plan} ${accept} more time, as with time=${longer}.`;
}

export function repairNote({ method }: Pick<Outcome, "method">): string {
  return `${methodName(method)} ran into a missing lane, so its plan was repaired just enough to be feasible.`;
}

export function shortfallNote(shortfall: string): string {
  return `${shortfall} This plan ships all that can be shipped.`;
}

export function messagesOf(findings: readonly Finding[]): string[] {
  return findings.map(({ message }) => message);
}

/** Each reason not to act on the plan unseen. */
export function warningsOf(outcome: Outcome): string[] {
  const { doubts, advice, shortfall } = outcome;
  return [
    ...messagesOf([...doubts, ...advice.filter(({ isWarning }) => isWarning)]),
    ...(shortfall ? [shortfallNote(shortfall)] : []),
    ...(isCutShort(outcome) ? [gapNote(outcome)] : []),
  ];
}

/** The advice that is no such reason. */
export function remarksOf({ advice }: Outcome): string[] {
  return messagesOf(advice.filter(({ isWarning }) => !isWarning));
}

/** A sentence for each thing that the user must mend. */
export function problemsOf(error: TransportError): string[] {
  return error instanceof InputError ? messagesOf(error.problems) : [error.message];
}

/** For the question before the sheet's plan is replaced. Undefined unless that plan may be the better one. */
export function warnIfWorse({ today, total, options }: Outcome): string | undefined {
  if (!isCosted(today)) return today?.message;
  const { saving, totalCost, breaches } = today;
  if (saving >= 0) return undefined;
  const gap = formatAmount(-saving);
  const worse = options.goal === "max" ? `earns ${gap} less` : `costs ${gap} more`;
  const totals = `${formatAmount(total)} against ${formatAmount(totalCost)}`;
  const flaw = breaches.length > 0 ? ` The plan that is there breaks ${countOf(breaches.length, "limit")}.` : "";
  return `The new plan ${worse} than the one that is there: ${totals}.${flaw}`;
}
