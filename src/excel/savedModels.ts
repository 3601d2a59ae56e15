// A model is one workbook setting. Its addresses are bindings, which Excel moves along with their cells.
import { formatAddress, parseAddress } from "../sheet/address";
import type { Role } from "../sheet/cells";
import { formatOptions, type Options, parseOptions } from "../sheet/options";
import { TransportError } from "../solver/errors";
import { rangeOf } from "./chunks";
import { codeOf } from "./office";
import { resolve } from "./references";

const PREFIX = "TransportPlanner.model.";
const FORMAT = 1;

/** Format 1. It lives in people's workbooks: a change needs a new number, and a migration from this one. */
interface Stored {
  readonly format: number;
  readonly name: string;
  /** As in a formula. */
  readonly options: string;
  /** A binding's id, or a defined name or table. */
  readonly ranges: Partial<Record<Role, { readonly binding: string } | { readonly name: string }>>;
}

/** Each range as an address, a defined name or a table's name. */
export type RangeTexts = Readonly<Partial<Record<Role, string>>>;

export interface SavedModel {
  readonly id: string;
  readonly name: string;
}

function parse(value: unknown): Partial<Stored> {
  try {
    return (JSON.parse(String(value)) as Partial<Stored> | null) ?? {};
  } catch {
    return {};
  }
}

async function readAll(context: Excel.RequestContext): Promise<Map<string, Partial<Stored>>> {
  const settings = context.workbook.settings.load("items/key,items/value");
  await context.sync();
  return new Map(
    settings.items
      .filter(({ key }) => key.startsWith(PREFIX))
      .map(({ key, value }) => [key.slice(PREFIX.length), parse(value)]),
  );
}

export function listModels(): Promise<SavedModel[]> {
  return Excel.run({ delayForCellEdit: true }, async (context) =>
    [...(await readAll(context))]
      .map(([id, { name }]) => ({ id, name: typeof name === "string" ? name : "Unreadable model" }))
      .sort((a, b) => a.name.localeCompare(b.name)),
  );
}

/** A range whose cells were deleted comes back as #REF!, so that it is seen and not dropped. */
export function openModel(id: string): Promise<{ ranges: RangeTexts; options: Options }> {
  return Excel.run(async (context) => {
    const stored = (await readAll(context)).get(id);
    if (stored?.format !== FORMAT || !stored.ranges) {
      const newer = (stored?.format ?? 0) > FORMAT;
      throw new TransportError(
        "invalid",
        newer
          ? "This model was saved by a newer Transport Planner. Update the add-in to open it."
          : "This saved model cannot be read. Delete it, and save it again.",
      );
    }
    const ranges: Record<string, string> = {};
    for (const [role, range] of Object.entries(stored.ranges))
      ranges[role] = "name" in range ? range.name : await boundAddress(context, range.binding);
    return { ranges, options: parseOptions(stored.options ?? "") };
  });
}

async function boundAddress(context: Excel.RequestContext, id: string): Promise<string> {
  try {
    const range = context.workbook.bindings.getItem(id).getRange().load("address");
    await context.sync();
    const address = parseAddress(range.address);
    return address ? formatAddress(address) : "#REF!";
  } catch (error) {
    if (codeOf(error) === "InvalidOperationInCellEditMode") throw error;
    return "#REF!";
  }
}

/** Saves a new model, or with an `id` replaces that one. */
export function saveModel(
  name: string,
  texts: RangeTexts,
  options: Options,
  id: string = crypto.randomUUID(),
): Promise<SavedModel> {
  return Excel.run(async (context) => {
    const { bindings, settings, worksheets } = context.workbook;
    const references = [];
    for (const [role, text] of Object.entries(texts))
      if (text.trim()) references.push({ role, ...(await resolve(context, text)) });
    await deleteBindings(context, id);
    const ranges: Record<string, Stored["ranges"]["costs"]> = {};
    for (const { role, text, sheetId } of references) {
      const address = parseAddress(text);
      ranges[role] = address ? { binding: `${PREFIX}${id}.${role}` } : { name: text };
      if (address) bindings.add(rangeOf(worksheets.getItem(sheetId), address), "Range", `${PREFIX}${id}.${role}`);
    }
    settings.add(
      PREFIX + id,
      JSON.stringify({ format: FORMAT, name, options: formatOptions(options), ranges } satisfies Stored),
    );
    await context.sync();
    return { id, name };
  });
}

export function deleteModel(id: string): Promise<void> {
  return Excel.run(async (context) => {
    await deleteBindings(context, id);
    context.workbook.settings.getItem(PREFIX + id).delete();
    await context.sync();
  });
}

async function deleteBindings(context: Excel.RequestContext, id: string): Promise<void> {
  const bindings = context.workbook.bindings.load("items/id");
  await context.sync();
  for (const binding of bindings.items) if (binding.id.startsWith(`${PREFIX}${id}.`)) binding.delete();
}
