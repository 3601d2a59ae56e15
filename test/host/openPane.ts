// The built pane in jsdom, worked by the names that a person sees. Each action waits until the pane has done with it.
import { parseAddress } from "../../src/base/address";
import { sheetFrom } from "../support/sheets";
import { calculateOnEdits } from "./calculation";
import { MemoryBook } from "./memoryBook";
import { hostOf, loadPage } from "./openAddin";
import { PendingWork } from "./pendingWork";

const BUTTONS = "button, a, [role=button], [role=tab], [role=menuitem]";
const FIELDS = "input, select, textarea";

const tidy = (text) => text.replace(/\s+/g, " ").trim();
const matches = (text, name) => (name instanceof RegExp ? name.test(text) : text === name);
const isDisabled = (element) => element.matches(":disabled, [aria-disabled=true]");
const isShown = (element) => !element.closest('[hidden], [style*="display: none"]');

function nameOf(element) {
  const label = element.ownerDocument.getElementById(element.getAttribute("aria-labelledby")) ?? element.labels?.[0];
  // A tab repeats its text, unseen, to keep its width.
  const own = element.matches("[role=tab]") ? element.querySelector(".fui-Tab__content") : element;
  return tidy(element.getAttribute("aria-label") ?? (label ?? own).textContent);
}

/** jsdom has no layout, so these answer as for a page with nothing to measure. */
function withoutLayout(page) {
  page.matchMedia = () => ({ matches: false, addEventListener() {}, removeEventListener() {} });
  page.ResizeObserver = class {
    observe() {}
    unobserve() {}
    disconnect() {}
  };
  page.requestAnimationFrame = (draw) => page.setTimeout(draw);
  page.cancelAnimationFrame = (id) => page.clearTimeout(id);
  page.getComputedStyle = (element) => element.style;
  page.scrollTo = page.Element.prototype.scrollTo = page.Element.prototype.scrollIntoView = () => {};
}

class Pane {
  /** What the page threw and did not catch. */
  errors = [];

  constructor(
    readonly book,
    private readonly profile,
    private readonly sets,
  ) {}

  /** Loads the page afresh, as closing and opening the workbook would. */
  async open() {
    this.window?.close();
    this.host = hostOf(this.book, this.profile);
    Object.assign(this.host.sets, this.sets);
    this.window = loadPage(this.host, {
      isServed: (file) => file.endsWith(".js"),
      onError: (error) => this.errors.push(error.detail?.stack ?? error.stack),
      prepare: (page) => {
        Object.assign(page, { TextDecoder, TextEncoder });
        withoutLayout(page);
        this.work = new PendingWork(page);
      },
    });
    await this.host.ready;
    await this.until(() => this.has("Use the selected table"));
    await this.until();
  }

  close() {
    this.window.close();
    expect(this.errors).toEqual([]);
  }

  until(isDone) {
    return this.work.until(isDone);
  }

  /** The elements of a selector that are shown, and that have this name if one is given. */
  all(selector, name, within = this.window.document.body) {
    const named = (element) => name === undefined || matches(nameOf(element), name);
    return [...within.querySelectorAll(selector)].filter((element) => named(element) && isShown(element));
  }

  one(selector, name, within) {
    const found = this.all(selector, name, within);
    if (found.length === 1) return found[0];
    throw new Error(`The pane has ${found.length} of "${name ?? selector}". It says: ${this.text()}`);
  }

  button = (name, within) => this.one(BUTTONS, name, within);
  field = (label, within) => this.one(FIELDS, label, within);
  part = (name) => this.one("[aria-label], [aria-labelledby]", name);
  canClick = (button) => !isDisabled(this.button(button));
  has = (button) => this.all(BUTTONS, button).length > 0;

  /** What the pane says, or what those parts of it say that a selector picks. */
  text(selector = ":scope > *") {
    return tidy(
      this.all(selector)
        .map((part) => part.textContent)
        .join(" "),
    );
  }

  alert = () => this.text("[role=alert]");
  question = () => this.text("[role=alertdialog]");
  result = () => tidy(this.all("section", "Result")[0]?.querySelector("[role=status]")?.textContent ?? "");
  view = () => this.text("[role=tabpanel]");

  /** The total as it is shown, or null if there is none. */
  total() {
    return /^Total (?:cost|profit)([^A-Z]+)/.exec(this.result())?.[1] ?? null;
  }

  /** The total, and that of the plan which is in the sheet. */
  bestAndNow() {
    const isSame = /is in the sheet now|(costs|earns) the same/.test(this.result());
    const [, now] = /The sheet's plan (?:costs|earns) ([\d,.]*\d)/.exec(this.result()) ?? [];
    return [this.total(), isSame ? this.total() : now];
  }

  /** The texts of the cells of each row in the table, or the part with a table, of this name. */
  rows(name) {
    return this.all("tr", undefined, this.part(name)).map((row) => [...row.children].map((cell) => cell.textContent));
  }

  click(name, within) {
    const button = this.button(name, within);
    if (isDisabled(button)) throw new Error(`"${name}" is disabled. The pane says: ${this.text()}`);
    button.click();
    return this.until();
  }

  solve() {
    return this.click("Use the selected table");
  }

  /** Opens Model, Method or What if. */
  unfold(title) {
    return this.expand(new RegExp(`^${title}:`));
  }

  async expand(name) {
    if (this.button(name).getAttribute("aria-expanded") === "false") await this.click(name);
  }

  fill(label, text, within) {
    const field = this.field(label, within);
    // React ignores a value that is set through the element's own property.
    Reflect.set(Object.getPrototypeOf(field), "value", text, field);
    field.dispatchEvent(new this.window.Event(field.options ? "change" : "input", { bubbles: true }));
    return this.until();
  }

  /** Fills a field and presses Enter. */
  async type(label, text) {
    await this.fill(label, text);
    const field = this.field(label);
    const enter = new this.window.KeyboardEvent("keydown", { key: "Enter", bubbles: true, cancelable: true });
    if (field.dispatchEvent(enter)) field.form?.requestSubmit();
    await this.until();
  }

  /** Takes one of a list's options, by its text or its value. */
  choose(label, choice, within) {
    const { options } = this.field(label, within);
    const option = [...options].find(({ text, value }) => text === choice || value === choice);
    if (!option || option.disabled) throw new Error(`"${label}" does not offer "${choice}".`);
    return this.fill(label, option.value, within);
  }

  async tick(label, isOn = true) {
    const box = this.field(label);
    if (box.checked !== isOn) box.click();
    await this.until();
  }

  untick(label) {
    return this.tick(label, false);
  }

  async save(name) {
    await this.click("Save");
    await this.type("Name", name);
  }

  /** Each edit gives its fields by their labels. A list adds those sites one by one. */
  async addScenario(name, edits) {
    await this.unfold("What if");
    if (this.has("Add a scenario")) await this.click("Add a scenario");
    for (const [index, edit] of edits.entries()) {
      if (index > 0) await this.click("Add another change");
      const group = () => this.one("[role=group]", `Change ${index + 1}`);
      for (const [label, value] of Object.entries(edit)) {
        if (label === "By") await this.fill(label, value, group());
        else for (const each of [value].flat()) await this.choose(label, each, group());
      }
    }
    await this.fill("Scenario name", name);
    await this.click("Try it");
  }

  async backToTheStart() {
    await this.click("Models");
    await this.click("Back to the start");
  }

  sheet(name) {
    return this.book.sheets().find((sheet) => sheet.name === name);
  }

  /** The { value, formula } of each cell at an address such as "Data!A1:B2". */
  cells(address) {
    const { sheet, top, left, bottom, right } = parseAddress(address);
    return Array.from({ length: bottom - top + 1 }, (_, row) =>
      Array.from({ length: right - left + 1 }, (_, column) => this.sheet(sheet).read(top + row, left + column)),
    );
  }

  values(address) {
    return this.cells(address).map((row) => row.map(({ value }) => value ?? ""));
  }

  formula(address) {
    return this.cells(address)[0][0].formula;
  }

  /** What the formula in a cell gives. Its arguments must be addresses and texts. */
  async spill(address) {
    const [, name, list] = /^=TP\.(\w+)\((.*)\)$/.exec(this.formula(address));
    const args = list
      .match(/"[^"]*"|[^, ][^,]*/g)
      .map((each) => (each[0] === '"' ? JSON.parse(each) : { range: each }));
    const { value, message } = await this.host.call(name, ...args);
    return value ?? message;
  }

  select(address) {
    const { sheet, ...rect } = parseAddress(address);
    this.sheet(sheet).select(rect);
  }

  /** Changes a cell, or rows of cells. Only a book that calculates tells the pane of it. */
  put(address, value) {
    this.sheet(parseAddress(address).sheet).put(address, Array.isArray(value) ? value : [[value]]);
    return this.until();
  }

  announce(address, changeType) {
    const { sheet, ...rect } = parseAddress(address);
    this.host.announceChange(this.sheet(sheet).id, rect, changeType);
    return this.until();
  }

  /** Changes cells, and tells the pane. */
  async edit(address, value) {
    await this.put(address, value);
    await this.announce(address);
  }

  /** From now on the workbook calculates, and raises its own events. */
  calculate() {
    calculateOnEdits(this.book, (...change) => this.host.announceChange(...change));
  }
}

export function bookOf(...sheets) {
  const book = new MemoryBook();
  for (const [index, { name, cells, formulas, names }] of sheets.entries()) {
    const sheet = index === 0 ? Object.assign(book.sheets()[0], { name }) : book.addSheet(name);
    const filled = cells.map((line, row) => line.map((value, column) => ({ value, formula: formulas[row][column] })));
    sheet.write(0, 0, filled);
    book.nameList.push(...names.map((each) => ({ ...each, sheetId: sheet.id })));
  }
  return book;
}

/** `sets` are requirement sets beyond the profile's. The caller closes the pane. */
export async function loadPane(book, profile = "plain", sets = {}) {
  const pane = new Pane(book, profile, sets);
  await pane.open();
  return pane;
}

const opened = [];
afterEach(() => opened.splice(0).forEach((pane) => pane.close()));

/** The pane over one sheet or several, until the test ends. No error may go uncaught in it. */
export async function openPane(sheets = [], profile, sets) {
  opened.push(await loadPane(bookOf(...[sheets].flat()), profile, sets));
  return opened.at(-1);
}

/** The pane after Use the selected table. A sheet may be given as text, and is then called Data. */
export async function solveInPane(sheets, profile) {
  const pane = await openPane(typeof sheets === "string" ? sheetFrom(sheets, "Data") : sheets, profile);
  await pane.solve();
  return pane;
}
