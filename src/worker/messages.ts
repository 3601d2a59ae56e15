// What a worker says to the page.
import { TransportError } from "../base/errors";
import type { DesignProgress } from "../engines/networkDesign/incumbent";
import { InfeasibleError } from "../model/solution";
import type { TaskTools } from "./networkTasks";

/** A message between threads drops an error's class and fields, so they travel as data. */
type Failure =
  | { readonly message: string; readonly fields: Partial<InfeasibleError> }
  /** A fault of ours rather than of the input. The built-in errors do keep their class and stack. */
  | { readonly fault: Error };

/** A worker says "ready" when it has started, and again after each parcel of a task but the last. */
export type Reply =
  | { readonly kind: "ready" }
  | { readonly kind: "progress"; readonly share?: number; readonly search?: DesignProgress }
  | { readonly kind: "done"; readonly result: unknown }
  | ({ readonly kind: "failed" } & Failure);

export function toFailure(error: unknown): Failure {
  if (error instanceof TransportError) return { message: error.message, fields: { ...error } };
  return { fault: error instanceof Error ? error : new Error(String(error)) };
}

export function fromFailure(failure: Failure): Error {
  if ("fault" in failure) return failure.fault;
  const { message, fields } = failure;
  const kind = fields.bottleneck ? InfeasibleError : TransportError;
  return Object.assign(Object.setPrototypeOf(new Error(message), kind.prototype) as Error, fields);
}

/** Does a worker's work, and sends its progress and then its result or its failure. */
export async function answer(
  send: (reply: Reply) => void,
  work: (listeners: Omit<TaskTools, "highs">) => unknown,
): Promise<void> {
  try {
    const result = await work({
      onShare: (share) => send({ kind: "progress", share }),
      onProgress: (search) => send({ kind: "progress", search }),
    });
    send({ kind: "done", result });
  } catch (error) {
    send({ kind: "failed", ...toFailure(error) });
  }
}
