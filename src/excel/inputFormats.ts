import type { Address } from "../reading/cells/address";
import type { Formats } from "../report/numberFormats";
import type { Samples } from "../report/sampleCells";
import { rangeOf } from "./chunks";
import { findSheet } from "./references";

/** The number formats at the corners of these ranges. */
export function readFormats({ costs, quantities }: Samples): Promise<Formats> {
  return Excel.run(async (context) => {
    const formatAt = async (address: Address | undefined): Promise<string | undefined> => {
      if (!address) return undefined;
      const corner = { ...address, bottom: address.top, right: address.left };
      const cell = rangeOf(await findSheet(context, address.sheet), corner).load("numberFormat");
      await context.sync();
      return String(cell.numberFormat[0][0]);
    };
    return { costs: await formatAt(costs), quantities: await formatAt(quantities) };
  });
}
