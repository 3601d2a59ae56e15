export type FailureCode = "invalid" | "infeasible" | "unbounded" | "too-large";

/** A failure that the user can mend. Its message names the cause and the mend. */
export class TransportError extends Error {
  override readonly name: string = "TransportError";

  constructor(
    readonly code: FailureCode,
    message: string,
    /** The message without its mend. Only an infeasible model's is told apart, and any other is the whole message. */
    readonly reason: string = message,
  ) {
    super(message);
  }
}

export function invalid(message: string): TransportError {
  return new TransportError("invalid", message);
}
