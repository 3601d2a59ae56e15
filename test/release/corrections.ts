/**
 * Where today's outcome is meant to differ from a release's: a wrong result put right, or a refusal lifted.
 * Each has the `releases` that it corrects, the case's `name`, `why`, and the outcome `now`, in the recorded form.
 */
export const CORRECTIONS = [];
