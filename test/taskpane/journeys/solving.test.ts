// Methods, options and scenarios, and what the pane says of their plans.
import { openPane, solveInPane } from "../../host/openPane";
import { NETWORK, TABLE } from "../../support/paneSheets";
import { RATES, TODAYS_PLAN } from "../../support/plannersSheets";

test("tie options change the plan, and go into the formula", async () => {
  const pane = await openPane();
  await pane.click("Insert the paper's example");
  expect(pane.total()).toBe("1,060");
  await pane.unfold("Method");
  await pane.untick("Carry on to the optimum");
  await pane.click("Move volume up");
  for (const rule of [/^Cost.+cheapest/, /^Sum/, /^Quantity/, /^Position/]) await pane.untick(rule);
  await pane.click("Write plan");
  expect(pane.formula("Plan!A2")).toMatch(/^=TP\.RAVAM\('Paper example'.*, "ties=volume"\)$/);
  await pane.untick(/^Volume/);
  expect(pane.total()).toBe("1,085");
});

test("a tie rule that is switched off and on again keeps its place", async () => {
  const pane = await solveInPane(TABLE);
  await pane.unfold("Method");
  await pane.untick(/^Cost.+cheapest/);
  await pane.tick(/^Cost.+cheapest/);
  await pane.untick(/^Position/);
  await pane.click("Write plan");
  expect(pane.formula("Plan!A2")).toMatch(/ties=cost>sum>quantity>volume[,"]/);
});

test("RAVAM alone is one tick away, and the optimum one click", async () => {
  const pane = await solveInPane(TABLE);
  expect(pane.result()).toContain("Proven optimal. RAVAM starts at 1,165.");
  await pane.unfold("Method");
  await pane.untick("Carry on to the optimum");
  expect(pane.result()).toContain("RAVAM is 5 (0.43%) above the optimum of 1,160.");
  await pane.click("Take the optimum");
  expect(pane.total()).toBe("1,160");
});

test("the steps run from the first penalty to the MODI loops", async () => {
  const pane = await solveInPane(TABLE);
  await pane.click("Steps");
  expect(pane.view()).toMatch(/has the highest penalty, 4.*the cheapest lane\. Reno ships 35 to Boston/);
  for (let step = 0; step < 7; step++) await pane.click("Next step");
  expect(pane.view()).toMatch(/moved to Waco → Boston.*The total falls to 1,160/);
});

test("an infeasible model is explained, and can be solved in part", async () => {
  const pane = await openPane(NETWORK);
  await pane.put("Network!D6", 0);
  await pane.solve();
  expect(pane.alert()).toContain(
    "Boston and Denver need 120, but the lanes that reach them can bring only 110. Add a lane, raise the throughput of Depot",
  );
  await pane.click("Ship what can be shipped");
  expect(pane.text()).toContain("Goes short: Denver (10).");
});

test("the depot example is solved, explained, limited and written", async () => {
  const pane = await openPane();
  await pane.click("Insert a depot example");
  expect(pane.total()).toBe("88,370");
  expect(pane.text()).toContain("2 of 5 sites are open: Lyon and Leipzig.");
  await pane.click("Why");
  expect(pane.part("Each depot").textContent).toContain("Closing Lyon costs");
  expect(pane.part("Each number of depots").textContent).toContain("With 1 depot open, there is no plan.");
  expect(pane.part("Prices").textContent).toContain("hold the choices fixed");

  await pane.unfold("Method");
  await pane.fill("Most sites open", "1");
  expect(pane.alert()).toContain("maxopen");
  await pane.fill("Most sites open", "4");
  expect(pane.total()).toBe("88,370");
  await pane.click("Write plan");
  expect(pane.formula("Plan!A2")).toMatch(/^=TP\.SOLVE\(.*"maxopen=4"\)$/);
  await pane.click("Write report");
  expect(pane.values("Report!A1:A60").flat()).toEqual(
    expect.arrayContaining(["Fixed costs", "Sites", "Each number of depots"]),
  );
});

test("the saving is shown lane by lane, and a dearer plan is not written without a word", async () => {
  const pane = await solveInPane(TODAYS_PLAN);
  expect(pane.result()).toContain("RAVAM starts at 56,820.The sheet's plan costs 48,760.");
  expect(pane.rows("4 lanes change")).toEqual([
    ["Lane", "Now", "Then", "Saving"],
    ["Leipzig → Milan", "100", "0", "7,200"],
    ["Rotterdam → Berlin", "110", "0", "5,720"],
    ["Leipzig → Berlin", "100", "210", "−2,310"],
    ["Lyon → Milan", "140", "240", "−3,900"],
  ]);
  await pane.unfold("Method");
  await pane.untick("Carry on to the optimum");
  await pane.click("Write plan");
  expect(pane.question()).toContain("costs 8,060 more than the one that is there");
  await pane.click("Keep them");
  await pane.click("Take the optimum");
  expect(pane.total()).toBe("42,050");
  await pane.click("Write plan");
  expect(pane.question()).not.toContain("more than");
  await pane.click("Replace");
  expect(pane.text()).toContain("Written to");
  await pane.announce("Data!B9:E11");
  expect(pane.result()).toContain("This plan is in the sheet now.");
});

test("the limits that the sheet's plan breaks are listed, and its lower cost is no loss", async () => {
  const pane = await openPane(TODAYS_PLAN);
  await pane.put("Data!E10", 0);
  await pane.solve();
  expect(pane.total()).toBe("42,050");
  expect(pane.result()).toContain("The sheet's plan costs 30,360, but breaks 1 limit.");
  expect(pane.result()).not.toContain("Dearer");
  expect(pane.text()).toContain("Madrid receives 0, which is 200 short of its demand of 200.");
  await pane.edit("Data!E10", "lots");
  expect(pane.text()).toContain('E10 holds "lots", which is no quantity.');
});

test("two scenarios are saved, reopened and written, and leave the inputs alone", async () => {
  const pane = await solveInPane(RATES);
  const before = pane.values("Data!A1:H8");
  await pane.addScenario("No Lyon", [{ Change: "Close a site", Sites: "Lyon" }]);
  await pane.save("Week 51");
  expect(pane.text("h1")).toBe("Week 51");
  await pane.addScenario("=Fuel", [
    { Change: "Change rates", By: "10" },
    { Change: "Change demand", Sites: ["Paris", "Berlin"], Goes: "Down", By: "10", In: "Units" },
  ]);
  expect(pane.text()).toContain("Rates up 10% on all lanes; Demand down 10 at Paris and Berlin.");

  await pane.open();
  await pane.click("Week 51");
  await pane.unfold("What if");
  // Without Lyon, Leipzig's 190 spare go to Milan. With dearer rates, the plan stays but for the 20 not wanted.
  expect(pane.rows("Scenarios side by side")).toEqual([
    ["Total cost", "Difference", "Sites open", "Unmet demand", "Changed lanes"],
    ["As it is"],
    ["42,050", "", "3", "0", ""],
    ["No Lyon"],
    ["56,820", "+14,770", "2", "0", "5"],
    ["=Fuel"],
    ["45,606", "+3,556", "3", "0", "2"],
  ]);
  await pane.click("Write scenarios");
  expect(pane.text()).toContain("Written to the sheet Scenarios.");
  expect(pane.values("Scenarios!A1:F40")).toEqual(
    expect.arrayContaining([
      ["No Lyon", 56820, 14770, 2, 0, 5],
      ["=Fuel", 45606, 3556, 3, 0, 2],
      ["Lyon", "Madrid", 200, 0, 18400, ""],
    ]),
  );
  expect(pane.values("Data!A1:H8")).toEqual(before);
});
