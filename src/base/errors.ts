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

/** What the work gives, or the failure of this kind that it throws. Any other is thrown on. */
export function orFailure<Kind extends Error, Result>(
  kind: new (...args: never[]) => Kind,
  work: () => Result,
): Result | Kind {
  try {
    return work();
  } catch (error) {
    if (error instanceof kind) return error;
    throw error;
  }
}

/** Null where the work is refused. */
export function unlessRefused<Result>(work: () => Result): Result | null {
  const result = orFailure(TransportError, work);
  return result instanceof TransportError ? null : result;
}
