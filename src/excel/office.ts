import { TransportError } from "../base/errors";
import { codeOf } from "./requests";

const EXPLANATIONS: Readonly<Record<string, string>> = {
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  InvalidSelection: "The selection is not one block of cells. Select a single block, or one cell in the table.",
  AccessDenied:
    "Excel refused the change, because the sheet or the workbook is protected. Unprotect it on the Review tab, or write somewhere else.",
  RequestPayloadSizeLimitExceeded: "One row is more than Excel accepts at once. Shorten the text in it.",
  ResponsePayloadSizeLimitExceeded: "One row is more than Excel sends at once. Shorten the text in it.",
};

/** The requirement sets that the add-in's behaviour depends on, each with its highest known minor version. */
const SETS: Readonly<Record<string, number>> = {
  ExcelApi: 20,
  CustomFunctionsRuntime: 5,
  SharedRuntime: 2,
  CompressedFile: 1,
};

/** Any failure as a sentence for the pane. */
export function explain(error: unknown): string {
  if (error instanceof TransportError) return error.message;
  const cause = String((error as Error | null)?.message ?? error).replace(/([^.!?])$/, "$1.");
  return EXPLANATIONS[codeOf(error)] ?? `That could not be done: ${cause}`;
}

/** Whether Office is set to a dark theme. Undefined where it does not say. */
export function officeIsDark(): boolean | undefined {
  const colour = /^#?(..)(..)(..)$/.exec(Office.context.officeTheme?.bodyBackgroundColor ?? "");
  return colour ? colour.slice(1).reduce((sum, part) => sum + parseInt(part, 16), 0) < 3 * 128 : undefined;
}

/** Whether Excel turned a request away as a whole. After any other failure, a part of it may have been done. */
export function wasNotRun(error: unknown): boolean {
  return ["InvalidOperationInCellEditMode", "RequestPayloadSizeLimitExceeded"].includes(codeOf(error));
}

/** Runs changes as one undo step where Excel offers that. `work` may be run twice, and must allow for it. */
export async function runAsOneStep<Result>(work: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  if (Office.context.requirements.isSetSupported("ExcelApi", "1.20")) {
    try {
      return await Excel.run({ mergeUndoGroup: true }, work);
    } catch (error) {
      // A group fails with UndoNotSupported, but on the web with other codes too.
      if (error instanceof TransportError || wasNotRun(error)) throw error;
    }
  }
  return Excel.run(work);
}

/** Which Excel this is. Nothing here comes from the workbook or names its user. */
export function describeExcel(): string[] {
  const { diagnostics, displayLanguage, requirements } = Office.context;
  const sets = Object.entries(SETS).map(([name, highest]) => {
    let minor = highest;
    while (minor > 0 && !requirements.isSetSupported(name, `1.${minor}`)) minor--;
    return minor > 0 ? `${name} 1.${minor}` : `no ${name}`;
  });
  return [`Excel ${diagnostics.version}, ${String(diagnostics.platform)}, ${displayLanguage}`, sets.join(", ")];
}
