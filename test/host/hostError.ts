/** A failure that office.js turns into an OfficeExtension.Error with this code. */
export class HostError extends Error {
  constructor(
    readonly code,
    message = code,
  ) {
    super(message);
  }
}
