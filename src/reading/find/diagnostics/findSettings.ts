// Finds settings that stand by themselves, as a caption beside one value: "Max depots open", "Single sourcing".
import { type Address, nameFrom, overlapsAny, rectAt } from "../../../base/address";
import { getOrAdd } from "../../../base/collections";
import { shorten } from "../../../base/phrases";
import { formatOptions } from "../../../model/optionText";
import type { Options } from "../../../model/options";
import { roughValue } from "../../cells/cellKinds";
import { type Cell, textOf } from "../../cells/cells";
import type { Doubt } from "../../findings";
import { namesBound } from "../../words/captions";
import { meaningOf, mentions, saysOnly } from "../../words/heading";
import { looseKey } from "../../words/names";
import { asksForLeastSites, isYesOrNo, namesOption, optionSetBy } from "../../words/rules";
import { costsOf, type Draft, titlesOfLegs } from "../candidates/draft";
import { Kind, type SheetView } from "../view/sheetView";
import { feedsModel, type Surroundings } from "./surroundings";

const LONGEST_CAPTION = 60;
const ROWS_SEARCHED = 5000;
const MOST_ROWS_UNDER_TITLE = 20;
const MOST_DOUBTS = 3;

interface Setting {
  readonly caption: string;
  readonly title: string;
  readonly value: Cell;
  /** Of the value. */
  readonly address: Address;
  readonly isTyped: boolean;
}

export function findSettings(around: Surroundings): { options: Options; doubts: Doubt[] } {
  const { search, draft, home, known } = around;
  let options: Options = {};
  const doubts: Doubt[] = [];
  for (const setting of search.donorsFor(home, draft.legs.map(costsOf)).flatMap(settingsOn)) {
    const { caption, value, address } = setting;
    if (overlapsAny(address, known) || doubts.length === MOST_DOUBTS) continue;
    const says = `${nameFrom(home.sheet.name, address)} gives ${shorten(textOf(value))} for "${shorten(caption)}"`;
    const rule = optionSetBy(caption, value);
    if (rule) {
      options = { ...rule, ...options };
      const option = formatOptions(rule);
      const without: Options = rule.single ? { single: false } : { maxOpen: undefined };
      doubts.push({
        kind: "reading",
        cause: "settingAsOption",
        subject: option,
        address,
        message: `${says}, which was taken as the option ${option}. The option does not follow the cell, so check it.`,
        readings: [
          { title: `Use ${option}`, options: rule },
          { title: "Do without it", options: without },
        ],
      });
      continue;
    }
    const mend = mendFor(draft, setting) ?? mendForRule(around, setting);
    if (mend && !feedsModel(around, address))
      doubts.push({
        kind: "unused",
        cause: "unusedSetting",
        subject: caption,
        address,
        message: `${says}, which is not used. ${mend}`,
      });
  }
  return { options, doubts };
}

/** For a limit on one of the model's sites or tags, such as "Max by rail", or one under a title that speaks of limits. */
function mendForRule({ sites, tags }: Surroundings, { caption, title, value, isTyped }: Setting): string | undefined {
  if (!isTyped || roughValue(value) <= 0) return undefined;
  if (asksForLeastSites(caption)) return "To keep sites open, write open under Status.";
  const mend = "Put it in a table of limits, headed by From, To, Product or Group and by Minimum or Maximum.";
  if (tags.has(looseKey(caption))) return namesBound(title) ? mend : undefined;
  if (!namesBound(caption) || mentions(caption, "cost", "profit")) return undefined;
  const words = ` ${looseKey(caption)} `;
  const isNamed = (name: string): boolean =>
    words.includes(` ${name} `) &&
    /\p{L}{3}/u.test(name) &&
    !namesBound(name) &&
    !saysOnly(name, "measure", "name", "from", "to");
  return [...sites, ...tags].some(isNamed) ? mend : undefined;
}

/** For one figure that the model would take from a column. */
function mendFor(draft: Draft, { caption, value, isTyped }: Setting): string | undefined {
  if (!isTyped || roughValue(value) <= 0) return undefined;
  const meaning = meaningOf(caption, "lanes");
  const attribute = meaning?.clarity === "plain" ? meaning.attribute : undefined;
  const isPerTruck = titlesOfLegs(draft).some((title) => meaningOf(title, "lanes")?.attribute === "truckCost");
  if (attribute === "truckCost" || (attribute === "truckSize" && isPerTruck))
    return "To pay for each truck begun, give a list of lanes with the columns Truck size and Cost per truck.";
  if (attribute === "minimumIfUsed") return "Give the lanes or the supply a column headed Minimum if used.";
  if (attribute === "fixedCost")
    return "If it is paid for each site that is open, give the supply a column headed Fixed cost.";
  const lacksCapacities = draft.choices?.supply.chosen.holds === "fixedCost" && mentions(caption, "capacity", "supply");
  return lacksCapacities ? "Give the sources a column headed Capacity." : undefined;
}

const settingsByView = new WeakMap<SheetView, Setting[]>();

function settingsOn(view: SheetView): readonly Setting[] {
  return getOrAdd(settingsByView, view, findCaptionedValues);
}

function findCaptionedValues(view: SheetView): Setting[] {
  const settings: Setting[] = [];
  for (const [row, column] of view.placesOfKind(Kind.word)) {
    if (row >= ROWS_SEARCHED) break;
    const caption = textOf(view.cell(row, column));
    const standsFirst = view.kind(row, column - 1) === Kind.blank || view.kind(row, column + 1) !== Kind.number;
    const maySet = standsFirst || namesOption(caption);
    const place = maySet && caption.length <= LONGEST_CAPTION ? valueFor(view, row, column) : undefined;
    if (!place) continue;
    const address = view.toAddress(rectAt(...place));
    settings.push({
      caption,
      title: titleOver(view, row, column),
      value: view.cell(...place),
      address,
      isTyped: view.formula(...place) === "",
    });
  }

  return settings;
}

/** The lone text over a run of captions. */
function titleOver(view: SheetView, row: number, column: number): string {
  let above = row - 1;
  while (row - above < MOST_ROWS_UNDER_TITLE && view.kind(above, column + 1) === Kind.number) above--;
  return view.kind(above, column + 1) === Kind.blank ? textOf(view.cell(above, column)) : "";
}

/** The one value beside a caption, or under it. More in a line are a table's. */
function valueFor(view: SheetView, row: number, column: number): [row: number, column: number] | undefined {
  const isValue = (down: number, across: number): boolean =>
    view.kind(row + down, column + across) === Kind.number || isYesOrNo(textOf(view.cell(row + down, column + across)));
  const isBlank = (down: number, across: number): boolean => view.kind(row + down, column + across) === Kind.blank;
  if (isValue(0, 1)) return isValue(0, 2) ? undefined : [row, column + 1];
  if (isValue(1, 0) && isBlank(2, 0) && view.kind(row + 1, column - 1) !== Kind.word) return [row + 1, column];
  return isBlank(0, 1) && isValue(0, 2) && !isValue(0, 3) ? [row, column + 2] : undefined;
}
