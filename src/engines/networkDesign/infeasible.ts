// Why a model has no plan: which rules, at which sites.
import type { Highs } from "highs";
import { cleanSum } from "../../base/decimals";
import { TransportError } from "../../base/errors";
import { formatNumber, listNames } from "../../base/phrases";
import { countedSites } from "../../model/features";
import type { Model } from "../../model/model";
import type { Options } from "../../model/options";
import { findConflict, isFeasible } from "../programme/conflict";
import { MOST_MS_FOR_A_CONFLICT } from "../programme/solveProgramme";
import { balanceOf } from "./balance";
import { GIVEN_GROUPS, RULE_NAMES, type RuleName, RULES } from "./builder";
import { formulate, type FormulationVariant } from "./formulation";
import { closedSites } from "./underlyingNetwork";

const LONGEST_NAME = 40;

function infeasible(reason: string, mend: string): TransportError {
  return new TransportError("infeasible", `${reason} ${mend}`, reason);
}

/** A choice of depots never makes a shortage. Throws where closing or counting them leaves too little supply. */
export function refuseTooFewSources(model: Model, options: Options): void {
  if (model.products || options.partial) return;
  const { supply, demand } = balanceOf(model, options);
  const needed = Math.max(...[supply, demand].map((spans) => cleanSum(spans.map(({ least }) => least))));
  const closed = closedSites(model);
  const counted = new Set(countedSites(model));
  const sources = model.sources
    .map(({ site }, row) => ({ site, most: supply[row].most }))
    .filter(({ most }) => most > 0);
  const sumOf = (some: typeof sources): number => cleanSum(some.map(({ most }) => Math.min(most, needed)));
  const namesOf = (some: typeof sources): string => listNames(some.map(({ site }) => model.names[site]));
  const isShort = (some: typeof sources): boolean => sumOf(some) < needed * (1 - 1e-9);
  const shortBy = (some: typeof sources): string =>
    `can supply ${formatNumber(sumOf(some))}, but ${formatNumber(needed)} must ship`;
  const available = sources.filter(({ site }) => !closed.has(site));
  if (isShort(sources)) return;
  if (isShort(available))
    throw infeasible(
      `With ${namesOf(sources.filter(({ site }) => closed.has(site)))} closed, the other sources ${shortBy(available)}.`,
      "Open a site, or lower the demand.",
    );
  const largest = available
    .filter(({ site }) => counted.has(site))
    .sort((a, b) => b.most - a.most)
    .slice(0, options.maxOpen);
  const best = [...largest, ...available.filter(({ site }) => !counted.has(site))];
  if (!isShort(best)) return;
  const who = best.length > 0 ? `even the largest choice, ${namesOf(best)},` : "the sources";
  throw infeasible(
    `With maxopen=${options.maxOpen}, ${who} ${shortBy(best)}.`,
    "Allow more sites, or raise their supply.",
  );
}

export function explainInfeasible(
  highs: Highs,
  model: Model,
  options: Options,
  variant: FormulationVariant,
  deadline: number,
): TransportError {
  const until = Math.min(deadline, performance.now() + MOST_MS_FOR_A_CONFLICT);
  const loose = formulate(model, options, { ...variant, isLoose: true });
  const { programme, nameOfRow } = isFeasible(highs, loose.programme, until)
    ? formulate(model, options, variant)
    : loose;
  const { rows } = findConflict(highs, programme, until, GIVEN_GROUPS);
  const parts = [...new Set(rows.map(({ group }) => group))].map((group) => {
    const rule: RuleName = RULE_NAMES[group - GIVEN_GROUPS];
    if (rule === "maxOpen") return `maxopen=${options.maxOpen}`;
    const names = rows.filter((each) => each.group === group).map(({ row }) => nameOfRow(rule, row));
    return [RULES[rule], listNames([...new Set(names.filter(Boolean))], 3, LONGEST_NAME)].filter(Boolean).join(" ");
  });
  // The planner's further rules come last among the groups, and are the likeliest to be eased.
  if (parts.length === 1)
    return infeasible(`No plan can keep to ${parts[0]}.`, "Check it, and the lanes that it needs.");
  return infeasible(`No plan keeps to all of these: ${parts.reverse().join("; ")}.`, "Ease one of them.");
}
