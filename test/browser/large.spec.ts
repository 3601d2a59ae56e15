// Large models, in a real Web Worker. Nothing is timed: the page is shown to be free by counting what it gets done.
import { solve } from "../../src";
import { seeded } from "../support/random";
import { expect, test } from "./fixtures";

const SIZE = 1000;
const RANGES = { costs: "Sheet1!A1:ALL1000", supply: "Sheet1!ALN1:ALN1000", demand: "Sheet1!A1002:ALL1002" };
/** On this table the optimum pairs the largest row with the smallest column, and takes many pivots to find. */
const OPTIMUM = (SIZE * (SIZE + 1) * (SIZE + 2)) / 6;

/** Records, for each task handed to a worker, whether its costs were transferred and how often the page ran meanwhile. */
function spyOnWorkers() {
  window.tasks = [];
  const { postMessage, terminate } = Worker.prototype;
  Worker.prototype.postMessage = function (request, transfer) {
    postMessage.call(this, request, transfer);
    if (!request.model) return;
    const task = (this.task = { transferred: request.model.cost.length === 0, ticks: 0, state: "running" });
    const timer = setInterval(() => (task.state === "running" ? task.ticks++ : clearInterval(timer)), 4);
    this.addEventListener(
      "message",
      ({ data }) => data.kind !== "progress" && task.state === "running" && (task.state = "answered"),
    );
    window.top.tasks.push(task);
    window.top.onTask?.(this);
  };
  Worker.prototype.terminate = function () {
    if (this.task?.state === "running") this.task.state = "stopped";
    terminate.call(this);
  };
}

async function openLarge(desk, page) {
  await page.addInitScript(spyOnWorkers);
  await desk.openBare();
  await page.evaluate((size) => {
    const each = (make) => Array.from({ length: size }, (_, index) => make(index + 1));
    host.book
      .sheets()[0]
      .put(
        "A1",
        each((i) => each((j) => i * j)),
      )
      .put(
        "ALN1",
        each(() => [1]),
      )
      .put("A1002", [each(() => 1)]);
  }, SIZE);
}

const tasksOf = (page) => page.evaluate(() => window.tasks);

test("a 1000×1000 formula is solved off the page's thread, and cancelling ends its worker", async ({ desk, page }) => {
  await openLarge(desk, page);
  const results = await page.evaluate(async (ranges) => {
    const call = () => host.call("COST", ...Object.values(ranges).map((range) => ({ range })));
    const stale = call();
    window.onTask = () => stale.cancel();
    const cancelled = await stale;
    window.onTask = null;
    return [cancelled, await call()];
  }, RANGES);
  expect(results).toEqual([{ error: "#N/A", message: "The calculation was cancelled." }, { value: [[OPTIMUM]] }]);
  const tasks = await tasksOf(page);
  expect(tasks).toMatchObject([{ state: "stopped" }, { state: "answered", transferred: true }]);
  expect(tasks[1].ticks).toBeGreaterThan(5);
  await expect.poll(() => page.workers().length).toBe(1);
});

test("the pane solves and writes 1000×1000 in chunks, and its Cancel ends the worker", async ({ desk, page }) => {
  await openLarge(desk, page);
  await desk.button("Enter the ranges myself").click();
  // The click comes from the page itself, once the button shows and the worker has its task, so that it is in time.
  await desk.pane.locator("body").evaluate((body) => {
    const timer = setInterval(() => {
      const cancel = body.querySelector('[aria-label="Solving"]')?.closest("section").querySelector("button");
      if (!cancel || top.tasks.length === 0) return;
      clearInterval(timer);
      cancel.click();
    });
  });
  for (const [label, range] of Object.entries({ Costs: RANGES.costs, Supply: RANGES.supply, Demand: RANGES.demand }))
    await desk.type(label, range);
  await expect(desk.text("Cancelled.")).toBeVisible({ timeout: 60_000 });
  expect((await tasksOf(page)).at(-1).state).toBe("stopped");
  await expect.poll(() => page.workers().length).toBe(0);

  await desk.unfold("Method");
  await desk.field("Solve by").selectOption("optimal");
  await desk.expectTotal(OPTIMUM.toLocaleString("en-US"));
  expect((await tasksOf(page)).at(-1).ticks).toBeGreaterThan(5);
  await desk.field("Layout").selectOption("grid");
  await desk.field("Values").check();
  await desk.button("Write plan").click();
  await expect(desk.text("Written to Plan!A1:ALM1003")).toBeVisible({ timeout: 90_000 });
  expect(await desk.values("Plan!A1002:C1003")).toEqual([
    ["Source 1000", 1, 0],
    ["", "Total cost", OPTIMUM],
  ]);
  const payloads = await page.evaluate(() => host.payloads);
  expect(payloads.reduce((a, b) => a + b)).toBeGreaterThan(10 * 2 ** 20);
  expect(Math.max(...payloads)).toBeLessThan(2 ** 20);
});

function fateOf(index) {
  if (index % 7 === 3) return "infeasible";
  if (index % 11 === 5) return "bad";
  return index % 12 === 0 ? "cancelled" : "solved";
}

test("two hundred formulas at once get their own answers, while some are cancelled and some fail", async ({
  desk,
  page,
}) => {
  await desk.openBare();
  const { list, int } = seeded(200);
  const calls = list(200, (index) => {
    const size = index % 4 === 0 ? 105 : int(2, 9);
    const problem = {
      costs: list(size, () => list(size, () => int(1, 999))),
      supply: list(size, () => int(1, 50)),
      demand: list(size, () => int(1, 20)),
    };
    const fate = fateOf(index);
    const method = ["optimal", "ravam", "lcm"][index % 3];
    const expected = {
      solved: { value: [[solve(problem, { method }).totalCost]] },
      bad: { error: "#VALUE!" },
      infeasible: { error: "#N/A" },
      cancelled: { message: "The calculation was cancelled." },
    }[fate];
    if (fate === "infeasible") problem.costs = problem.costs.map((row) => row.map(() => "x"));
    if (fate === "bad") problem.supply[1] = -1;
    return { args: [problem.costs, problem.supply.map((each) => [each]), [problem.demand], method], fate, expected };
  });
  const results = await page.evaluate(
    (all) =>
      Promise.all(
        JSON.parse(all).map(({ args, fate }) => {
          const result = host.call("COST", ...args);
          if (fate === "cancelled") result.cancel();
          return result;
        }),
      ),
    JSON.stringify(calls),
  );
  expect(results).toMatchObject(calls.map(({ expected }) => expected));
});

test("a worker that cannot load leaves the solve to the page", async ({ desk, page }) => {
  await page.route("**/solver.*.js", (route) => route.abort());
  await desk.openBare();
  const ones = Array.from({ length: 120 }, () => 1);
  expect(
    await page.evaluate(
      (row) =>
        host.call(
          "COST",
          row.map(() => row),
          [row],
          [row],
        ),
      ones,
    ),
  ).toEqual({ value: [[120]] });
});

test("on the web, a table too large for a formula or for one response is solved and written by the pane", async ({
  desk,
  page,
}) => {
  const SIZE = 560;
  await desk.openBare(null, "?profile=web");
  // Each plant's own store costs 1, and every other lane more, in a number of many digits.
  await page.evaluate((size) => {
    const each = (make) => Array.from({ length: size }, (_, index) => make(index));
    const rows = each((i) => [`Plant ${i}`, ...each((j) => (i === j ? 1 : Math.PI + i + j)), 1]);
    host.book
      .sheets()[0]
      .put("A1", [[null, ...each((j) => `Store ${j}`), "Supply"], ...rows, ["Demand", ...each(() => 1)]]);
  }, SIZE);
  const ranges = ["A1:UO561", "UP2:UP561", "B562:UO562"].map((range) => ({ range }));
  expect(await page.evaluate((given) => host.call("COST", ...given), ranges)).toMatchObject({ error: "#CALC!" });
  await desk.solve(String(SIZE));
  await desk.field("Values").check();
  await desk.button("Write plan").click();
  await expect.poll(async () => (await desk.values("Plan!A1:B570")).map(String)).toContain(`Total cost,${SIZE}`);
});
