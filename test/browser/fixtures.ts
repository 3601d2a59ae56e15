import { test as base, expect } from "@playwright/test";
import { solve } from "../../src";
import { parseAddress } from "../../src/reading/cells/address";
import { toXlsx } from "../support/files";
import { EXAMPLES } from "../support/paper";
import { sheetFrom } from "../support/sheets";

export { expect };

/** The paper's example 3, on which RAVAM gives 1,165 and the optimum is 1,160. */
export const TABLE = sheetFrom(
  `|Albany|Boston|Cary|Denver|Supply
  Reno|6|1|9|3|70
  Waco|11|5|2|8|55
  Erie|10|12|4|7|90
  Demand|85|35|50|45`,
  "Data",
);

/** Once B4 is 11. */
const EDITED = { ...EXAMPLES[2], costs: EXAMPLES[2].costs.with(2, [11, 12, 4, 7]) };
export const EDITED_TOTAL = solve(EDITED).totalCost;
export const EDITED_RAVAM_TOTAL = solve(EDITED, { method: "ravam" }).totalCost;

export const NETWORK = sheetFrom(
  `From|To|Cost|Capacity||Site|Supply|Throughput
  Reno|Depot|1|||Reno|100
  Waco|Depot|2|||Waco|60
  Depot|Boston|1|||Depot||80
  Depot|Denver|2
  Reno|Boston|6|||Customer|Demand
  Waco|Denver|7|30||Boston|70
  |||||Denver|50`,
  "Network",
);

/** Two legs, each with a grid of costs and a grid for its plan. The optimum is 480. */
export const TWO_LEGS = sheetFrom(
  `Cost to depots|North|South|Supply||Shipments|North|South
  Reno|1|4|60||Reno|0|0
  Waco|3|2|80||Waco|0|0

  Cost to stores|Erie|Gary|Throughput||Shipments|Erie|Gary
  North|2|5|50||North|0|0
  South|6|3|100||South|0|0
  Demand|60|50`,
  "Legs",
);

/** A list with a column that may or may not be a limit, and a subtotal among the supplies. */
export const ODD_COLUMN = sheetFrom(
  `From|To|Cost|Trucks||Plant|Supply
  Reno|Erie|1|10||Reno|30
  Reno|Gary|6|99||Waco|40
  Waco|Erie|5|99||Subtotal West|70
  Waco|Gary|3|99||Yuma|10
  Yuma|Gary|9|99
  |||||Store|Demand
  |||||Erie|20
  |||||Gary|25`,
  "Data",
);

/** A page with the pane in a frame and a workbook behind it. */
class Desk {
  constructor(readonly page) {
    this.pane = page.frameLocator("iframe");
  }

  /** Opens the playground, with its own example or with these sheets. */
  async openGrid(...sheets) {
    await this.page.goto("/");
    await expect(this.button("Use the selected table")).toBeVisible();
    if (sheets.length === 0) return;
    const reloaded = this.page.waitForEvent("load");
    await this.page
      .locator("#file")
      .setInputFiles({ name: "book.xlsx", mimeType: "application/octet-stream", buffer: await toXlsx(...sheets) });
    await reloaded;
    await expect(this.button("Use the selected table")).toBeVisible();
  }

  /** Opens the pane over a workbook that has no grid, which is quicker and can be larger. */
  async openBare(sheet, query = "") {
    await this.page.goto(`/bare.html${query}`);
    await expect(this.button("Use the selected table")).toBeVisible();
    if (!sheet) return;
    await this.page.evaluate(({ name, cells, formulas, names }) => {
      const [first] = host.book.sheets();
      first.name = name;
      first.write(
        0,
        0,
        cells.map((line, row) => line.map((value, column) => ({ value, formula: formulas[row][column] }))),
      );
      host.book.nameList = names.map((each) => ({ ...each, sheetId: first.id }));
    }, sheet);
  }

  button(name) {
    return this.pane.getByRole("button", { name, exact: true });
  }

  field(label) {
    return this.pane.getByLabel(label, { exact: true });
  }

  text(text) {
    return this.pane.getByText(text);
  }

  /** The line that opens Model, Method or What if. */
  drawer(title) {
    return this.pane.getByRole("button", { name: new RegExp(`^${title}:`) });
  }

  async unfold(title) {
    if ((await this.drawer(title).getAttribute("aria-expanded")) === "false") await this.drawer(title).click();
  }

  /** Loads the pane afresh, as closing and opening the workbook would. */
  reopen() {
    return this.page.evaluate(() => document.querySelector("iframe").contentWindow.location.reload());
  }

  async type(label, text) {
    await this.field(label).fill(text);
    await this.field(label).press("Enter");
  }

  async solve(total) {
    await this.button("Use the selected table").click();
    await this.expectTotal(total);
  }

  async expectTotal(total) {
    await expect(this.pane.getByRole("region", { name: "Result" }).getByRole("status").first()).toContainText(
      new RegExp(`^Total (cost|profit)${total}[A-Z]`),
    );
  }

  async solveSolver(best, now) {
    await this.button("Use the selected table").click();
    await this.expectBest(best, now);
  }

  async expectBest(best, now) {
    await expect(this.pane.getByRole("region", { name: "Result" }).getByRole("status").first()).toContainText(
      new RegExp(`^Best${best}Now${now}[A-Z]`),
    );
  }

  /** A workbook with no grid raises no events by itself. */
  announceEdit() {
    return this.page.evaluate(() =>
      host.announceChange(host.book.sheets()[0].id, { top: 0, left: 0, bottom: 0, right: 0 }),
    );
  }

  /** Runs `work(sheet, rect, value)` in the page, on an address such as "Data!A1:B2". */
  onRange(address, work, value) {
    return this.page.evaluate(
      `(${work})(host.book.sheets().find(({ name }) => name === ${JSON.stringify(parseAddress(address).sheet)}), ${JSON.stringify(parseAddress(address))}, ${JSON.stringify(value)})`,
    );
  }

  cells(address) {
    return this.onRange(address, (sheet, { top, left, bottom, right }) =>
      Array.from({ length: bottom - top + 1 }, (_, row) =>
        Array.from({ length: right - left + 1 }, (_, column) => sheet?.read(top + row, left + column) ?? {}),
      ),
    );
  }

  async values(address) {
    return (await this.cells(address)).map((row) => row.map(({ value }) => value ?? ""));
  }

  select(address) {
    return this.onRange(address, (sheet, rect) => sheet.select(rect));
  }

  put(address, value) {
    return this.onRange(address, (sheet, { top, left }, given) => sheet.write(top, left, [[{ value: given }]]), value);
  }

  putRows(address, rows) {
    const write = (sheet, { top, left }, given) =>
      sheet.write(
        top,
        left,
        given.map((row) => row.map((value) => ({ value }))),
      );
    return this.onRange(address, write, rows);
  }

  /** Each edit gives its fields by their labels. A list adds those sites one by one. */
  async addScenario(name, edits) {
    await this.unfold("What if");
    await expect(this.button("Add a scenario").or(this.button("Try it"))).toBeVisible();
    if (await this.button("Add a scenario").isVisible()) await this.button("Add a scenario").click();
    for (const [index, edit] of edits.entries()) {
      if (index > 0) await this.button("Add another change").click();
      const group = this.pane.getByRole("group", { name: `Change ${index + 1}` });
      for (const [label, value] of Object.entries(edit)) {
        const field = group.getByLabel(label, { exact: true });
        if (label === "By") await field.fill(value);
        else for (const each of [value].flat()) await field.selectOption({ label: each });
      }
    }
    await this.field("Scenario name").fill(name);
    await this.button("Try it").click();
  }

  /** Types into the grid as a person would. */
  async typeInCell(address, text) {
    await this.page.locator("#grid").click({ position: { x: 700, y: 650 } });
    await this.select(address);
    await this.page.keyboard.type(text, { delay: 15 });
    await this.page.keyboard.press("Enter");
  }
}

/** Every test also holds that no error goes uncaught, and that no request leaves for another host. */
export const test = base.extend({
  desk: async ({ page, context, baseURL }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.stack));
    await context.route(
      (url) => url.origin !== baseURL,
      (route) => {
        faults.push(`A request left for ${route.request().url()}`);
        return route.abort();
      },
    );
    await use(new Desk(page));
    expect(faults).toEqual([]);
  },
});
