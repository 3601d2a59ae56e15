// What was written against a release keeps working. record.js took the recorded outcomes from the releases' builds.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { mentions } from "./causes";
import { CORRECTIONS } from "./corrections";
import { recorded, RELEASES } from "./recordings";

const KINDS = ["formulas", "library", "commands"];

const observe = (kind) =>
  JSON.parse(execFileSync(process.execPath, [join(__dirname, "observe.js"), kind], { maxBuffer: Infinity }));

function expectKept(outcome, { names = [], ...promised }) {
  // An object may gain fields. An array keeps its length.
  expect(outcome).toMatchObject(promised);
  for (const name of names)
    if (!mentions(outcome.message, name)) throw new Error(`This no longer names ${name}: ${outcome.message}`);
}

describe.each(KINDS)("%s", (kind) => {
  let outcomes;
  beforeAll(() => {
    outcomes = observe(kind);
  });

  describe.each(RELEASES)("of %s", (release) => {
    test.each(recorded(release, kind))("%s", (name, promised) => {
      const correction = CORRECTIONS.find((each) => each.name === name && each.releases.includes(release));
      expectKept(outcomes[name], correction?.now ?? promised);
      // A correction that corrects nothing must leave the list.
      if (correction) expect(() => expectKept(outcomes[name], promised)).toThrow();
    });
  });

  test("every case has been recorded", () => {
    const names = RELEASES.flatMap((release) => recorded(release, kind)).map(([name]) => name);
    const cases = Object.keys(outcomes).filter((name) => !name.startsWith("the arguments of"));
    expect(cases.filter((name) => !names.includes(name))).toEqual([]);
  });
});

test("every correction is of a recorded case", () => {
  const namesAt = (release) => KINDS.flatMap((kind) => recorded(release, kind).map(([name]) => name));
  const isRecorded = ({ name, releases }) => releases.every((release) => namesAt(release).includes(name));
  expect(CORRECTIONS.filter((correction) => !isRecorded(correction))).toEqual([]);
});
