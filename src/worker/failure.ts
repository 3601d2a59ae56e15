// A message between threads drops an error's class and fields, so they travel as data.
import { type FailureCode, TransportError } from "../base/errors";
import { type Bottleneck, InfeasibleError } from "../model/infeasible";

export type SentError =
  | { readonly code: FailureCode; readonly message: string; readonly proof?: undefined }
  | {
      readonly code: "infeasible";
      readonly message: string;
      readonly proof: { readonly bottleneck: Bottleneck; readonly partialHelps: boolean };
    }
  /** A fault of ours rather than of the input. The built-in errors do keep their class and stack. */
  | { readonly code?: undefined; readonly fault: Error };

export function toFailure(error: unknown): SentError {
  if (error instanceof InfeasibleError) {
    const { message, bottleneck, partialHelps } = error;
    return { code: "infeasible", message, proof: { bottleneck, partialHelps } };
  }
  if (error instanceof TransportError) return { code: error.code, message: error.message };
  return { fault: error instanceof Error ? error : new Error(String(error)) };
}

export function fromFailure(failure: SentError): Error {
  if (failure.code === undefined) return failure.fault;
  const { code, message, proof } = failure;
  return proof ? new InfeasibleError(message, proof.bottleneck, proof.partialHelps) : new TransportError(code, message);
}
