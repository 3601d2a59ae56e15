// What the user waits for, in Chromium: the production bundle under the real office.js, beside the bare library.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chromium } from "@playwright/test";
import { buildSync } from "esbuild";
import config from "../../playwright.config";
import { formatAddress, parseAddress, rectAt } from "../../src/base/address";
import { EXAMPLES } from "../support/paper";
import { INSTANCES } from "./instances";
import { median } from "./timing";

const RUNS = 5;
/** The browser reports no shorter task. */
const LONG_TASK_MS = 50;
const GIVE_UP_MS = 120_000;

const MODELS = [
  { name: "3×4", make: () => EXAMPLES[2] },
  ...["uniform 200×200", "uniform 1000×1000", "hubs on a map, 17,000 lanes"].map((name) =>
    INSTANCES.find((instance) => instance.name === name),
  ),
];

/** A layout gives blocks of cells by their corners, and a formula's three ranges. */
function gridLayout({ costs, supply, demand }) {
  const rows = [
    ["Cost", ...demand.map((_, column) => `Store ${column + 1}`), "Supply"],
    ...costs.map((line, row) => [`Plant ${row + 1}`, ...line, supply[row]]),
    ["Demand", ...demand],
  ];
  const ranges = [
    rectAt(0, 0, supply.length + 1, demand.length + 1),
    rectAt(1, demand.length + 1, supply.length, 1),
    rectAt(supply.length + 1, 1, 1, demand.length),
  ];
  return { blocks: [["A1", rows]], ranges };
}

function listLayout({ lanes, supply, demand }) {
  const laneRows = lanes.map(({ from, to, cost, capacity }) => [from, to, cost, capacity ?? null]);
  const siteRows = (sites) => sites.map(({ name, quantity }) => [name, quantity]);
  const blocks = [
    ["A1", [["From", "To", "Cost", "Capacity"], ...laneRows]],
    ["F1", [["Plant", "Supply"], ...siteRows(supply)]],
    ["I1", [["Customer", "Demand"], ...siteRows(demand)]],
  ];
  const ranges = blocks.map(([corner, rows]) => rectAt(0, parseAddress(corner).left, rows.length, rows[0].length));
  return { blocks, ranges };
}

async function startPlayground() {
  const server = spawn(process.execPath, ["test/playground/serve.js"], {
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [greeting] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  const address = /http:\S+/.exec(greeting);
  if (!address) throw new Error("The playground did not start.");
  return { url: `${address[0]}bare.html?profile=current`, stop: () => server.kill() };
}

function bundlePageScript() {
  const options = { bundle: true, minify: true, write: false, external: ["node:*", "highs"] };
  return buildSync({ entryPoints: ["test/bench/waitsPage.ts"], ...options }).outputFiles[0].text;
}

/** Each run has a page of its own, so that its code and its workers start cold. */
async function onFreshPage({ browser, url, script }, blocks, work, argument) {
  const page = await browser.newPage({ viewport: config.use.viewport });
  // Closing the page ends a wait for a result that never shows.
  const timer = setTimeout(() => page.close(), GIVE_UP_MS);
  try {
    await page.goto(url);
    await page.frameLocator("iframe").getByRole("button", { name: "Use the selected table" }).waitFor();
    await page.addScriptTag({ content: script });
    await page.evaluate((json) => waits.fillSheet(json), JSON.stringify(blocks));
    await page.requestGC();
    return await page.evaluate(work, argument);
  } finally {
    clearTimeout(timer);
    await page.close();
  }
}

/** The add-in's runs and the library's take turns, so that a busy spell falls on both. */
async function measure(stage, { name, make }, journey) {
  console.error(`${journey.name}, ${name}…`);
  const problem = make();
  const { blocks, ranges } = problem.lanes ? listLayout(problem) : gridLayout(problem);
  const addresses = ranges.map((range) => formatAddress(range));
  const forLibrary = [JSON.stringify(problem), journey.optionsFor(problem)];
  const runs = [];
  for (let run = 0; run < RUNS; run++) {
    const addin = await onFreshPage(stage, blocks, journey.time, addresses);
    const library = await onFreshPage(stage, [], (given) => waits.timeLibrary(...given), forLibrary);
    if (addin.total !== library.total)
      throw new Error(`${name}: the add-in shows ${addin.total}, but the library finds ${library.total}.`);
    runs.push({ ...addin, own: addin.wait - addin.standIn, library: library.wait });
  }
  return (field) => median(runs.map((run) => run[field]));
}

const JOURNEYS = [
  { name: "TP.SOLVE to its spill", time: (ranges) => waits.timeFormula(ranges), optionsFor: () => ({}) },
  {
    name: "Click to result",
    time: () => waits.timePane(),
    // The pane starts a table from RAVAM.
    optionsFor: (problem) => (problem.lanes ? {} : { method: "ravam", improve: true }),
  },
];

const HEADINGS = [
  "Wait, ms",
  "The stand-in's, ms",
  "Ours, ms",
  "Library, ms",
  "Ours ÷ library",
  "Our longest task, ms",
  "Requests to Excel",
];

function rowOf(name, medianOf) {
  const longest = medianOf("longest");
  return [
    name,
    ...["wait", "standIn", "own", "library"].map((field) => medianOf(field).toFixed(0)),
    (medianOf("own") / medianOf("library")).toFixed(1),
    longest < LONG_TASK_MS ? `under ${LONG_TASK_MS}` : longest.toFixed(0),
    medianOf("requests"),
  ];
}

export async function benchWaits(printTable) {
  const playground = await startPlayground();
  let browser;
  try {
    browser = await chromium.launch(config.use.launchOptions);
    console.log(`\nChromium ${browser.version()}. Medians of ${RUNS} runs, each on a fresh page.`);
    const stage = { browser, url: playground.url, script: bundlePageScript() };
    for (const journey of JOURNEYS) {
      const rows = [];
      for (const model of MODELS) rows.push(rowOf(model.name, await measure(stage, model, journey)));
      printTable([journey.name, ...HEADINGS], rows);
    }
  } finally {
    await browser?.close();
    playground.stop();
  }
}
