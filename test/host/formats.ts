// A range's format and its conditional formats.
import { intersection, sameRect } from "../../src/base/address";
import { HostError } from "./hostError";
import { collection, placesOn, setters } from "./members";

const FORMAT_KEYS = {
  HorizontalAlignment: "alignment",
  VerticalAlignment: "verticalAlignment",
  WrapText: "wrap",
  ShrinkToFit: "shrink",
  IndentLevel: "indent",
  RowHeight: "rowHeight",
};

export function formatOf(range) {
  const { book, sheet, rect } = range;
  const style = (change) => range.style(change);
  const unlocked = placesOn(sheet, book.extras.unlocked).some((each) => {
    const shared = intersection(each.rect, rect);
    return shared && sameRect(shared, rect);
  });
  const border = (side) =>
    setters({ Style: "line", Color: "color" }, ({ line, color = "#000000" }) =>
      style({ border: { side, color: line === "None" ? null : color } }),
    );
  return setters(FORMAT_KEYS, style, {
    Font: setters({ Bold: "bold", Color: "color", Size: "size" }, style),
    Fill: setters({ Color: "fill" }, style, { Clear: () => style({ fill: null }) }),
    Borders: { GetItem: border },
    Protection: { Locked: !unlocked },
    get ColumnWidth() {
      return sheet.columnWidth(rect.left);
    },
    set ColumnWidth(points) {
      style({ columnWidth: points });
    },
  });
}

/** A number, or numbers joined by / and ^. Whether a rule is read in the user's locale is not documented, so it is here. */
function boundOf(formula, locale) {
  if (locale === "de-DE" && /\d\.\d/.test(formula)) throw new HostError("InvalidArgument", "Die Formel ist ungültig.");
  const powers = formula.replace("=", "").split("/");
  const bound = powers.map((power) => power.split("^").reduce((a, b) => a ** b)).reduce((a, b) => a / b);
  if (Number.isNaN(Number(bound))) throw new HostError("NotImplemented", `The host cannot work out ${formula}.`);
  return Number(bound);
}

function ruleObject(extras, rule) {
  const at = extras.rules.indexOf(rule);
  const remember = (change) => Object.assign(rule, change);
  return {
    Id: String(at),
    Type: "CellValue",
    Delete: () => (extras.rules[at] = null),
    CellValue: {
      get Rule() {
        return rule.given ?? {};
      },
      set Rule(given) {
        if (given.operator !== "Between")
          throw new HostError("NotImplemented", `The host has no rule ${given.operator}.`);
        remember({ given, bounds: [given.formula1, given.formula2].map((bound) => boundOf(bound, extras.locale)) });
      },
      Format: {
        Font: setters({ Bold: "bold", Color: "color" }, remember),
        Fill: setters({ Color: "fill" }, remember),
      },
    },
  };
}

export function rulesOf(range) {
  const { book, sheet, rect } = range;
  const { extras } = book;
  const items = () =>
    placesOn(sheet, extras.rules)
      .filter((rule) => intersection(rule.rect, rect))
      .map((rule) => ruleObject(extras, rule));
  return collection(items, (id) => items().find(({ Id }) => Id === id), {
    Add(type) {
      if (type !== "CellValue") throw new HostError("NotImplemented", `The host has no rule of type ${type}.`);
      if (range.isProtected()) throw new HostError("AccessDenied");
      extras.rules.push({ sheetId: sheet.id, rect });
      return ruleObject(extras, extras.rules.at(-1));
    },
  });
}
