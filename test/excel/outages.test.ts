// Each request of a write fails in turn.
import { readEntries, readValues, writeEntries } from "../../src/excel/changingCells";
import { explain } from "../../src/excel/office";
import { contains, parseAddress } from "../../src/base/address";
import { MemoryBook } from "../host/memoryBook";
import { interfere } from "../host/outages";
import { seeded } from "../support/random";
import { allCells, at, corner, COSTS, numbers, openExcel, plan, report, write } from "../support/writing";

const CODES = ["GeneralException", "InternalError", "UndoNotSupported", "Timeout", "InvalidOperationInCellEditMode"];
const INPUTS = [at("A1:C3")];
const AREAS = [at("F1:G3"), at("F6:G6")];
const _ = null;

/** With every kind of content that a write must be able to put back. */
function fillPlanCells(sheet) {
  sheet.put("F1", [
    [1, "007"],
    ["=text", true],
    [{ error: "#N/A" }, _],
  ]);
  sheet.write(5, 5, [[{ value: 3, formula: "=B2/3" }, { value: "between" }]]);
}

const CASES = {
  "a report on a new sheet": { run: () => write(report(), { newSheet: "Report" }, INPUTS), mostRows: 12 },
  "a live plan over a longer one and a note": {
    async arrange(sheet) {
      await write(plan(), corner("A8"));
      sheet.put("C12", [["a note"]]);
    },
    run: () => write(plan({ supply: 80, live: true }), corner("A8"), INPUTS),
    mostRows: 3,
  },
  "the planner's own cells": {
    arrange: fillPlanCells,
    run: () =>
      write(
        numbers([
          [10, 20],
          [30, 40],
          [50, 60],
          [_, _],
          [_, _],
          [70, _],
        ]),
        corner("F1"),
        INPUTS,
      ),
    mostRows: 2,
  },
  "Solver's changing cells": {
    arrange(sheet) {
      fillPlanCells(sheet);
      sheet.book.extras.calculationMode = "Manual";
    },
    async run() {
      await readEntries(AREAS);
      await writeEntries(AREAS, [
        [
          [10, 20],
          [30, 40],
          [50, 60],
        ],
        [[70, 80]],
      ]);
      await readValues(AREAS);
    },
    mostRows: 2,
  },
};

function addressesAfter(label, message) {
  const list = new RegExp(`${label}: (.*?)\\. `).exec(message)?.[1];
  return list?.split(/, | and /).map(parseAddress) ?? [];
}

/** Holds what the error says to what the workbook holds. Gives the kind of outcome. */
function judge(message, before, complete, book) {
  const now = allCells(book);
  if (message === undefined || message.startsWith("The whole plan was written")) {
    expect(now).toEqual(complete);
    return "complete";
  }
  const unfinished = /a sheet named (\w+), it is unfinished/.exec(message)?.[1];
  const sure = addressesAfter("Written", message);
  const named = [...sure, ...addressesAfter("Perhaps written", message)];
  for (const key of Object.keys({ ...before, ...complete, ...now })) {
    const cell = parseAddress(key);
    const isIn = (addresses) => addresses.some((address) => contains(address, cell));
    if (isIn(sure) && !complete[key]?.formula) expect([key, now[key]]).toEqual([key, complete[key]]);
    if (!isIn(named) && cell.sheet !== unfinished) expect([key, now[key]]).toEqual([key, before[key]]);
  }
  if (!unfinished) expect(book.sheets()).toHaveLength(1);
  return unfinished || named.length > 0 ? "told" : "as it was";
}

const tally = ({ extras, sheetList }) => ({
  sheets: sheetList.map(({ name }) => name),
  rules: extras.rules.filter(Boolean).length,
  charts: extras.charts.filter(Boolean).length,
});

describe.each(["plain", "current"])("in the %s Excel", (profile) => {
  let addin;
  beforeAll(async () => (addin = await openExcel(profile)));
  afterAll(() => addin.close());

  /** Runs a case on a fresh book, in several bands. `faultAt` is asked about each request, by its number. */
  async function attempt({ arrange, run, mostRows }, faultAt) {
    const book = (addin.host.book = new MemoryBook());
    const requests = [];
    let decide = () => undefined;
    const end = interfere(addin, (request) =>
      request.rowsWritten > mostRows ? { code: "RequestPayloadSizeLimitExceeded" } : decide(request),
    );
    const sheet = book.sheets()[0].put("A1", COSTS);
    await arrange?.(sheet);
    const before = allCells(book);
    decide = (request) => faultAt(requests.push(request) - 1);
    const { message, lacks } = await run().then(
      (written) => ({ lacks: written?.lacks }),
      (error) => ({ message: explain(error) }),
    );
    decide = () => undefined;
    return { book, before, message, lacks, requests, end };
  }

  test.each(Object.entries(CASES))(
    "%s: the workbook is as it was, or complete, or the error says what was written",
    async (_name, each) => {
      const random = seeded(Number(process.env.SEED ?? 14));
      const sound = await attempt(each, () => undefined);
      sound.end();
      expect(sound.lacks).toBeUndefined();
      expect(sound.message).toBeUndefined();
      expect(sound.requests.filter(({ rowsWritten }) => rowsWritten > 0).length).toBeGreaterThan(1);
      const complete = allCells(sound.book);
      const outcomes = new Set();
      for (const [index, { isReadOnly }] of sound.requests.entries()) {
        // Excel fails once, or for a few requests, or from here on.
        const longer = random.pick([random.int(2, 6), Infinity]);
        const lengths = isReadOnly ? [random.pick([1, longer])] : [1, longer];
        const moments = isReadOnly ? ["before"] : ["before", "midway", "after"];
        for (const [moment, length] of moments.flatMap((one) => lengths.map((other) => [one, other]))) {
          const fault = { moment, code: random.pick(moment === "before" ? CODES : CODES.slice(0, -1)) };
          const { book, before, message, lacks, end } = await attempt(each, (number) =>
            number >= index && number < index + length ? fault : undefined,
          );
          outcomes.add(judge(message, before, complete, book));
          if (message !== undefined) await each.run();
          end();
          expect(allCells(book)).toEqual(complete);
          // Only a longer outage can keep the looks from a sheet, and that is told too.
          if (length === 1) expect(lacks).toBeUndefined();
          if (!lacks) expect(tally(book)).toEqual(tally(sound.book));
        }
      }
      expect(outcomes).toEqual(new Set(["as it was", "complete", "told"]));
    },
  );
});
