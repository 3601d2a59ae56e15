import { describeExcel } from "../../excel/office";
import type { WorkWatch } from "../../excel/read";
import { codeOf } from "../../excel/requests";
import { ScratchSheet } from "../../excel/scratchSheet";
import type { Check, CheckFailure } from "./check";
import { ENGINE_CHECKS } from "./engineChecks";
import { FORMULA_CHECKS } from "./formulaChecks";
import { PROTECTION, SHEET, SHEET_CHECKS } from "./sheetChecks";

const SECONDS_FOR_A_CHECK = 30;
const CHECKS = [SHEET, ...FORMULA_CHECKS, ...SHEET_CHECKS, PROTECTION, ...ENGINE_CHECKS];

export type Verdict =
  | { readonly title: string; readonly status: "passed" | "skipped" }
  | { readonly title: string; readonly status: "failed"; readonly saw: string; readonly mend: string };

/** A run that was cancelled may still be removing its sheet. */
let lastRun: Promise<unknown> = Promise.resolve();

export function runChecks(watch: Required<WorkWatch>): Promise<Verdict[]> {
  const run = lastRun.then(() => runInTurn(watch));
  lastRun = run.catch(() => undefined);
  return run;
}

async function runInTurn({ signal, onProgress }: Required<WorkWatch>): Promise<Verdict[]> {
  const scratch = new ScratchSheet();
  const verdicts = new Map<Check, Verdict>();

  for (const check of CHECKS) {
    if (signal.aborted) break;
    const { title, needs, mend } = check;
    if (needs && verdicts.get(needs)?.status !== "passed") verdicts.set(check, { title, status: "skipped" });
    else {
      const fault = await withinTime((limit) => check.run(scratch, limit), signal);
      verdicts.set(check, fault ? { title, status: "failed", mend, ...fault } : { title, status: "passed" });
    }
    onProgress(verdicts.size / (CHECKS.length + 1));
  }

  return [...verdicts.values(), await removeSheet(scratch)];
}

/** Never rejects. Of an error it keeps only the code, since Excel's messages can quote a workbook's names. */
async function withinTime(
  run: (limit: AbortSignal) => Promise<CheckFailure | null>,
  cancel: AbortSignal,
): Promise<CheckFailure | null> {
  const limit = new AbortController();
  const end = (): void => limit.abort();
  const timer = setTimeout(end, 1000 * SECONDS_FOR_A_CHECK);
  cancel.addEventListener("abort", end);
  const late = new Promise<CheckFailure>((resolve) =>
    limit.signal.addEventListener("abort", () =>
      resolve({
        saw: `There was no answer in ${SECONDS_FOR_A_CHECK} seconds. Editing a cell also holds up the check.`,
      }),
    ),
  );
  try {
    return await Promise.race([late, run(limit.signal)]);
  } catch (error) {
    return { saw: describeError(error) };
  } finally {
    clearTimeout(timer);
    cancel.removeEventListener("abort", end);
  }
}

function describeError(error: unknown): string {
  return `It ended with the error ${codeOf(error) || (error as Error).name}.`;
}

async function removeSheet(scratch: ScratchSheet): Promise<Verdict> {
  const title = "No scratch sheet is left";
  try {
    await scratch.remove().catch(() => scratch.remove());
    return { title, status: "passed" };
  } catch (error) {
    const mend = 'Delete any sheet whose name starts with "TP check", or run the check again.';
    return { title, status: "failed", saw: describeError(error), mend };
  }
}

const STATUS_WORDS = { passed: "Passed", failed: "FAILED", skipped: "Not run" } as const;

/** The text to send on. */
export function reportOf(verdicts: readonly Verdict[]): string {
  const lines = verdicts.map((verdict) => {
    const line = `${STATUS_WORDS[verdict.status]}: ${verdict.title}.`;
    return verdict.status === "failed" ? `${line} ${verdict.saw}` : line;
  });
  return ["Transport Planner: Check this Excel", ...describeExcel(), navigator.userAgent, "", ...lines].join("\n");
}
