import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { withTestHost } from "../playground/withTestHost";
import { newFolder, runCli } from "../support/files";
import { SOLVER_DEPOTS } from "../support/solverSheets";
import { TABLE } from "../support/paneSheets";
import { expect, test } from "./fixtures";

const PATH = "/tools/planner/";

test("a site under a sub-path answers formulas, runs its workers, opens the pane and serves its help", async ({
  desk,
  page,
  context,
}) => {
  // The package check sets SITE to what an installed copy wrote.
  const folder = process.env.SITE ?? newFolder();
  if (!process.env.SITE) expect(runCli("site", folder, "--url", `https://example.com${PATH}`).status).toBe(0);
  await context.route("**/addin/**", (route) => route.abort());
  await context.route(
    ({ pathname }) => pathname.startsWith(PATH),
    (route) => {
      const path = join(folder, new URL(route.request().url()).pathname.slice(PATH.length));
      return path.endsWith("taskpane.html")
        ? route.fulfill({ contentType: "text/html", body: withTestHost(readFileSync(path, "utf8")) })
        : route.fulfill({ path });
    },
  );

  await desk.openBare(TABLE, `?site=${PATH}`);
  const plan = await page.evaluate(() =>
    host.call("RAVAM", { range: "B2:E4" }, { range: "F2:F4" }, { range: "B5:E5" }),
  );
  expect(plan.value.at(-1)).toEqual(["Total cost", 1165, "", ""]);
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
  expect(page.workers().map((worker) => new URL(worker.url()).pathname)).toEqual([
    expect.stringMatching(`^${PATH}solver`),
  ]);
  await desk.solve("1,160");
  expect(page.workers().map((worker) => new URL(worker.url()).pathname)).toContainEqual(
    expect.stringMatching(`^${PATH}finder`),
  );
  await desk.openBare(SOLVER_DEPOTS, `?site=${PATH}`);
  await desk.solveSolver("1,150", "1,260");
  const notices = readFileSync(join(folder, "licences.txt"), "utf8");
  for (const name of ["highs", "@borgar/fx", "fflate", "react-dom"])
    expect(notices).toMatch(new RegExp(`^${name} [\\d.]+ \\(MIT\\)\n[^]{0,400}Permission is hereby granted`, "m"));

  const { helpUrl } = await page.evaluate(() => host.metadata.functions[0]);
  await page.goto(helpUrl.replace("https://example.com", ""));
  await expect(page.locator(":target")).toHaveText("TP.RAVAM");
  if (!process.env.SITE) rmSync(folder, { recursive: true });
});

test("the page's policy stops workbook data from being sent to another origin", async ({ desk, page, baseURL }) => {
  await desk.openBare();
  const blocked = await page.frames()[1].evaluate(
    async (elsewhere) => {
      const directives = new Set();
      document.addEventListener("securitypolicyviolation", ({ effectiveDirective }) =>
        directives.add(effectiveDirective),
      );
      await fetch(elsewhere).catch(() => {});
      for (const tag of ["img", "script", "iframe"])
        document.body.append(Object.assign(document.createElement(tag), { src: elsewhere }));
      document.body.appendChild(Object.assign(document.createElement("form"), { action: elsewhere })).submit();
      while (directives.size < 5) await new Promise((resolve) => setTimeout(resolve, 20));
      return [...directives].sort();
    },
    baseURL.replace("localhost", "127.0.0.1"),
  );
  expect(blocked).toEqual(["connect-src", "form-action", "frame-src", "img-src", "script-src-elem"]);
});
