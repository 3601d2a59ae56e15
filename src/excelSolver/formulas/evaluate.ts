// Works out one formula. What a cell holds is up to the caller.
import type { BinaryExpression, CallExpression, LetExpression, ReferenceIdentifier, UnaryExpression } from "@borgar/fx";
import {
  formatAddress,
  heightOf,
  intersection,
  rectAt,
  type SheetAddress,
  sizeOf,
  union,
  widthOf,
} from "../../base/address";
import { getOrAdd } from "../../base/collections";
import { shorten } from "../../base/phrases";
import { addressOf, type Book, type BookCell, type BookSheet } from "./book";
import { type CallContext, noteProduct } from "./functions/call";
import { callFunction } from "./functions/registry";
import { type Budget, MOST_NESTING } from "./limits";
import { addSigned, OPERATORS } from "./operators";
import { functionName, type Node, parseFormula } from "./parse";
import { targetOf } from "./references";
import { beyond, FormulaProblem } from "./refusal";
import {
  areasOf,
  cellByCell,
  ERRORS,
  isErrorValue,
  isMany,
  Matrix,
  type Scalar,
  type Size,
  Union,
  type Value,
} from "./values";
import type { Variables } from "./variables";

/** A range larger than this is gone through only as far as it is filled. */
const MOST_CELLS_UNTRIMMED = 10_000;

/** Working out one part of a formula takes about as long as looking at this many cells. */
const STEPS_FOR_A_NODE = 20;

interface Scope {
  readonly place: BookCell;
  /** False in a formula from before dynamic arrays, where a range stands for its cell in the formula's own line. */
  readonly onArrays: boolean;
  /** The names that LET has defined. */
  readonly locals?: ReadonlyMap<string, Value>;
  /** The defined names that are being worked out, outermost first. */
  readonly within?: readonly string[];
  readonly depth?: number;
}

/** Gives the function that reads a sheet's cells. */
type CellSource = (sheet: BookSheet) => (row: number, column: number) => Scalar;

const AS_SHOWN: CellSource = (sheet) => (row, column) => sheet.cellAt(row, column);

export class Evaluator implements CallContext {
  readonly indexes: CallContext["indexes"] = new Map();
  readonly textTakenAsZero: CallContext["textTakenAsZero"] = new Map();
  readonly products: CallContext["products"] = [];
  readonly counted: CallContext["counted"] = new Set();
  /** How deep the calls stand now, over all the formulas that wait for one another. */
  stackDepth = 0;
  private readonly parsedNames: Map<string, Node> = new Map();

  constructor(
    readonly book: Book,
    readonly budget: Budget,
    private readonly source: CellSource = AS_SHOWN,
    private readonly variables?: Variables,
  ) {}

  rangeAt(address: SheetAddress): Matrix {
    const sheet = this.book.sheetOf(address);
    const read = this.source(sheet);
    const { top, left } = address;
    const size = { height: heightOf(address), width: widthOf(address) };
    const used = sizeOf(address) > MOST_CELLS_UNTRIMMED ? this.usedPartOf(sheet, address) : size;
    const at = (row: number, column: number): Scalar => read(top + row, left + column);
    return new Matrix(size, at, used, address, this.variables?.blockAt(address));
  }

  private usedPartOf(sheet: BookSheet, address: SheetAddress): Size {
    let { height, width } = sheet.filledPartOf(address);
    // Changing cells count even while they are blank.
    for (const range of this.variables?.areas ?? []) {
      const shared = range.sheet === sheet.name && intersection(range, address);
      if (!shared) continue;
      height = Math.max(height, shared.bottom - address.top + 1);
      width = Math.max(width, shared.right - address.left + 1);
    }
    return { height, width };
  }

  parseName(formula: string): Node {
    return getOrAdd(this.parsedNames, formula, parseFormula);
  }

  evaluate(node: Node | null, outer: Scope): Value {
    const depth = (outer.depth ?? 0) + 1;
    if (depth > MOST_NESTING)
      throw beyond(
        `is nested more than ${MOST_NESTING} deep, which is the limit. Move parts of it to cells of their own.`,
      );
    this.budget.spendSteps(STEPS_FOR_A_NODE);
    this.stackDepth++;
    try {
      return node && this.evaluateNode(node, { ...outer, depth });
    } finally {
      this.stackDepth--;
    }
  }

  private evaluateNode(node: Node, scope: Scope): Value {
    switch (node.type) {
      case "Literal":
        return node.value;
      case "ErrorLiteral":
        return { error: node.value.toUpperCase() };
      case "ArrayExpression":
        return Matrix.of(node.elements.map((row) => row.map((each) => this.evaluate(each, scope) as Scalar)));
      case "ReferenceIdentifier":
        return this.reference(node, scope);
      case "UnaryExpression":
        return this.unary(node, scope);
      case "BinaryExpression":
        return this.binary(node, scope);
      case "CallExpression":
        return this.call(node, scope);
      case "LetExpression":
        return this.let(node, scope);
      case "LambdaExpression":
        throw beyond("uses LAMBDA, which is not read. Write out what it computes.");
    }
  }

  /** A value where one cell is expected. */
  private operand(node: Node | null, scope: Scope): Value {
    const value = this.evaluate(node, scope);
    return scope.onArrays ? value : inOwnLine(value, scope.place);
  }

  private reference(node: ReferenceIdentifier, scope: Scope): Value {
    const local = scope.locals?.get(node.value.toLowerCase());
    if (local !== undefined) return local;
    const target = targetOf(this.book, node, scope.place);
    const within = scope.within ?? [];
    switch (target.kind) {
      case "error":
        return target.value;
      case "other workbook":
        throw beyond("refers to another workbook. Fetch those figures in cells of their own, and refer to these.");
      case "undefined":
        throw new FormulaProblem(
          "broken",
          `uses the name "${shorten(target.name, 40)}", which is not defined. Define it in the Name Manager, or use an address.`,
        );
      case "name":
        if (within.includes(target.name))
          throw beyond(`uses the name "${target.name}", which refers to itself. Correct it in the Name Manager.`);
        return this.named(target.name, target.formula, scope);
      case "cells": {
        if (target.isRelative && within.length > 0)
          throw beyond(
            `uses the name "${within.at(-1)}", whose address is relative. Add dollar signs to it in the Name Manager.`,
          );
        const areas = target.areas.map((area) => this.rangeAt(area));
        return areas.length === 1 ? areas[0] : new Union(areas);
      }
    }
  }

  private named(name: string, formula: string, { place, depth, within = [] }: Scope): Value {
    const value = this.evaluate(this.parseName(formula), { place, depth, onArrays: true, within: [...within, name] });
    if (!isErrorValue(value) || value.origin || value.error !== ERRORS.reference.error) return value;
    return {
      ...value,
      origin: { message: `The cells of the name "${name}" were deleted. Correct it in the Name Manager.` },
    };
  }

  private unary({ operator, arguments: [argument] }: UnaryExpression, scope: Scope): Value {
    if (operator === "+") return this.evaluate(argument, scope);
    if (operator === "@") return inOwnLine(this.evaluate(argument, scope), scope.place);
    if (operator === "#") return this.spillOf(this.evaluate(argument, scope));
    const divisor = operator === "-" ? -1 : 100;
    return cellByCell([this.operand(argument, scope)], ([cell]) => OPERATORS["/"](cell, divisor));
  }

  private spillOf(anchor: Value): Value {
    const address = anchor instanceof Matrix ? anchor.address : undefined;
    if (!address) return ERRORS.reference;
    const array = this.book.sheetOf(address).arrayAt(address.top, address.left);
    return array ? this.rangeAt({ ...array, sheet: address.sheet }) : anchor;
  }

  private binary(node: BinaryExpression, scope: Scope): Value {
    const { operator } = node;
    if (operator === "+" || operator === "-") return this.chainOfSums(node, scope);
    if (operator === ",") return this.union(node, scope);
    if (operator === ":" || operator === " ") return this.joinRanges(node, scope);
    const operate = OPERATORS[operator];
    const operands = node.arguments.map((each) => this.operand(each, scope));
    if (operator === "*") noteProduct(this, operands);
    return cellByCell(operands, ([left, right]) => operate(left, right));
  }

  private chainOfSums(node: BinaryExpression, scope: Scope): Value {
    const links = chainOf(node, ["+", "-"]);
    const signs = links.map(({ operator }) => (operator === "-" ? -1 : 1));
    const terms = links.map((link) => this.operand(link.node, scope));
    return cellByCell(terms, (cells) => addSigned(cells, signs));
  }

  private union(node: BinaryExpression, scope: Scope): Value {
    const parts = chainOf(node, [","]).map((link) => this.evaluate(link.node, scope));
    return parts.find(isErrorValue) ?? new Union(parts.flatMap(areasOf));
  }

  private joinRanges({ operator, arguments: nodes }: BinaryExpression, scope: Scope): Value {
    const ranges = nodes.map((each) => this.evaluate(each, scope));
    const error = ranges.find(isErrorValue);
    if (error) return error;
    const [a, b] = ranges.map((each) => (each instanceof Matrix ? each.address : undefined));
    if (!a || !b || a.sheet !== b.sheet) return ERRORS.value;
    const rect = operator === ":" ? union(a, b) : intersection(a, b);
    return rect ? this.rangeAt({ ...rect, sheet: a.sheet }) : ERRORS.empty;
  }

  private let({ declarations, body }: LetExpression, scope: Scope): Value {
    const locals = new Map(scope.locals);
    const inner = { ...scope, locals, onArrays: true };
    for (const { id, init } of declarations) locals.set(id.name.toLowerCase(), this.evaluate(init, inner));
    return this.evaluate(body, inner);
  }

  private call({ callee, arguments: nodes }: CallExpression, scope: Scope): Value {
    const argument = (index: number): Node | null => nodes[index] ?? null;
    return callFunction({
      name: functionName(callee.name ?? "LAMBDA"),
      count: nodes.length,
      place: scope.place,
      context: this,
      has: (index) => argument(index) !== null,
      value: (index) => this.evaluate(argument(index), scope),
      array: (index) => this.evaluate(argument(index), { ...scope, onArrays: true }),
      operand: (index) => this.operand(argument(index), scope),
      evaluateText: (text) =>
        this.evaluate(parseFormula(text), { place: scope.place, onArrays: true, depth: scope.depth }),
    });
  }
}

/** The operands of a run of these operators, each with the operator before it. */
function chainOf(node: Node, operators: readonly string[]): { operator?: string; node: Node }[] {
  const links: { operator?: string; node: Node }[] = [];
  let rest = node;
  while (rest.type === "BinaryExpression" && operators.includes(rest.operator)) {
    links.push({ operator: rest.operator, node: rest.arguments[1] });
    rest = rest.arguments[0];
  }
  return [{ node: rest }, ...links.reverse()];
}

/** Excel's implicit intersection: the cell of a range in the formula's own row or column. An array stays as it is. */
export function inOwnLine(value: Value, place: BookCell): Value {
  if (!isMany(value) || !value.address) return value;
  const row = value.height === 1 ? 0 : place.row - value.address.top;
  const column = value.width === 1 ? 0 : place.column - value.address.left;
  if (intersection(rectAt(row, column), rectAt(0, 0, value.height, value.width))) return value.at(row, column);
  const address = addressOf(place);
  const message = `The formula in ${formatAddress(address)} has the range ${formatAddress(value.address)} where one cell is expected. Use SUMPRODUCT, or enter it as an array formula.`;
  return { ...ERRORS.value, origin: { address, message } };
}
