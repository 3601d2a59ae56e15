// Sends formulas typed in the grid to the add-in's own functions, through the host and office.js.
import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import { formatAddress } from "../../src/base/address";
import { toRect } from "./univerBook";

function plain(cell) {
  if (!cell || cell.isNull()) return null;
  return cell.isError() ? { error: cell.getValue() } : cell.getValue();
}

class AddinFunction extends BaseFunction {
  needsReferenceObject = true;

  constructor(
    readonly id,
    readonly getHost,
    readonly messages,
  ) {
    super(`TP.${id}`);
  }

  isAsync() {
    return true;
  }

  calculate(...variants) {
    return new AsyncObject(this.ask(variants, `${this.subUnitId} ${this.row} ${this.column}`, this.subUnitId));
  }

  private async ask(variants, place, ownSheetId) {
    const host = await this.getHost();
    const sheetOf = (reference) => host.book.sheets().find(({ id }) => id === (reference.getSheetId() || ownSheetId));
    // The engine calculates late, and may do so after a sheet has been deleted.
    if (variants.some((variant) => variant.isReferenceObject() && !sheetOf(variant)))
      return ErrorValueObject.create("#REF!");
    const args = variants.map((variant) => {
      if (!variant.isReferenceObject())
        return variant.isArray() ? variant.getArrayValue().map((row) => row.map(plain)) : plain(variant);
      const rect = toRect(variant.getRangePosition());
      // The values come from the engine, which may be ahead of what the grid shows.
      const rows = [];
      variant.iterator((cell, row, column) => void ((rows[row - rect.top] ??= [])[column - rect.left] = plain(cell)));
      const cells = Array.from({ length: rect.bottom - rect.top + 1 }, (_, row) =>
        Array.from({ length: rect.right - rect.left + 1 }, (_, column) => rows[row]?.[column] ?? null),
      );
      return { range: formatAddress({ ...rect, sheet: sheetOf(variant).name }), cells };
    });
    const { value, error, message } = await host.call(this.id, ...args);
    this.messages.set(place, error && `${error} ${message}`);
    if (error) return ErrorValueObject.create(error);
    const cells = value.map((row) =>
      row.map((cell) => (typeof cell === "number" ? NumberValueObject.create(cell) : StringValueObject.create(cell))),
    );
    return ArrayValueObject.create({
      calculateValueList: cells,
      rowCount: cells.length,
      columnCount: cells[0].length,
      unitId: "",
      sheetId: "",
      row: -1,
      column: -1,
    });
  }
}

/** Returns each formula's error message, by "sheetId row column". */
export function registerFunctions(injector, metadata, getHost) {
  const messages = new Map();
  injector
    .get(IFunctionService)
    .registerExecutors(...metadata.functions.map(({ id }) => new AddinFunction(id, getHost, messages)));
  injector.get(IDescriptionService).registerDescriptions(
    metadata.functions.map(({ id, description, parameters }) => ({
      functionName: `TP.${id}`,
      functionType: FunctionType.User,
      description,
      abstract: description,
      functionParameter: parameters.map(({ name, description: detail, optional }) => ({
        name,
        detail,
        example: "",
        require: optional ? 0 : 1,
        repeat: 0,
      })),
    })),
  );
  return messages;
}
