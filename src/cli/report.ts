import { InputError } from "../reading/findings";
import { countOf } from "../base/phrases";
import { printable } from "./terminal";

/** Says what there is to say as it comes up, and keeps the warnings for the JSON. */
export class Report {
  readonly warnings: string[] = [];

  constructor(readonly flags: { readonly json?: boolean; readonly strict?: boolean }) {}

  say(text: string): void {
    if (!this.flags.json) console.log(printable(text));
  }

  warn(messages: readonly string[]): void {
    for (const message of messages.filter((each) => !this.warnings.includes(each))) {
      this.warnings.push(message);
      if (!this.flags.strict) console.error(printable(`Warning: ${message}`));
    }
  }

  stopIfStrict(): void {
    if (!this.flags.strict || this.warnings.length === 0) return;
    const lead = `With --strict, ${countOf(this.warnings.length, "warning")} stopped the run. Mend the file, or give the ranges.`;
    throw new InputError([lead, ...this.warnings].map((message) => ({ message })));
  }
}
