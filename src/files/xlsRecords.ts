// What SheetJS does not read from an .xls workbook, or misreads, taken from the records themselves.
import { damaged, encrypted, refuseIfTooManyCells, type SavedBook } from "./workbookFile";

// Record types, from Microsoft's specification [MS-XLS].
const BEGIN = 0x0809;
const END = 0x000a;
const PASSWORD = 0x002f;
const SHEET_ENTRY = 0x0085;
const FORMULA = 0x0006;
const RUN_OF_NUMBERS = 0x00bd;
const ONE_CELL: ReadonlySet<number> = new Set([FORMULA, 0x00d6, 0x00fd, 0x0203, 0x0204, 0x0205, 0x027e]);

const HEADER_BYTES = 4;
const FORMULA_VALUE_AT = 6;
const FORMULA_FLAGS_AT = 14;
const CALCULATE_ON_LOAD = 0b10;
const EMPTY_TEXT = 0xffff000000000003n;

// The records and tokens of names, from the same specification.
const SHEET_LINKS = 0x0017;
const NAME = 0x0018;
const BOOK_LINK = 0x01ae;
const OWN_BOOK = 0x0401;
const EXCEL_97 = 0x0600;
const NAME_TOKENS = [0x23, 0x43, 0x63];
const LINKED_NAME_TOKENS = [0x39, 0x59, 0x79];
/** The sizes of the tokens that only make a list: its comma, its brackets and its length. */
const LIST_TOKEN_BYTES: Readonly<Record<number, number>> = { 0x10: 1, 0x15: 1, 0x29: 3, 0x49: 3, 0x69: 3 };

const SHEET_LINK_BYTES = 6;
const NAME_TEXT_AT = 15;

/**
 * Walks the records of an .xls workbook before SheetJS reads them, because it would read a file that is cut short
 * as far as it goes, and one of any size. Gives the value that may stand in for each formula's own.
 */
export function checkRecords(stream: Buffer, fileName: string): SavedBook["placeholder"] {
  // The workbook's own records come first, and then each sheet's.
  let partsToCome = 1;
  let depth = 0;
  let cellCount = 0;
  let asksToCalculate = false;
  let onlyEmptyText = true;
  for (let at = 0; partsToCome > 0;) {
    if (at + HEADER_BYTES > stream.length) throw damaged(fileName);
    const type = stream.readUInt16LE(at);
    const length = stream.readUInt16LE(at + 2);
    const body = at + HEADER_BYTES;
    at = body + length;

    if (type === PASSWORD) throw encrypted(fileName);
    if (type === SHEET_ENTRY) partsToCome++;
    if (type === BEGIN) depth++;
    if (type === END) depth--;
    if (type === END && depth === 0) partsToCome--;
    if (ONE_CELL.has(type)) cellCount++;
    if (type === RUN_OF_NUMBERS) cellCount += length / 6 - 1;
    if (type === FORMULA) {
      asksToCalculate ||= (stream.readUInt16LE(body + FORMULA_FLAGS_AT) & CALCULATE_ON_LOAD) !== 0;
      onlyEmptyText &&= stream.readBigUInt64LE(body + FORMULA_VALUE_AT) === EMPTY_TEXT;
    }
  }
  refuseIfTooManyCells(cellCount, fileName);
  // Python's xlwt saves empty text and sets no flag. Taken at its word, that would be no lane.
  if (onlyEmptyText) return "";
  return asksToCalculate ? 0 : undefined;
}

/**
 * By name, in the file's order, the places of the names that it lists. Null for a formula of any other kind.
 * SheetJS misreads a name's references to names of one sheet, and to those that are defined further on.
 */
export function listedNames(stream: Buffer): (number[] | null)[] {
  if (stream.readUInt16LE(HEADER_BYTES) !== EXCEL_97) return [];
  const records = workbookRecords(stream);
  const bodiesOf = (type: number): Buffer[] => records.filter((each) => each.type === type).map(({ body }) => body);
  const books = bodiesOf(BOOK_LINK);
  const [links] = bodiesOf(SHEET_LINKS);
  const isOwn = (link: number): boolean => {
    const at = 2 + SHEET_LINK_BYTES * link;
    const book = links && at + 2 <= links.length ? books[links.readUInt16LE(at)] : undefined;
    return book?.length === 4 && book.readUInt16LE(2) === OWN_BOOK;
  };
  return bodiesOf(NAME).map((body) => namesIn(tokensOf(body), isOwn));
}

function workbookRecords(stream: Buffer): { type: number; body: Buffer }[] {
  const records = [];
  for (let at = 0; stream.readUInt16LE(at) !== END;) {
    const end = at + HEADER_BYTES + stream.readUInt16LE(at + 2);
    records.push({ type: stream.readUInt16LE(at), body: stream.subarray(at + HEADER_BYTES, end) });
    at = end;
  }
  return records;
}

function tokensOf(name: Buffer): Buffer {
  const bytesPerLetter = 1 + (name[NAME_TEXT_AT - 1] & 1);
  const start = NAME_TEXT_AT + name[3] * bytesPerLetter;
  return name.subarray(start, start + name.readUInt16LE(4));
}

function namesIn(tokens: Buffer, isOwn: (link: number) => boolean): number[] | null {
  const places: number[] = [];
  for (let at = 0; at < tokens.length;) {
    const token = tokens[at];
    if (NAME_TOKENS.includes(token) && at + 5 <= tokens.length) {
      places.push(tokens.readUInt32LE(at + 1) - 1);
      at += 5;
    } else if (LINKED_NAME_TOKENS.includes(token) && at + 7 <= tokens.length && isOwn(tokens.readUInt16LE(at + 1))) {
      places.push(tokens.readUInt32LE(at + 3) - 1);
      at += 7;
    } else if (token in LIST_TOKEN_BYTES) {
      at += LIST_TOKEN_BYTES[token];
    } else {
      return null;
    }
  }
  return places.length > 0 ? places : null;
}
