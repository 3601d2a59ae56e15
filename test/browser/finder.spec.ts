// The search for a model, in a real Web Worker. Nothing is timed: a test holds a message back where it needs a pause.
import { readdirSync, readFileSync } from "node:fs";
import { solve } from "../../src";
import { seeded } from "../support/random";
import { TABLE } from "../support/paneSheets";
import { expect, test } from "./fixtures";

/** Only the finder has these words. */
const FINDERS_WORDS = "Nothing says which side is the supply";

/** Records what each worker is sent and gives. While `held` names a worker, its work is not set off until `release`. */
function spyOnWorkers() {
  const { top } = window;
  top.spied ??= [];
  window.Worker = class extends Worker {
    constructor(url) {
      super(url);
      this.record = { name: /(\w+)\.\w+\.js$/.exec(url)[1], sent: [], state: "started" };
      top.spied.push(this.record);
      this.addEventListener("message", ({ data }) => {
        if (data.kind === "done") Object.assign(this.record, { state: "answered", result: data.result });
      });
    }

    postMessage(message, transfer) {
      this.record.sent.push(message.rows?.cells.flat().length ?? message.kind);
      const send = () => super.postMessage(message, transfer);
      const setsOff = message.kind === "find" || message.task !== undefined;
      if (!setsOff || top.held !== this.record.name) return send();
      this.record.state = "held";
      top.release = send;
    }

    terminate() {
      this.record.state = "ended";
      super.terminate();
    }
  };
}

test.beforeEach(({ page }) => page.addInitScript(spyOnWorkers));

const hold = (page, name) => page.evaluate((held) => void (window.held = held), name);
const statesOf = (page) => page.evaluate(() => window.spied.map(({ name, state }) => `${name} ${state}`));

/** Whether any script that the page itself ran during `work` has the finder in it. */
async function pageRunsFinder(page, work) {
  await page.coverage.startJSCoverage({ resetOnNavigation: false });
  await work();
  const scripts = await page.coverage.stopJSCoverage();
  expect(scripts.map(({ url }) => url)).toContainEqual(expect.stringContaining("/addin/pane."));
  return scripts.some(({ source }) => source.includes(FINDERS_WORDS));
}

function callCost(page, size) {
  return page.evaluate((length) => {
    const ones = Array.from({ length }, () => 1);
    const costs = ones.map(() => ones);
    return host.call("COST", costs, [ones], [ones]);
  }, size);
}

test("the worker finds the model, and the page never loads the finder", async ({ desk, page }) => {
  const ranOnPage = await pageRunsFinder(page, async () => {
    await desk.openBare(TABLE);
    await desk.solve("1,160");
  });
  expect(ranOnPage).toBe(false);
  expect(await page.evaluate(() => window.spied)).toMatchObject([
    { name: "finder", result: [{ ranges: { costs: { sheet: "Data", bottom: 3, right: 4 } } }] },
  ]);
  const solvers = readdirSync("dist/addin").filter((name) => /^(solver|search)\./.test(name));
  expect(solvers.filter((name) => readFileSync(`dist/addin/${name}`, "utf8").includes(FINDERS_WORDS))).toEqual([]);
});

test("a large sheet goes to the worker in parts", async ({ desk, page }) => {
  const { list, int } = seeded(3);
  const problem = { costs: list(400, () => list(400, () => int(1, 99))), supply: list(400, () => 9) };
  const demand = list(400, () => int(1, 9));
  const rows = [
    ["Cost", ...list(400, (column) => `Store ${column}`), "Supply"],
    ...problem.costs.map((costs, row) => [`Plant ${row}`, ...costs, problem.supply[row]]),
    ["Demand", ...demand],
  ];
  await desk.openBare();
  await desk.putRows("Sheet1!A1", rows);
  await desk.solve(solve({ ...problem, demand }).totalCost.toLocaleString("en-US"));
  const sizes = (await page.evaluate(() => window.spied[0].sent)).filter(Number.isFinite);
  expect(sizes.reduce((a, b) => a + b)).toBe(402 * 402);
  expect(Math.max(...sizes)).toBeLessThan(30_000);
});

test("Cancel and a newer search each end the worker, and a formula's solve goes on", async ({ desk, page }) => {
  await desk.openBare(TABLE);
  await hold(page, "finder");
  await desk.button("Use the selected table").click();
  await expect.poll(() => statesOf(page)).toEqual(["finder held"]);
  expect(await callCost(page, 120)).toEqual({ value: [[120]] });
  await desk.button("Cancel").click();
  expect(await statesOf(page)).toEqual(["finder ended", "solver answered"]);

  await desk.button("Use the selected table").click();
  await expect.poll(() => statesOf(page)).toEqual(["finder ended", "solver answered", "finder held"]);
  await hold(page, "solver");
  const formula = callCost(page, 130);
  await expect.poll(() => statesOf(page)).toContain("solver held");
  await desk.solve("1,160");
  expect(await statesOf(page)).toEqual(["finder ended", "solver held", "finder ended", "finder answered"]);
  await page.evaluate(() => window.release());
  expect(await formula).toEqual({ value: [[130]] });
});

test("a worker that cannot load leaves the search to the page", async ({ desk, page }) => {
  await page.route("**/finder.*.js", (route) => route.abort());
  const ranOnPage = await pageRunsFinder(page, async () => {
    await desk.openBare(TABLE);
    await desk.solve("1,160");
  });
  expect(ranOnPage).toBe(true);
});

test("with no connection the pane says so, and searches once it is back", async ({ desk, page }) => {
  await desk.openBare(TABLE);
  await page.route("**/addin/*.js", (route) => route.abort());
  await desk.button("Use the selected table").click();
  await expect(desk.text("The search for a model could not be loaded. Check the connection")).toBeVisible();
  await page.unroute("**/addin/*.js");
  await desk.solve("1,160");
});

test("a worker that dies gives a message, and the next search gets a new one", async ({ desk, page }) => {
  const dies = `onmessage = (event) => { throw new RangeError("Out of memory"); };
    postMessage({ kind: "ready" });`;
  await page.route("**/finder.*.js", (route) => route.fulfill({ contentType: "text/javascript", body: dies }), {
    times: 1,
  });
  await desk.openBare(TABLE);
  await desk.button("Use the selected table").click();
  await expect(desk.text("The search for a model stopped before it had finished")).toBeVisible();
  await desk.solve("1,160");
  expect(await statesOf(page)).toEqual(["finder ended", "finder answered"]);
});
