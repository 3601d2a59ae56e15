export type FailureCode = "invalid" | "infeasible" | "unbounded" | "too-large";

/** A failure that the user can mend. Its message names the cause and the mend. */
export class TransportError extends Error {
  override readonly name: string = "TransportError";

  constructor(
    readonly code: FailureCode,
    message: string,
  ) {
    super(message);
  }
}

export function invalid(message: string): TransportError {
  return new TransportError("invalid", message);
}
