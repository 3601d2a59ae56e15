import { test as base, expect } from "@playwright/test";
import { parseAddress } from "../../src/base/address";

export { expect };

export const workerNames = (page) => page.workers().map((worker) => /(\w+)\.\w+\.js$/.exec(worker.url())[1]);

/** A page with the pane in a frame and a workbook behind it. */
class Desk {
  constructor(readonly page) {
    this.pane = page.frameLocator("iframe");
  }

  /** Opens the playground, with its own example or with these sheets. */
  async openGrid(...sheets) {
    if (sheets.length > 0)
      await this.page.addInitScript((file) => (sessionStorage.playground ??= file), JSON.stringify({ sheets }));
    await this.page.goto("/");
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

  /** The total, and that of the plan in the sheet. Changing cells that are all 0 hold no plan, and `now` is left out. */
  async expectBest(best, now) {
    await this.expectTotal(best);
    const status = this.pane.getByRole("region", { name: "Result" }).getByRole("status").first();
    if (now === undefined) return expect(status).not.toContainText("sheet");
    await expect(status).toContainText(now === best ? "in the sheet now" : new RegExp(`plan costs ${now}[.,](?!\\d)`));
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
