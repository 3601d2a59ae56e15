import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const RELEASES = readdirSync(join(__dirname, "recorded"));

/** A release's cases of one kind, each as its name and its outcome. */
export function recorded(release, kind) {
  const text = readFileSync(join(__dirname, "recorded", release, `${kind}.jsonl`), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}
