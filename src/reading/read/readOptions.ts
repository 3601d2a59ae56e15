import { TransportError } from "../../base/errors";
import { optionNamed, parseOptions } from "../../model/optionText";
import { type OptionName, type Options, OPTIONS } from "../../model/options";
import { cellAt, type CellReference } from "../cells/cellReferences";
import { type Area, type Cell, isBlank, isError, textOf } from "../cells/cells";
import { Lines } from "../cells/lines";
import { Reader } from "./reader";

const SWITCH_VALUE = /^(true|false|yes|no|on|off|0|1)$/i;

/** Reads options from text, from cells that each hold some, or from names beside or above their values. */
export function readOptions(given: Area | undefined): Options {
  if (!given) return {};
  const area = { ...given, role: "options" as const };
  const reader = new Reader([area]);
  const rows = new Lines(area, true);
  const lines = hasNamesOnTop(rows) ? rows.crossing : rows;
  const places = lines.crossing.filled;

  let options: Options = {};
  for (const line of lines.filled) {
    for (let index = 0; index < places.length; index++) {
      const name = optionNameIn(lines.cell(line, places[index]));
      const isPaired =
        name !== undefined && index + 1 < places.length && mayBeValueOf(name, lines.cell(line, places[index + 1]));
      if (isPaired) index++;
      options = withOption(reader, options, lines.reference(line, places[index]), isPaired ? `${name}=` : "");
    }
  }
  return options;
}

function optionNameIn(cell: Cell): OptionName | undefined {
  const name = textOf(cell)
    .toLowerCase()
    .replace(/\s*[:=]$/, "");
  return optionNamed(name);
}

function hasNamesOnTop(rows: Lines): boolean {
  const [names, values] = rows.filled;
  const isPair = (column: number): boolean =>
    optionNameIn(rows.cell(names, column)) !== undefined && !optionNameIn(rows.cell(values, column));
  return rows.filled.length === 2 && rows.crossing.filled.every(isPair);
}

/** A switch may stand alone, with another option in the next cell. */
function mayBeValueOf(name: OptionName, cell: Cell): boolean {
  const isSwitch = OPTIONS[name].kind === "switch";
  return !isSwitch || isBlank(cell) || isError(cell) || SWITCH_VALUE.test(textOf(cell));
}

/** `prefix` is "name=" where the cell holds only a value. */
function withOption(reader: Reader, options: Options, reference: CellReference, prefix: string): Options {
  const cell = cellAt(reference);
  if (isError(cell))
    reader.fail(reference, `shows the error ${cell.error} where an option should be. Mend that cell's formula first.`);
  // A name beside an empty drop-down leaves the option at its default.
  if (isBlank(cell)) return options;
  try {
    return parseOptions(prefix + textOf(cell), options);
  } catch (error) {
    if (!(error instanceof TransportError) || !reference.area.address) throw error;
    return reader.fail(reference, `has a bad option. ${error.message}`);
  }
}
