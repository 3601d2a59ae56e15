// Chooses the names among the lines of text around a grid, which may also give regions, countries or a banner.
import { type Cell, keyOf, textOf } from "../cells/cells";
import { isDetailCaption } from "../words/captions";
import { joinedName, matchNames } from "../words/names";

export interface TextLine {
  readonly at: number;
  /** What stands over it, or before it. */
  readonly heading: Cell;
  /** One for each site. */
  readonly cells: readonly Cell[];
}

/** `lines` come nearest first. Two are joined where neither alone tells the sites apart. `names` are the sites' elsewhere. */
export function chooseLabels(lines: readonly TextLine[], names: readonly string[] = []): number[] {
  const textsOf = ({ cells }: TextLine): string[] => cells.map(textOf);
  const areDistinct = (texts: string[]): boolean =>
    !texts.includes("") && new Set(texts.map(keyOf)).size === texts.length;
  const distinct = lines.filter((line) => areDistinct(textsOf(line)));
  const isListed = (line: TextLine): boolean => names.length > 0 && !matchNames(names, textsOf(line)).includes(-1);
  const best = distinct.find(isListed) ?? distinct.find(({ heading }) => !isDetailCaption(heading)) ?? distinct[0];
  if (best) return [best.at];
  const pair = lines.slice(0, 2).sort((a, b) => a.at - b.at);
  const joined = pair[0]?.cells.map((_, site) => joinedName(pair.map(({ cells }) => cells[site])));
  if (pair.length === 2 && areDistinct(joined)) return pair.map(({ at }) => at);
  const variety = (line: TextLine): number => new Set(textsOf(line).filter(Boolean)).size;
  return [...lines]
    .sort((a, b) => variety(b) - variety(a))
    .slice(0, 1)
    .map(({ at }) => at);
}
