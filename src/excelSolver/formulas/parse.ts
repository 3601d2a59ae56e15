import { type AstExpression, parse, tokenize } from "@borgar/fx";
import { shorten } from "../../base/phrases";
import { beyond } from "./refusal";

export type Node = AstExpression;

/** A deleted reference keeps its sheet's name, which the parser does not take. */
const DELETED = /(?:'(?:[^']|'')+'|[\p{L}\d_.]+|#REF)!#REF!|#REF!\$?[A-Z]+\$?\d+(?::\$?[A-Z]+\$?\d+)?/giu;

export function parseFormula(formula: string): Node {
  const text = /#REF!/i.test(formula) ? formula.replace(DELETED, "#REF!") : formula;
  try {
    return parse(tokenize(text));
  } catch {
    throw beyond(`cannot be read: "${shorten(formula, 60)}". Write it more plainly, or replace it by its value.`);
  }
}

export function functionName(name: string): string {
  return name.toUpperCase().replace(/^(_XL(FN|WS)\.)+/, "");
}

/** An argument that is left out is null. */
export function childrenOf(node: Node): readonly (Node | null)[] {
  if (node.type === "LetExpression") return [...node.declarations.map(({ init }) => init), node.body];
  if (node.type === "LambdaExpression") return [node.body];
  // A LAMBDA that is called on the spot stands where the function's name would.
  if (node.type === "CallExpression" && !node.callee.name) return [node.callee as unknown as Node, ...node.arguments];
  return "arguments" in node ? node.arguments : [];
}
