// The Excel API can give a name's formula with the user's separators, or in R1C1 style.
import { formatAddress, rectAt } from "../../base/address";
import { toError } from "./errorNames";

/** Text, a sheet's name, a table's column or an array, none of which may be changed. */
const QUOTED = /("(?:[^"]|"")*"|'(?:[^']|'')*'|\[[^\]]*\]|\{[^}]*\})/;
/** Row and column in English, German, French and Portuguese, Spanish, Dutch and Polish. */
const R1C1 = /\b(?:R\d+[CK]|Z\d+S|[LF]\d+C|W\d+K)\d+\b(?![!(])/g;
/** What stands for cells that were deleted, such as #BEZUG!. */
const ERROR = /#¡?\p{L}+!/gu;
/** A number with a decimal comma, outside any brackets, cannot be a list. */
const DECIMAL_COMMA = /^[^(]*(?:^|[=+\-*/ ])\d+,\d/;

/** A name's formula in English A1 style, without its equals sign. */
export function toEnglishFormula(formula: string): string {
  const pieces = formula.replace(/^=/, "").split(QUOTED);
  const isCode = (index: number): boolean => index % 2 === 0;
  const code = pieces.filter((_, index) => isCode(index)).join("");
  const isLocal = code.includes(";") || DECIMAL_COMMA.test(code);
  const translate = (piece: string): string => {
    const english = isLocal ? piece.replaceAll(",", ".").replaceAll(";", ",") : piece;
    return english
      .replace(ERROR, (text) => toError(text).error)
      .replace(R1C1, (cell) => {
        const [row, column] = cell.slice(1).split(/\D/).map(Number);
        return formatAddress(rectAt(row - 1, column - 1), true);
      });
  };
  return pieces.map((piece, index) => (isCode(index) ? translate(piece) : piece)).join("");
}
