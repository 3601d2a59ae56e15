import type { RangeTexts } from "../../excel/savedModels";
import { formatAddress } from "../../reading/cells/address";
import type { Ranges } from "../../reading/cells/sheetData";

export function textsOf(ranges: Ranges): RangeTexts {
  return Object.fromEntries(
    Object.entries(ranges).map(([id, range]) => [id, typeof range === "number" ? String(range) : formatAddress(range)]),
  );
}
