import TextTable from "cli-table3";
import { countOf, formatNumber } from "../base/phrases";
import type { Table } from "../reading/cells/cells";
import { InputError } from "../reading/findings";

/** Drawing a table is slow beyond this, and nobody reads it. */
const MOST_ROWS_DRAWN = 500;

/** A workbook's text must not reach the terminal as control codes. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, "\ufffd");
}

export function drawTable([header, ...rows]: Table): string {
  if (rows.length > MOST_ROWS_DRAWN) return [header, ...rows].map((row) => printable(row.join("  "))).join("\n");
  const table = new TextTable({
    head: header.map(String),
    colAligns: header.map((_, column) => (typeof rows[0]?.[column] === "number" ? "right" : "left")),
    style: { head: [], border: [], compact: true },
  });
  for (const row of rows)
    table.push(row.map((cell) => (typeof cell === "number" ? formatNumber(cell) : printable(cell))));
  return table.toString();
}

export interface ReportFlags {
  readonly json?: boolean;
  readonly strict?: boolean;
}

/** Says what there is to say as it comes up, and keeps the warnings for the JSON. */
export class Report {
  readonly warnings: string[] = [];

  constructor(private readonly flags: ReportFlags) {}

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
