import { listSmallSheets, readSheet, type Watch } from "../../excel/read";
import { readSelection } from "../../excel/references";
import { formatAddress, heightOf, intersection, sameRect, widthOf } from "../../sheet/address";
import { findModels, nearSelection } from "../../sheet/find/findModels";
import type { Proposal } from "../../sheet/find/proposal";
import { TransportError } from "../../solver/errors";
import { type Draft, draftFrom, EMPTY_DRAFT } from "./draft";

/** Other sheets are searched for lists of quantities only if they are this small. */
const MOST_CELLS_ELSEWHERE = 100_000;

/** The model in or around the selection. Where none is found, an empty draft that says so. */
export async function findDraft(watch?: Watch): Promise<Draft> {
  const selection = await readSelection();
  const name = selection.sheet!;
  const isBlock = heightOf(selection) > 1 && widthOf(selection) > 1;
  const sheet = await readSheet(name, null, watch).catch((error: unknown) => {
    if (isBlock && error instanceof TransportError) return readSheet(name, selection, watch);
    throw error;
  });

  let all = findModels(sheet);
  // A selected block says where the table ends, which settles cases that the whole sheet leaves open.
  const touches = ({ ranges }: Proposal): boolean => intersection(ranges.costs, selection) !== null;
  if (isBlock && !all.some((proposal) => touches(proposal) && proposal.warnings.length === 0)) {
    const within = findModels(await readSheet(name, selection, watch)).filter(
      ({ ranges }) => !all.some((other) => sameRect(other.ranges.costs, ranges.costs)),
    );
    all = [...within, ...all];
  }
  if (all.length === 0 && sheet.cells.length > 0) {
    const others = [];
    for (const other of await listSmallSheets(MOST_CELLS_ELSEWHERE))
      if (other !== name) others.push(await readSheet(other, null, watch));
    all = others.length > 0 ? findModels(sheet, others) : [];
  }
  if (all.length > 0) return draftFrom(all, all.indexOf(nearSelection(all, selection)[0]));
  const message = isBlock
    ? "No supply and demand were found for the selection, so it was taken as the costs. Give the other two ranges."
    : `No table of costs with a supply and a demand was found on ${name}. Give the three ranges.`;
  return { ...EMPTY_DRAFT, ranges: isBlock ? { costs: formatAddress(selection) } : {}, notes: [{ message }] };
}
