// What the add-in keeps in a workbook: settings, which hold JSON, and bindings, which follow their cells.
import { type Address, parseAddress } from "../base/address";
import { wasNotRun } from "./office";
import { load } from "./requests";

/** By the rest of its key, each setting with this prefix. Anyone may have changed one, so no field is sure. */
export async function readSettings<Stored>(
  context: Excel.RequestContext,
  prefix: string,
): Promise<Map<string, Partial<Stored>>> {
  const { items } = await load(context.workbook.settings, "items/key,items/value");
  const parse = (value: unknown): Partial<Stored> => {
    try {
      return (JSON.parse(String(value)) as Partial<Stored> | null) ?? {};
    } catch {
      return {};
    }
  };
  const ours = items.filter(({ key }) => key.startsWith(prefix));
  return new Map(ours.map(({ key, value }) => [key.slice(prefix.length), parse(value)]));
}

export async function deleteSetting(context: Excel.RequestContext, key: string): Promise<void> {
  const setting = await load(context.workbook.settings.getItemOrNullObject(key), "key");
  if (!setting.isNullObject) setting.delete();
  await context.sync();
}

/** Where bindings' cells are now. Undefined if one is dead, which fails the whole batch, and with no one code. */
export async function tryToLocate(
  context: Excel.RequestContext,
  ids: readonly string[],
): Promise<(Address | null)[] | undefined> {
  try {
    const ranges = ids.map((id) => context.workbook.bindings.getItem(id).getRange().load("address"));
    await context.sync();
    return ranges.map(({ address }) => parseAddress(address));
  } catch (error) {
    if (wasNotRun(error)) throw error;
    return undefined;
  }
}
