// Which formulas follow the changing cells. All others count at their values, whatever functions they use.
import { formatAddress, overlapsAny, type SheetAddress } from "../../base/address";
import { textOf, UNCALCULATED } from "../../reading/cells/cells";
import { addressOf, type Book, type BookCell, idOf } from "./book";
import { Evaluator } from "./evaluate";
import type { Budget } from "./limits";
import { childrenOf, functionName, type Node, parseFormula } from "./parse";
import { targetOf } from "./references";
import { FormulaProblem } from "./refusal";
import { areasOf, type Matrix } from "./values";

const STEPS_FOR_A_LINK = 4;

/** A formula, or a range that a formula refers to. */
interface Vertex {
  follows: boolean;
  /** Those that refer to it, and must follow if it does. */
  readonly users: Vertex[];
}

/** Whether a part of a formula can point at cells that it does not name. */
function computesReference(node: Node): boolean {
  if (node.type === "CallExpression") return ["OFFSET", "INDIRECT"].includes(functionName(node.callee.name ?? ""));
  return "operator" in node && (node.operator === ":" || node.operator === "#");
}

export class Dependence {
  /** Every range that the formulas looked at so far refer to. */
  readonly ranges: SheetAddress[] = [];
  private readonly vertices: Map<number | string, Vertex> = new Map();
  private readonly unexplored: (() => void)[] = [];
  /** Works with the values that the cells show. */
  private readonly asShown: Evaluator;

  constructor(
    private readonly book: Book,
    private readonly changing: readonly SheetAddress[],
    private readonly budget: Budget,
  ) {
    this.asShown = new Evaluator(book, budget);
  }

  /** Whether a formula has to be worked out. That is also so for one that has no saved value. */
  follows(formula: BookCell): boolean {
    const vertex = this.formulaVertex(formula);
    // A list of work, since a chain of formulas can be longer than the call stack.
    for (let explore = this.unexplored.pop(); explore; explore = this.unexplored.pop()) explore();
    return vertex.follows;
  }

  private vertex(key: number | string, explore: (vertex: Vertex) => void): Vertex {
    const known = this.vertices.get(key);
    if (known) return known;
    const vertex: Vertex = { follows: false, users: [] };
    this.vertices.set(key, vertex);
    this.unexplored.push(() => explore(vertex));
    return vertex;
  }

  private formulaVertex(place: BookCell): Vertex {
    return this.vertex(idOf(place), (vertex) => {
      const formula = place.sheet.formulaAt(place.row, place.column);
      try {
        const ranges = formula ? this.rangesIn(parseFormula(formula), place) : null;
        if (!ranges || place.sheet.cellAt(place.row, place.column) === UNCALCULATED) mark(vertex);
        for (const range of ranges ?? []) link(this.rangeVertex(range), vertex);
      } catch (error) {
        throw error instanceof FormulaProblem ? error.at(addressOf(place)) : error;
      }
    });
  }

  private rangeVertex(range: SheetAddress): Vertex {
    return this.vertex(formatAddress(range), (vertex) => {
      this.ranges.push(range);
      if (overlapsAny(range, this.changing)) return mark(vertex);
      const sheet = this.book.sheetOf(range);
      for (const row of sheet.formulaRowsIn(range)) {
        const end = Math.min(range.right + 1, sheet.endOfRow(row));
        this.spend(Math.max(0, end - range.left), range);
        for (let column = range.left; column < end; column++) {
          const computer = sheet.computerOf(row, column);
          if (computer) link(this.formulaVertex(computer), vertex);
        }
      }
    });
  }

  private spend(cells: number, range: SheetAddress): void {
    try {
      // A link takes memory, so it counts for more than a look at a cell.
      this.budget.spendSteps(STEPS_FOR_A_LINK * cells);
    } catch (error) {
      throw (error as FormulaProblem).at(range);
    }
  }

  /** Null where they cannot all be told. */
  private rangesIn(root: Node, place: BookCell): SheetAddress[] | null {
    const ranges: SheetAddress[] = [];
    const definitions = new Set<string>();
    const waiting = [{ node: root as Node | null, inName: false }];
    const addDefinition = (formula: string | undefined): void => {
      if (formula === undefined || definitions.has(formula)) return;
      definitions.add(formula);
      waiting.push({ node: this.asShown.parseName(formula), inName: true });
    };
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const { node, inName } = next;
      if (!node) continue;
      for (const child of childrenOf(node)) waiting.push({ node: child, inName });
      if (node.type === "CallExpression") addDefinition(place.sheet.definitionOf(node.callee.name ?? ""));
      const target = node.type === "ReferenceIdentifier" ? targetOf(this.book, node, place) : null;
      if (target?.kind === "name") addDefinition(target.formula);
      // Working it out then names the name that is missing.
      if (target?.kind === "undefined" && textOf(place.sheet.cellAt(place.row, place.column)) === "#NAME?") return null;
      if (target?.kind === "cells" && target.isRelative && inName) return null;
      const found = target?.kind === "cells" ? target.areas : this.computedRanges(node, place);
      if (!found) return null;
      ranges.push(...found);
    }
    return ranges;
  }

  /** Where a computed reference points now. If that may change, its arguments follow the changing cells anyway. */
  private computedRanges(node: Node, place: BookCell): SheetAddress[] | null {
    const isResized = node.type === "CallExpression" && /^(SUM|AVERAGE)IF$/.test(functionName(node.callee.name ?? ""));
    if (!isResized && !computesReference(node)) return [];
    const evaluate = (part: Node | null): readonly Matrix[] =>
      areasOf(this.asShown.evaluate(part, { place, onArrays: true }));
    try {
      if (!isResized) {
        const areas = evaluate(node);
        return areas.every(({ address, height, width }) => address || height * width === 1)
          ? areas.flatMap(({ address }) => address ?? [])
          : null;
      }
      // SUMIF gives the range that it adds the shape of the range that it tests.
      const [tested, , added] = childrenOf(node);
      const [{ height, width }] = evaluate(tested);
      const [{ address }] = evaluate(added ?? null);
      return address ? [{ ...address, bottom: address.top + height - 1, right: address.left + width - 1 }] : [];
    } catch (error) {
      if (error instanceof FormulaProblem) return null;
      throw error;
    }
  }
}

function link(used: Vertex, user: Vertex): void {
  if (used.follows) mark(user);
  else used.users.push(user);
}

function mark(first: Vertex): void {
  const waiting = [first];
  for (let vertex = waiting.pop(); vertex; vertex = waiting.pop()) {
    vertex.follows = true;
    for (const user of vertex.users) waiting.push(user);
    vertex.users.length = 0;
  }
}
