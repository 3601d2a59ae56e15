// What a workbook's formulas and names say about its ranges.
import { type Address, contains, overlap, overlapsAny, parseAddress, rectAt, sameAddress } from "../../../base/address";
import type { SheetData } from "../../cells/sheetData";
import { isHiddenName, readSolverNames, type Relation } from "../../cells/solverNames";

const MOST_CONSTRAINTS = 1000;
const MOST_PRODUCTS = 2000;
const PRODUCT =
  /SUMPRODUCT\(\(?((?:'[^']*')?[^,()*']+)\)?[,*]\(?((?:'[^']*')?[^,()*']+)\)?\)|SUM\(([^,()*]+)\*([^,()*]+)\)/gi;
const ADDS_UP = /^=?(SUM\([^()]*\)|[^()*/]+[+-][^()*/]+)$/i;
const REFERENCE =
  /(?:(?:'(?:[^']|'')+'|[\p{L}\d_.]+)!)?\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?(?![\w(])|[\p{L}_][\p{L}\d_.]*(?![\w(!])/gu;

/** A constraint that Solver saved. */
export interface ConstraintClue {
  readonly left: Address;
  readonly relation: Relation;
  /** Null where it is a number or a formula. */
  readonly right: Address | null;
  readonly rightText: string;
}

export interface SolverClues {
  /** The cells that Solver changes. */
  readonly changing: readonly Address[];
  readonly goal?: "min" | "max";
  readonly constraints: readonly ConstraintClue[];
}

/** Two ranges that a formula multiplies, cell by cell, and adds up. */
export interface Product {
  readonly cell: Address;
  readonly operands: readonly [Address, Address];
}

export class Clues {
  readonly solverModels: SolverClues[] = [];
  readonly products: Product[] = [];
  readonly namedRanges: { readonly name: string; readonly address: Address }[] = [];
  private readonly definitions: Map<string, Map<string, string>> = new Map();

  constructor(private readonly sheets: readonly SheetData[]) {
    for (const sheet of sheets) {
      const names = sheet.names ?? [];
      this.definitions.set(
        sheet.name,
        new Map(names.map(({ name, formula }) => [name.toLowerCase(), formula.replace(/^=/, "")])),
      );
      for (const { name, formula } of names) {
        const address = isHiddenName(name) ? null : this.resolve(formula, sheet.name);
        if (address?.sheet === sheet.name) this.namedRanges.push({ name, address });
      }
      this.readSolverModel(sheet);
      this.readProducts(sheet);
    }
  }

  /** The products that take some or all of this range. Its own part comes first. */
  productsWithin(range: Address): Product[] {
    return this.products.flatMap(({ cell, operands: [a, b] }): Product[] => {
      if (contains(range, a)) return [{ cell, operands: [a, b] }];
      return contains(range, b) ? [{ cell, operands: [b, a] }] : [];
    });
  }

  isMultiplied(range: Address): boolean {
    return this.products.some(({ operands }) => operands.some((operand) => sameAddress(operand, range)));
  }

  /** Whether formulas multiply both this range and the `tables`, and never in the same cell. It is then another model's. */
  isInAnotherTotal(range: Address, tables: readonly Address[]): boolean {
    if (!this.isMultiplied(range) || !tables.some((table) => this.isMultiplied(table))) return false;
    const totals = tables.flatMap((table) => this.productsWithin(table));
    return !this.productsWithin(range).some(({ cell }) => totals.some((total) => overlap(total.cell, cell)));
  }

  /** The cells that multiply two ranges, and whose formulas refer to this one. */
  totalsUsing(range: Address): Address[] {
    return this.products.map(({ cell }) => cell).filter((cell) => overlapsAny(range, this.referencesOf(cell)));
  }

  /** Whether some formula on a cell's sheet adds it to one of the others, or takes one from the other. */
  areAddedUp(cell: Address, others: readonly Address[]): boolean {
    const sheet = this.sheetOf(cell);
    if (!sheet?.formulas) return false;
    const joins = (formula: string | null | undefined, row: number, column: number): boolean => {
      if (!formula || !ADDS_UP.test(formula)) return false;
      const terms = this.referencesOf({ sheet: sheet.name, ...rectAt(sheet.top + row, sheet.left + column) });
      return overlapsAny(cell, terms) && others.some((other) => overlapsAny(other, terms));
    };
    return sheet.formulas.some((line, row) => line?.some((formula, column) => joins(formula, row, column)));
  }

  /** Whether a range is computed from the cells that Solver changes, and so is no input. */
  followsSolver(range: Address): boolean {
    return this.solverModels.some(({ changing }) => this.dependsOn(range, changing));
  }

  solverModelChanging(range: Address): SolverClues | undefined {
    return this.solverModels.find(({ changing }) => overlapsAny(range, changing));
  }

  /** The constraint that has this range for its limit. */
  constraintOn(range: Address): ConstraintClue | undefined {
    return this.solverModels
      .flatMap(({ constraints }) => constraints)
      .find(({ right }) => right && overlap(right, range));
  }

  nameOf(range: Address): string | undefined {
    return this.namedRanges.find(({ address }) => sameAddress(address, range))?.name;
  }

  formulaAt(range: Address): string {
    const sheet = this.sheetOf(range);
    return sheet?.formulas?.[range.top - sheet.top]?.[range.left - sheet.left] ?? "";
  }

  /** The ranges that the formula in a range's first cell refers to. */
  referencesOf(range: Address): Address[] {
    const { sheet } = range;
    if (sheet === undefined) return [];
    const code = this.formulaAt(range).replace(/"[^"]*"/g, "");
    return (code.match(REFERENCE) ?? []).flatMap((text) => this.resolve(text, sheet) ?? []);
  }

  /** Whether a range's first cell is computed from one of these ranges, within a few steps. */
  dependsOn(range: Address, sources: readonly Address[], steps: number = 3): boolean {
    return this.referencesOf(range).some(
      (reference) => overlapsAny(reference, sources) || (steps > 1 && this.dependsOn(reference, sources, steps - 1)),
    );
  }

  private sheetOf({ sheet }: Address): SheetData | undefined {
    return this.sheets.find(({ name }) => name === sheet);
  }

  /** An address or a name. */
  private resolve(text: string, sheet: string): Address | null {
    const address = parseAddress(this.definitions.get(sheet)?.get(text.trim().toLowerCase()) ?? text);
    return address && { sheet, ...address };
  }

  private readSolverModel(sheet: SheetData): void {
    const saved = readSolverNames(sheet);
    const resolve = (text: string): Address | null => this.resolve(text, sheet.name);
    const changing = (saved?.changing.match(/(?:'[^']*'|[^,'])+/g) ?? []).flatMap((area) => resolve(area) ?? []);
    if (!saved || changing.length === 0) return;
    const constraints = saved.constraints.slice(0, MOST_CONSTRAINTS).flatMap(({ left: text, relation, right = "" }) => {
      const left = resolve(text ?? "");
      return left && relation ? [{ left, relation, right: resolve(right), rightText: right }] : [];
    });
    this.solverModels.push({ changing, goal: saved.goal === "value" ? undefined : saved.goal, constraints });
  }

  private readProducts({ name, top, left, formulas }: SheetData): void {
    formulas?.forEach((line, row) =>
      line?.forEach((formula, column) => {
        if (!formula || this.products.length >= MOST_PRODUCTS) return;
        for (const match of formula.matchAll(PRODUCT)) {
          const [a, b] = match
            .slice(1)
            .filter(Boolean)
            .map((text) => this.resolve(text, name));
          if (a && b)
            this.products.push({ cell: { sheet: name, ...rectAt(top + row, left + column) }, operands: [a, b] });
        }
      }),
    );
  }
}
