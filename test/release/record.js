// Records what a release gives for each case. Never record from the code under test: that would promise nothing.
// Usage: node test/release/record.js RELEASE CHECKOUT [KIND...], where CHECKOUT holds the release, installed and built.
const fs = require("node:fs");
const path = require("node:path");
const { loadAt, loadSourceOf } = require("./loadAt");

function refuseAny(names, complaint) {
  if (names.length > 0) throw new Error(`${complaint}\n${names.join("\n")}`);
}

/** What a release stores in a workbook. Only its pane does that, so these run its source. */
function storersOf(release, checkout) {
  const cases = loadAt(checkout, `cases/${release}/savedModels.ts`);
  const source = loadSourceOf(checkout, cases.MODULES);
  const { storeModels, writeResults } = loadAt(checkout, "storing.ts");
  return {
    savedModels: () => storeModels(source, cases),
    ...(cases.WRITTEN && { written: () => writeResults(source, cases) }),
  };
}

async function record(release, checkout, kinds) {
  const { casesOf, OBSERVERS, promiseOf, RELEASES, toJson } = loadAt(checkout, "observers.ts");
  if (!RELEASES.includes(release)) throw new Error(`Add ${release} to releases.ts first.`);
  const observers = { ...OBSERVERS, ...storersOf(release, checkout) };
  const folder = path.join(__dirname, "recorded", release);
  fs.mkdirSync(folder, { recursive: true });
  for (const kind of kinds.length > 0 ? kinds : Object.keys(observers)) {
    const ties = [];
    const outcomes = await observers[kind](casesOf(release), (name) => ties.push(name));
    const promises = Object.entries(outcomes).map(([name, outcome]) => [name, promiseOf(outcome)]);
    const namesWhere = (holds) => promises.filter(([, promise]) => holds(promise)).map(([name]) => name);
    refuseAny(ties, "These have several optimal plans. Change their costs:");
    refuseAny(
      namesWhere(({ refused, names }) => refused && names.length === 0),
      "These refusals name no cause. Add a word of each to causes.ts:",
    );
    fs.writeFileSync(path.join(folder, `${kind}.jsonl`), promises.map((entry) => `${toJson(entry)}\n`).join(""));
    console.log(`Recorded ${promises.length} cases of ${kind}.`);
  }
}

const [release, checkout, ...kinds] = process.argv.slice(2);
if (!checkout) throw new Error("Usage: node test/release/record.js RELEASE CHECKOUT [KIND...]");
record(release, path.resolve(checkout), kinds);
