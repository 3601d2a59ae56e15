// A model is one workbook setting. Its addresses are bindings, which Excel moves along with their cells.
import { formatAddress, parseAddress } from "../base/address";
import { TransportError } from "../base/errors";
import { formatOptions, parseOptions } from "../model/optionText";
import type { Options } from "../model/options";
import type { Scenario } from "../model/scenarios/scenario";
import type { RangeId, TableDescription } from "../reading/description";
import type { Neighbours } from "../reading/follow/fringes";
import { resolve } from "./references";
import { rangeOf } from "./requests";
import { deleteSetting, readSettings, tryToLocate } from "./settings";
import { FORMAT, migrate, type StoredModel, type StoredRange, type Unchecked } from "./storedModel";

const PREFIX = "TransportPlanner.model.";

/** Each range as an address, a defined name, a table's name, or one number for all. */
export type RangeTexts = Readonly<Partial<Record<RangeId, string>>>;

/** What is saved of a model. */
export interface ModelSettings {
  readonly ranges: RangeTexts;
  readonly tables: readonly TableDescription[];
  readonly options: Options;
  readonly neighbours: Neighbours;
  readonly scenarios: readonly Scenario[];
}

export function numberIn(text: string): number | null {
  return /^\d+(\.\d+)?$/.test(text.trim()) ? Number(text) : null;
}

export interface SavedModel {
  readonly id: string;
  readonly name: string;
}

function readAll(context: Excel.RequestContext): Promise<Map<string, Unchecked>> {
  return readSettings<Unchecked>(context, PREFIX);
}

export function listModels(): Promise<SavedModel[]> {
  return Excel.run({ delayForCellEdit: true }, async (context) =>
    [...(await readAll(context))]
      .map(([id, { name }]) => ({ id, name: typeof name === "string" ? name : "Unreadable model" }))
      .sort((a, b) => a.name.localeCompare(b.name)),
  );
}

/** A range whose cells were deleted comes back as #REF!, so that it is seen and not dropped. */
export function openModel(id: string): Promise<ModelSettings> {
  return Excel.run(async (context) => {
    const stored = migrate((await readAll(context)).get(id));
    const ranges: Record<RangeId, string> = {};
    for (const [rangeId, range] of Object.entries(stored.ranges)) ranges[rangeId] = await textOfRange(context, range);
    const unnoted = Object.fromEntries(Object.keys(ranges).map((rangeId) => [rangeId, null]));
    const { tables, neighbours = unnoted, scenarios = [] } = stored;
    return { ranges, tables, options: parseOptions(stored.options), neighbours, scenarios };
  });
}

async function textOfRange(context: Excel.RequestContext, range: StoredRange): Promise<string> {
  if (!("binding" in range)) return "name" in range ? range.name : String(range.value);
  try {
    if (range.part) return (await resolve(context, range.part)).text;
  } catch (error) {
    // The Table or its column was renamed, and the binding still knows the cells.
    if (!(error instanceof TransportError)) throw error;
  }
  const [address] = (await tryToLocate(context, [range.binding])) ?? [];
  return address ? formatAddress(address) : "#REF!";
}

/**
 * Saves under a name, in place of any model of that name. The old model stays whole until one setting replaces it:
 * the new bindings have fresh ids, and the old ones go last.
 */
export function saveModel(name: string, model: ModelSettings): Promise<SavedModel> {
  return Excel.run(async (context) => {
    const isSameName = (other: unknown): boolean => String(other).toLowerCase() === name.toLowerCase();
    const namesake = [...(await readAll(context))].find(([, stored]) => isSameName(stored.name));
    const id = namesake?.[0] ?? crypto.randomUUID();
    const fresh = `${PREFIX}${id}.${crypto.randomUUID().slice(0, 8)}.`;
    const ranges = await bindRanges(context, model.ranges, fresh);
    const { tables, neighbours, scenarios } = model;
    const options = formatOptions(model.options);
    await store(context, id, { format: FORMAT, name, options, ranges, tables, neighbours, scenarios });
    await dropIdleBindings(context);
    return { id, name };
  });
}

/** Changes nothing else of a saved model. */
export function saveScenarios(id: string, scenarios: readonly Scenario[]): Promise<void> {
  return Excel.run({ delayForCellEdit: true }, async (context) =>
    store(context, id, { ...migrate((await readAll(context)).get(id)), scenarios }),
  );
}

export function deleteModel(id: string): Promise<void> {
  return Excel.run(async (context) => {
    await deleteSetting(context, PREFIX + id);
    await dropIdleBindings(context);
  });
}

async function store(context: Excel.RequestContext, id: string, model: StoredModel): Promise<void> {
  context.workbook.settings.add(PREFIX + id, JSON.stringify(model));
  await context.sync();
}

async function bindRanges(
  context: Excel.RequestContext,
  texts: RangeTexts,
  prefix: string,
): Promise<Record<RangeId, StoredRange>> {
  const { bindings, worksheets } = context.workbook;
  const ranges: Record<RangeId, StoredRange> = {};
  for (const [role, typed = ""] of Object.entries(texts)) {
    const value = numberIn(typed);
    if (value !== null) ranges[role] = { value };
    if (value !== null || typed.trim() === "") continue;
    const { text, address, sheetId } = await resolve(context, typed);
    const given = parseAddress(text);
    const isPart = !given && text.includes("[");
    ranges[role] = given || isPart ? { binding: prefix + role, ...(isPart && { part: text }) } : { name: text };
    if (given || isPart) bindings.add(rangeOf(worksheets.getItem(sheetId), given ?? address), "Range", prefix + role);
  }
  await context.sync();
  return ranges;
}

/**
 * Deletes our bindings that no saved model uses, each by itself, since Excel refuses to delete one whose sheet is gone.
 * One that stays does no harm.
 */
async function dropIdleBindings(context: Excel.RequestContext): Promise<void> {
  try {
    const bindings = context.workbook.bindings.load("items/id");
    const models = await readAll(context);
    for (const binding of bindings.items.filter(({ id }) => isIdle(id, models))) {
      binding.delete();
      await context.sync().catch(() => undefined);
    }
  } catch {
    // The next save tries again.
  }
}

function isIdle(binding: string, models: ReadonlyMap<string, Unchecked>): boolean {
  if (!binding.startsWith(PREFIX)) return false;
  const owner = models.get(binding.slice(PREFIX.length).split(".")[0]);
  if (!owner) return true;
  // A model that this release cannot read may need any of its bindings.
  if (!owner.ranges || (owner.format ?? Infinity) > FORMAT) return false;
  return !Object.values(owner.ranges).some((range) => "binding" in range && range.binding === binding);
}
