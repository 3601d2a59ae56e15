// Times the built library on one instance, in a process of its own. Usage: ours.js INDEX JOB RUNS
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { solveNow } from "../../src/app/atOnce";
import { describeRanges } from "../../src/reading/describe/describeRanges";
import { readModel } from "../../src/reading/read/readModel";
import { planTable } from "../../src/report/planTable";
import { INSTANCES } from "./instances";
import { timeRuns } from "./timing";

const built = createRequire(`${process.cwd()}/dist/lib/`);
const { solve, solveNetwork } = built("./index");
const [index, job, runs] = process.argv.slice(2);
const problem = INSTANCES[index].make();

/** What a formula does besides solving: it reads a labelled table, and builds the spill. */
function cellWork() {
  const cells = [[null, ...problem.demand.map((_, j) => `D${j}`)], ...problem.costs.map((row, i) => [`S${i}`, ...row])];
  const inputs = {
    costs: { cells },
    supply: { cells: problem.supply.map((each) => [each]) },
    demand: { cells: [problem.demand] },
  };
  const read = () => readModel(describeRanges(inputs).description, inputs);
  const outcome = solveNow(read().model, {});
  return () => planTable(read().layouts[0], outcome).find(([label]) => label === "Total cost")[1];
}

/** On Linux, maxRSS starts at the parent process's size, so the kernel's own figure is read instead. */
function peakMemory() {
  const status = "/proc/self/status";
  return (
    1024 *
    (existsSync(status)
      ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8"))[1])
      : process.resourceUsage().maxRSS)
  );
}

const work =
  job === "cells" ? cellWork() : () => (problem.lanes ? solveNetwork : solve)(problem, { method: job }).totalCost;
globalThis.gc();
const before = process.memoryUsage.rss();
const [first] = timeRuns(1, work).times;
// Everything that the first call added to the process: tables, the result, garbage and compiled code.
const peak = peakMemory() - before;
console.log(
  JSON.stringify({
    first,
    peak,
    lanes: problem.lanes?.length ?? problem.costs.length * problem.demand.length,
    ...timeRuns(Number(runs), work),
  }),
);
