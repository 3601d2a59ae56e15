// The least that asking Excel takes. The functions load it, so what only the pane needs is kept out.
import { heightOf, type Rect, rectAt, widthOf } from "../base/address";

/** Excel for the web refuses a request or response above 5 MB. This many cells of usual length stay well under. */
const CELLS_PER_CHUNK = 50_000;

export async function whenReady(): Promise<void> {
  await Office.onReady();
}

export function codeOf(error: unknown): string {
  return (error as Partial<OfficeExtension.Error> | null)?.code ?? "";
}

/** Fetches properties of an object. The request also takes all that was waiting to be sent. */
export async function load<Item extends OfficeExtension.ClientObject & { load(properties: string): unknown }>(
  item: Item,
  properties: string,
): Promise<Item> {
  item.load(properties);
  await item.context.sync();
  return item;
}

export function rangeOf(sheet: Excel.Worksheet, rect: Rect): Excel.Range {
  return sheet.getRangeByIndexes(rect.top, rect.left, heightOf(rect), widthOf(rect));
}

/** Runs `work` on bands of rows. It must sync, and a band that proves too heavy is tried again in halves. */
export async function inChunks(rect: Rect, work: (band: Rect) => Promise<void>): Promise<void> {
  let rows = Math.max(1, Math.floor(CELLS_PER_CHUNK / widthOf(rect)));
  for (let top = rect.top; top <= rect.bottom;) {
    const band = rectAt(top, rect.left, Math.min(rows, rect.bottom - top + 1), widthOf(rect));
    try {
      await work(band);
      top = band.bottom + 1;
    } catch (error) {
      const tooHeavy = /PayloadSizeLimitExceeded$/.test(codeOf(error));
      if (!tooHeavy || heightOf(band) === 1) throw error;
      rows = Math.ceil(heightOf(band) / 2);
    }
  }
}
