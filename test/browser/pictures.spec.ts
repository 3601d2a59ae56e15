// The views of a result, at real sizes and in awkward places.
import { solve } from "../../src";
import { CUSTOMERS, LONG_NAMES, LONG_NAMES_PROBLEM, PLANTS } from "../support/longNames";
import { CITY, HUBS, PACIFIC, WORLD } from "../support/mapSheets";
import { sheetFrom } from "../support/sheets";
import { TABLE } from "../support/paneSheets";
import { expect, test } from "./fixtures";
import { look, lookInThemes } from "./look";

test.use({ viewport: { width: 320, height: 1500 } });

/** Solves a sheet, opens one of its views, and gives that view's panel. */
async function open(desk, sheet, view) {
  await desk.openBare(sheet);
  await desk.button("Use the selected table").click();
  return show(desk, view);
}

async function show(desk, name) {
  await desk.pane.getByRole("tab", { name }).click();
  return desk.pane.getByRole("tabpanel");
}

const mapIn = (panel) => panel.getByRole("group", { name: /^A map of/ });
const siteIn = (panel, name) => panel.locator("svg").getByRole("button", { name });

async function centreOf(site) {
  const { x, y, width, height } = await site.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function listedQuantity(panel) {
  const cells = await panel.getByRole("table", { name: "Shipments" }).locator("td:nth-child(2)").allTextContents();
  return cells.reduce((sum, text) => sum + Number(text.replaceAll(",", "")), 0);
}

const isWhole = (tableau) =>
  tableau.evaluate((view) => view.scrollWidth <= view.clientWidth && view.scrollHeight <= view.clientHeight);

test("a click or a key on a site shows its lanes, in the flows and on the map", async ({ desk, page }) => {
  const panel = await open(desk, LONG_NAMES, "Flows");
  await expect(siteIn(panel, PLANTS[0].name)).toContainText("Lyon North");
  await siteIn(panel, /sites served mainly by Toulouse/).click();
  await expect(desk.field("Show the lanes of")).toBeFocused();
  await siteIn(panel, "Greenway").first().click();
  const town = await desk.field("Show the lanes of").locator(":checked").textContent();
  const customer = CUSTOMERS.find((each) => each.town === town);
  await expect(panel).toContainText(`${customer.name}Receives ${customer.quantity}.`);
  expect(await listedQuantity(panel)).toBe(customer.quantity);

  await desk.button("Show all").click();
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(siteIn(panel, PLANTS[1].name)).toBeFocused();
  await expect(siteIn(panel, PLANTS[1].name)).toHaveAttribute("aria-pressed", "true");
  const lanes = await panel.getByRole("row").allTextContents();
  expect(lanes.slice(1).map((text) => text.split(" → ")[0])).toEqual(lanes.slice(1).map(() => "Lyon South"));

  await show(desk, "Map");
  await expect(mapIn(panel)).toHaveAccessibleName(new RegExp(`${lanes.length} sites and ${lanes.length - 1} lanes`));
  await siteIn(panel, PLANTS[1].name).press("Space");
  await expect(mapIn(panel)).toHaveAccessibleName(/92 sites/);
  await siteIn(panel, "Lisboa").click();
  await expect(panel.getByRole("row").nth(1)).toContainText("→ Lisboa");
});

test("the outlines are fetched only once there is a map, which follows its cells", async ({ desk, page }) => {
  const scripts = [];
  page.on("response", (response) => /addin.*\.js/.test(response.url()) && scripts.push(response.text()));
  const hasOutlines = async () => (await Promise.all(scripts)).some((text) => text.includes("Zimbabwe"));
  const panel = await open(desk, TABLE, "Map");
  await expect(panel).toContainText("Add two columns headed Latitude and Longitude");
  await look(page, panel, "light-map-none");
  expect(await hasOutlines()).toBe(false);

  const cells = { J1: "Town", K1: "Lat", L1: "Long", J2: "Reno", K2: "39.5 N", L2: "119.8 W" };
  for (const [address, value] of Object.entries(cells)) await desk.put(`Data!${address}`, value);
  await desk.announceEdit();
  await expect(mapIn(panel)).toHaveAccessibleName(/1 site and 0 lanes/);
  expect(await hasOutlines()).toBe(true);
  await expect(panel).toContainText("Coordinates are from Data!J1:L2.");
  const licences = await (await page.request.get("/addin/licences.txt")).text();
  for (const name of ["d3-geo", "topojson-client", "world-atlas", "Natural Earth"]) expect(licences).toContain(name);
});

test("a map that cannot be fetched says so, and the other views work", async ({ desk, page }) => {
  await page.route("**/map.*.js", (route) => route.abort());
  const panel = await open(desk, PACIFIC, "Map");
  await expect(panel).toContainText("The map could not be loaded");
  await page.unroute("**/map.*.js");
  await show(desk, "Flows");
  await expect(siteIn(panel, "Auckland")).toBeVisible();
  await show(desk, "Map");
  await expect(mapIn(panel)).toBeVisible();
});

test("a lane that carries two products is one band, and two shipments", async ({ desk, page }) => {
  const sheet = sheetFrom(
    `From|To|Cost||Plant|Product|Supply||Store|Product|Demand
    Reno|Erie|2||Reno|Tea|30||Erie|Tea|10
    Reno|Gary|3||Reno|Rice|30||Erie|Rice|20
    ||||||||Gary|Tea|5`,
    "Data",
  );
  const panel = await open(desk, sheet, "Flows");
  await siteIn(panel, "Erie").click();
  await expect(panel.getByRole("group").locator("path")).toHaveText(["Reno → Erie: 30"]);
  await expect(panel.getByRole("cell", { name: "→" })).toHaveText(["Reno → ErieRice", "Reno → ErieTea"]);
  await look(page, panel, "light-flows-products");
});

test("the tableau of our example is in view as a whole, at every step", async ({ desk }) => {
  await desk.openBare();
  await desk.button("Insert a realistic example").click();
  const panel = await show(desk, "Steps");
  const tableau = panel.getByRole("group", { name: "Tableau" });
  const last = Number(await desk.field("Go to a step").getAttribute("max"));
  for (let step = 0; step <= last; step++) {
    await desk.field("Go to a step").fill(String(step));
    expect(await isWhole(tableau), `step ${step}`).toBe(true);
  }
  await expect(panel).toContainText("is the best total");
  await look(desk.page, panel, "light-steps-example");
});

test("12 plants and 80 customers", async ({ desk, page }) => {
  const panel = await open(desk, LONG_NAMES, "Flows");
  const see = (state) => lookInThemes(page, panel, `long-${state}`);
  await see("flows");
  await siteIn(panel, PLANTS[6].name).click();
  await see("flows-site");
  await show(desk, "Map");
  await expect(mapIn(panel)).toBeVisible();
  await see("map-site");
  await desk.button("Show all").click();
  await see("map");
  await show(desk, "Compare");
  await expect(panel.locator("[aria-current]")).toHaveText(/^Optimal.*best$/);
  await see("compare");
  await show(desk, "Why");
  await expect(panel).toContainText(/One more unit of supply at (?!Northfield)/);
  await see("why");

  await show(desk, "Steps");
  await desk.field("Go to a step").fill("40");
  await expect(panel.getByRole("img")).toHaveAccessibleName(/12 rows by 81 columns, with 41 cells/);
  await expect(panel.locator("[aria-current]")).toBeInViewport({ ratio: 1 });
  await see("allocation");
  await desk.field("Go to a step").fill("94");
  await see("modi");
  await desk.field("Go to a step").press("End");
  const best = solve(LONG_NAMES_PROBLEM).totalCost.toLocaleString("en-US", { minimumFractionDigits: 2 });
  await expect(panel).toContainText(`so ${best} is the best total`);
});

test("hubs, and a closed depot", async ({ desk, page }) => {
  const panel = await open(desk, HUBS, "Flows");
  await expect(panel.locator("path", { hasText: "Denver depot → Chicago depot" })).toBeVisible();
  await lookInThemes(page, panel, "hubs-flows");
  await siteIn(panel, "Chicago depot").click();
  await expect(panel).toContainText("Receives 95. Ships 95.");
  await lookInThemes(page, panel, "hubs-flows-site");
  await desk.button("Show all").click();
  await show(desk, "Map");
  await expect(siteIn(panel, "Memphis depot. Closed.")).toBeVisible();
  await lookInThemes(page, panel, "hubs-map");
});

test("across the date line, round the world, and within a city", async ({ desk, page }) => {
  const panel = await open(desk, PACIFIC, "Map");
  const [brisbane, suva, apia] = await Promise.all(
    ["Brisbane", "Suva", "Apia"].map((name) => centreOf(siteIn(panel, name))),
  );
  expect(brisbane.x).toBeLessThan(suva.x);
  expect(suva.x).toBeLessThan(apia.x);
  await lookInThemes(page, panel, "map-pacific");
  await show(desk, "Steps");
  await desk.button("Next step").click();
  await lookInThemes(page, panel, "steps-small");

  await open(desk, WORLD, "Map");
  await expect(mapIn(panel)).toHaveAccessibleName(/6 sites/);
  await lookInThemes(page, panel, "map-world");

  await open(desk, CITY, "Map");
  await expect(siteIn(panel, /Brixton.*Goes 10 short/)).toBeVisible();
  await expect(panel).toContainText("C11 holds 515.1. Type a latitude in decimal degrees, from -90 to 90.");
  await expect(panel).toContainText("Camden and Soho have no coordinates, which leaves");
  await expect(mapIn(panel)).toContainText("5 km");
  await lookInThemes(page, panel, "map-city");
  await show(desk, "Steps");
  await desk.field("Go to a step").press("End");
  await lookInThemes(page, panel, "steps-optimum");
});
