// Members are named as office.js sends them. One that is missing here makes the host refuse the call.
import { formatAddress, parseAddress, rectAt } from "../../src/base/address";
import { HostError } from "./hostError";
import { collection, required, requireFocus } from "./members";
import { Range } from "./range";
import { followRenames } from "./renames";
import { withViews } from "./sheetViews";

const sameName = (a, b) => a.toLowerCase() === b.toLowerCase();

const isHidden = (name) => /^(solver_|_xl|TransportPlanner_)/i.test(name);

export function workbookOf(book) {
  followRenames(book);
  const { extras } = book;
  const findSheet = (key) => book.sheets().find(({ id, name }) => id === key || sameName(name, key));
  const rangeAt = (place) =>
    place && findSheet(place.sheetId) ? new Range(book, findSheet(place.sheetId), place.rect) : null;

  const namesOf = (sheetId) => {
    const all = () =>
      book
        .names()
        .filter((each) => each.sheetId === sheetId && !(extras.withholdsHiddenNames && isHidden(each.name)))
        .map(({ name, formula }) => ({
          Name: name,
          Formula: formula,
          Visible: !isHidden(name),
          Delete: () => book.removeHiddenName(name, sheetId),
          GetRangeOrNullObject() {
            const address = parseAddress(formula);
            return address && rangeAt({ sheetId: address.sheet, rect: address });
          },
        }));
    const Add = (name, { sheet, rect }) => {
      if (!isHidden(name)) throw new HostError("NotImplemented", "The host adds only names such as Solver's.");
      if (book.names().some((each) => each.sheetId === sheetId && sameName(each.name, name)))
        throw new HostError("ItemAlreadyExists");
      book.addHiddenName({ name, formula: `=${formatAddress({ ...rect, sheet: sheet.name }, true)}`, sheetId });
      return {
        set Visible(isVisible) {
          if (isVisible) throw new HostError("NotImplemented", "Such a name stays hidden.");
        },
      };
    };
    return collection(all, (key) => all().find(({ Name }) => sameName(Name, key)), { Add });
  };

  const worksheet = (sheet) =>
    sheet &&
    withViews(book, sheet, {
      Id: sheet.id,
      Name: sheet.name,
      Visibility: "Visible",
      Names: namesOf(sheet.id),
      Protection: {
        Protected: extras.protectedSheets.includes(sheet.id),
        Protect: () => void extras.protectedSheets.push(sheet.id),
      },
      Tables: collection(
        () =>
          Object.keys(extras.tables)
            .filter((name) => extras.tables[name]?.sheetId === sheet.id)
            .map(table),
        table,
      ),
      Activate() {
        requireFocus(book);
        if (book.selection().sheet.id !== sheet.id) sheet.activate();
      },
      Delete() {
        requireFocus(book, "InvalidSelection");
        if (extras.structureProtected) throw new HostError("AccessDenied");
        book.deleteSheet(sheet.id);
      },
      GetRangeByIndexes: (top, left, height, width) => new Range(book, sheet, rectAt(top, left, height, width)),
      GetUsedRangeOrNullObject(valuesOnly) {
        if (!valuesOnly) throw new HostError("NotImplemented", "The host knows the used range by values only.");
        return sheet.usedRect() && new Range(book, sheet, sheet.usedRect());
      },
    });

  const setting = (key) =>
    key in extras.settings && { Key: key, Value: extras.settings[key], Delete: () => delete extras.settings[key] };
  const binding = (id) =>
    id in extras.bindings && {
      Id: id,
      GetRange: () => rangeAt(extras.bindings[id]) ?? required(null),
      Delete() {
        // As reported at https://github.com/OfficeDev/office-js/issues/6122.
        if (extras.bindings[id] && !rangeAt(extras.bindings[id])) throw new HostError("InvalidBinding");
        delete extras.bindings[id];
      },
    };
  const table = (key) => {
    const name = Object.keys(extras.tables).find((each) => sameName(each, key));
    if (!name) return null;
    const place = extras.tables[name];
    const columns = () =>
      rangeAt(place)
        .GetRow(0)
        .Values[0].map((heading) => ({ Name: String(heading) }));
    return {
      Name: name,
      ShowHeaders: true,
      ShowTotals: place?.hasTotals ?? false,
      Columns: collection(columns, () => null),
      GetRange: () => rangeAt(place),
    };
  };

  return {
    Name: "Book1.xlsx",
    Application: {
      CalculationMode: extras.calculationMode ?? "Automatic",
      Calculate: () => (extras.calculations = (extras.calculations ?? 0) + 1),
    },
    Protection: { Protected: extras.structureProtected },
    Names: namesOf(undefined),
    Tables: collection(() => Object.keys(extras.tables).map(table), table),
    Worksheets: collection(
      () => book.sheets().map(worksheet),
      (key) => worksheet(findSheet(key)),
      {
        GetActiveWorksheet: () => worksheet(book.selection().sheet),
        Add(name) {
          requireFocus(book);
          if (extras.structureProtected) throw new HostError("AccessDenied");
          if (!/^[^\\/?*:[\]]{1,31}$/.test(name))
            throw new HostError("InvalidArgument", "That cannot be a sheet's name.");
          if (findSheet(name)) throw new HostError("ItemAlreadyExists");
          return worksheet(book.addSheet(name));
        },
        _RegisterDataChangedEvent() {},
        _UnregisterDataChangedEvent() {},
        _RegisterCalculatedEvent() {},
        _UnregisterCalculatedEvent() {},
      },
    ),
    Settings: collection(
      () => Object.keys(extras.settings).map(setting),
      (key) => setting(key) || null,
      {
        Add(key, value) {
          extras.settings[key] = value;
          return setting(key);
        },
      },
    ),
    Bindings: collection(
      () => Object.keys(extras.bindings).map(binding),
      (id) => binding(id) || null,
      {
        Add({ sheet, rect }, type, id) {
          if (type !== "Range") throw new HostError("NotImplemented", "The host binds ranges only.");
          extras.bindings[id] = { sheetId: sheet.id, rect };
          return binding(id);
        },
      },
    ),
    GetSelectedRange() {
      requireFocus(book, "InvalidSelection");
      const { sheet, rects } = book.selection();
      if (rects.length !== 1) throw new HostError("InvalidSelection");
      return new Range(book, sheet, rects[0]);
    },
    _RemoveReference() {},
  };
}
