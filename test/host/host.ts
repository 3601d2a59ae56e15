// What stands under the unmodified office.js in place of Excel. The protocol is private and was worked out from
// the client, so it shows that the add-in and office.js agree, and proves nothing about Excel's own answers.
import { formatAddress, parseAddress } from "../../src/base/address";
import { canPass, encodeCell, shapeFlags } from "./argumentCells";
import { runBatch } from "./batch";
import { inGerman } from "./german";
import { profileNamed } from "./profiles";
import { Range } from "./range";
import { IN_UNDO_GROUP, passOnUndoGroups, refuseWithoutUndo } from "./undoGroups";
import { workbookOf } from "./workbook";

const PAYLOAD_LIMIT = 5 * 1024 * 1024;
const STATUS = { ok: 0, editMode: 5004, requestTooLarge: 5103, responseTooLarge: 5104, unknown: 5000 };
const ERROR_TEXT = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 8: "#NULL!" };
const BATCH = 93;
const MESSAGES = 33;
const FILE = { open: 77, slice: 80, close: 81 };
const EVENTS = 65536;
const EVENT = { changed: 10, calculated: 16, paneVisibility: 65539 };
const WRITES = 1;
const DELAY_FOR_CELL_EDIT = 64;

const safeArray = (...items) => ({ toArray: () => items, dimensions: () => 1 });
const bytesIn = (text) => new TextEncoder().encode(text).length;

/** It has the fields of its profile, which a test may change. */
export class Host {
  /** Office's colours, as { bodyBackgroundColor, ... } in numbers. */
  theme = null;
  /** The length of each request and response, for tests of chunking. */
  payloads = [];
  /** How many requests changed something within an undo group, and how many of those failed. */
  groupedRequests = { made: 0, failed: 0 };
  /** The bytes that getFileAsync gives, and how many copies of them are open. */
  file = null;
  openFiles = 0;
  private calls = new Map();
  private callCount = 0;
  private requestCount = 0;
  private deliver = null;

  /** Only the requirement sets of the manifest and the profile are supported, so office.js itself refuses any later API. */
  constructor(
    readonly book,
    manifest,
    readonly metadata,
    profile = "plain",
  ) {
    Object.assign(this, profileNamed(profile));
    if (this.locale !== "en-US") book.extras.locale = this.locale;
    if (!this.knowsDataTypes && metadata.allowErrorForDataTypeAny && metadata.allowCustomDataForDataTypeAny)
      throw new Error("Excel has crashed, as Office 2021 does when the functions' metadata has both flags.");
    const declared = [...manifest.matchAll(/<Set Name="(\w+)" MinVersion="([\d.]+)"/g)].map(([, name, version]) => [
      name,
      version,
    ]);
    this.sets = { ...Object.fromEntries(declared), ...this.sets, CustomFunctions: "1.7", DelayForCellEdit: "1.1" };
    this.ready = new Promise((resolve) => (this.becomeReady = resolve));
  }

  /** Must be called before office.js loads. */
  install(window) {
    const context = {
      GetAppType: () => 1,
      GetSolutionRef: () => "transport-planner",
      GetAppVersionMajor: () => 16,
      GetAppVersionMinor: () => 1,
      GetAppUILocale: () => this.locale,
      GetAppDataLocale: () => this.locale,
      GetDocUrl: () => "",
      GetAppCapabilities: () => 0,
      GetActivationMode: () => 0,
      GetControlIntegrationLevel: () => 0,
      GetSettings: () => ({ Read() {}, Write() {} }),
      GetSupportedMatrix: () =>
        JSON.stringify(
          Object.fromEntries(Object.entries(this.sets).map(([name, version]) => [name.toLowerCase(), version])),
        ),
      GetOfficeThemeInfo: () => JSON.stringify(this.theme),
    };
    const external = {
      GetHostInfo: () => `Excel$Win32$16.01$${this.locale}$$$disableLogging$3`,
      GetContext: () => {
        // The web's own office.js talks to a server. So the one for Windows runs, and reports the profile's platform.
        window.OfficeExt.HostName.Host.getInstance().platformRemappings.win32 = this.platform;
        return context;
      },
      Execute: (id, parameters, callback) =>
        setTimeout(
          () => (id === BATCH ? this.execute(parameters[0], callback) : callback(this.onFile(id, parameters))),
          this.delays[this.requestCount++ % this.delays.length],
        ),
      RegisterEvent: (id, _target, handler, callback) => {
        if (id === MESSAGES) this.deliver = (...entry) => handler(MESSAGES, safeArray(safeArray(...entry)));
        setTimeout(() => callback(safeArray(id === MESSAGES ? STATUS.ok : STATUS.unknown)));
      },
      UnregisterEvent: (_id, _target, callback) => setTimeout(() => callback(safeArray(STATUS.ok))),
    };
    this.window = window;
    Object.defineProperty(window, "external", { value: external, configurable: true });
  }

  /**
   * Calls a function as a formula would. An argument is a value, rows of values, or { range: "Sheet1!A1:B2" }.
   * The promise gives { value } or { error, message }, and has a `cancel` method.
   */
  call(name, ...args) {
    const { parameters, options } = this.metadata.functions.find(({ id }) => id === name);
    if (args.length > parameters.length) throw new Error(`${name} takes ${parameters.length} arguments.`);
    const cells = parameters.map((_, index) => this.cellsOf(args[index]));
    const shape = shapeFlags(this);
    const error = this.refusalOf(args, cells, shape);
    if (error)
      return Object.assign(Promise.resolve({ error, message: "Excel did not call the function." }), { cancel() {} });
    const values = cells.map(
      (rows) => rows && rows.map((row) => row.map((cell) => encodeCell(cell, shape, this.locale))),
    );
    const addresses = options.requiresParameterAddresses
      ? parameters.map((_, index) => (args[index]?.range ? formatAddress(this.addressOf(args[index])) : ""))
      : null;
    const flags = (options.cancelable ? 1 : 0) | shape;
    const id = ++this.callCount;
    const result = new Promise((resolve) => this.calls.set(id, resolve));
    const send = (type, message) => void this.ready.then(() => this.deliver(1, type, "", JSON.stringify(message)));
    send(1000, [id, name, values, null, flags, addresses]);
    return Object.assign(result, { cancel: () => send(1001, { invocationId: id }) });
  }

  /** Raises worksheets.onChanged. */
  announceChange(sheetId, rect, changeType = "RangeEdited") {
    const change = { worksheetId: sheetId, address: formatAddress(rect), changeType, source: "Local" };
    this.raise(EVENT.changed, "Workbook", change);
  }

  /** Raises worksheets.onCalculated. */
  announceCalculated(sheetId, rect) {
    this.raise(EVENT.calculated, "Workbook", { worksheetId: sheetId, address: rect ? formatAddress(rect) : "" });
  }

  /** Raises Office.addin.onVisibilityModeChanged. The page lives on while its pane is closed. */
  setPaneVisible(visible) {
    this.raise(EVENT.paneVisibility, "", { visibility: visible ? "Visible" : "Hidden" });
  }

  private raise(event, target, details) {
    this.deliver?.(EVENTS, event, target, JSON.stringify(details));
  }

  private addressOf({ range }) {
    return { sheet: this.book.sheets()[0].name, ...parseAddress(range) };
  }

  private cellsOf(argument) {
    if (argument === undefined || argument === null) return null;
    if (!argument.range) return Array.isArray(argument) ? argument : [[argument]];
    const address = this.addressOf(argument);
    const sheet = this.book.sheets().find(({ name }) => name === address.sheet);
    const cells = argument.cells ?? new Range(this.book, sheet, address).map(({ value }) => value);
    return this.sendsBlanksAsZero ? cells.map((row) => row.map((value) => value ?? 0)) : cells;
  }

  /** The error that Excel shows without calling the function, if any. */
  private refusalOf(args, cells, shape) {
    const ranges = cells.filter((_, index) => args[index]?.range);
    if (ranges.reduce((sum, rows) => sum + rows.length * rows[0].length, 0) > this.mostArgumentCells) return "#CALC!";
    const passes = (rows) => rows === null || rows.every((row) => row.every((cell) => canPass(cell, shape)));
    return cells.every(passes) ? null : "#VALUE!";
  }

  private onFile(id, [, offset, size]) {
    if (!this.file || !Object.values(FILE).includes(id)) return safeArray(STATUS.unknown);
    if (id === FILE.slice) {
      const bytes = this.file.slice(offset, offset + size);
      return safeArray(STATUS.ok, safeArray(...bytes), bytes.length);
    }
    this.openFiles += id === FILE.open ? 1 : -1;
    return id === FILE.open ? safeArray(STATUS.ok, 1, this.file.length) : safeArray(STATUS.ok);
  }

  private execute(request, callback) {
    const body = request[4];
    const flags = request[6];
    const batch = JSON.parse(body);
    const forFunctions = Object.values(batch.ObjectPaths).some(({ ObjectPathType }) => ObjectPathType === 2);
    if (!forFunctions && this.book.isEditing()) {
      return flags & DELAY_FOR_CELL_EDIT
        ? void setTimeout(() => this.execute(request, callback), 50)
        : callback(safeArray(STATUS.editMode));
    }
    // Excel calculates before it answers the next request.
    if (!forFunctions && this.book.isCalculating?.()) return void setTimeout(() => this.execute(request, callback), 10);
    if (!forFunctions && bytesIn(body) > PAYLOAD_LIMIT) return callback(safeArray(STATUS.requestTooLarge));
    const isGrouped = Boolean(flags & IN_UNDO_GROUP);
    const outcome = runBatch(batch, workbookOf(this.book), this.service, {
      present: this.locale === "de-DE" ? inGerman : undefined,
      beforeChange: (object, member) => isGrouped && refuseWithoutUndo(object, member, this.platform),
    });
    if (isGrouped && flags & WRITES) {
      this.groupedRequests.made++;
      if (outcome.Error) this.groupedRequests.failed++;
    }
    const response = JSON.stringify(outcome);
    if (!forFunctions) this.payloads.push(body.length, response.length);
    const isTooLarge = bytesIn(response) > PAYLOAD_LIMIT;
    callback(isTooLarge ? safeArray(STATUS.responseTooLarge) : safeArray(STATUS.ok, 200, [], response));
  }

  private service = {
    NotifyActionHandlerReady() {},
    _SetOsfControlContainerReadyForCustomFunctions: () => {
      // The release build of office.js has its check of requirement sets switched off.
      this.window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
      passOnUndoGroups(this.window.Excel);
      this.becomeReady();
    },
    SetInvocationArrayResults: (results) => {
      for (const [id, ok, value, code] of results) {
        this.calls.get(id)?.(ok ? { value } : { error: ERROR_TEXT[code] ?? "#VALUE!", message: value });
        this.calls.delete(id);
      }
    },
  };
}
