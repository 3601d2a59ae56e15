// A write to the workbook as its steps: what it asks first, and what it says when it is done.

import { formatAddress } from "../../base/address";
import { countOf } from "../../base/phrases";
import type { Obstacle } from "../../excel/inspect";
import type { WorkWatch } from "../../excel/read";
import { describeLacks, writeOutput } from "../../excel/write";
import type { Finding } from "../../model/outcome";
import type { Prepared } from "./prepare";

/** What stands in the way of a write. A yes holds only for the very question that it answered. */
export interface WriteQuestion {
  readonly title: string;
  readonly finding: Finding;
  /** Says that the new plan is the worse. */
  readonly warning?: string;
  readonly yes: string;
  readonly no: string;
}

export interface WriteMessage {
  readonly intent: "success" | "warning" | "error";
  readonly findings: readonly Finding[];
}

export interface WriteSteps {
  readonly watch: WorkWatch;
  /** False until the user has said yes. The write then ends with no message, and runs again after a yes. */
  readonly isAgreed: (question: WriteQuestion | undefined) => boolean;
  /** Wraps the part that changes cells, which cannot be cancelled: half a plan would be worse than a whole one. */
  readonly change: <Result>(write: () => Promise<Result>) => Promise<Result>;
}

export type Write<Message = WriteMessage> = (steps: WriteSteps) => Promise<Message | undefined>;

export function overwriteQuestion({ address, filled, formulas }: Obstacle, warning?: string): WriteQuestion {
  const withFormulas = formulas > 0 ? `, with ${countOf(formulas, "formula")}` : "";
  const message = `${formatAddress(address)} has ${countOf(filled, "filled cell")}${withFormulas}.`;
  return { title: "Replace what is there?", finding: { message, address }, warning, yes: "Replace", no: "Keep them" };
}

/** Writes what has been prepared, once nothing is in its way. */
export async function writePrepared(
  { output, target, obstacle, warning }: Prepared,
  { isAgreed, change }: WriteSteps,
): Promise<WriteMessage | undefined> {
  if (!isAgreed(obstacle ? overwriteQuestion(obstacle, warning) : undefined)) return undefined;
  const written = await change(() => writeOutput(output, target));
  const message = `Written to ${formatAddress(written)}.${describeLacks(written)}`;
  return { intent: "success", findings: [{ message }] };
}
