// The sites of a plan as the pictures show them.
import { cleanSum } from "../../base/decimals";
import { formatNumber } from "../../base/phrases";
import { shortNames } from "../../base/shortNames";
import { hubSites, type Model } from "../../model/model";
import type { Solution } from "../../model/solution";

export const ROLES = ["source", "hub", "destination"] as const;
export type Role = (typeof ROLES)[number];

const LABEL_LENGTH = 14;

export interface PicturedSite {
  /** Its place among the model's names. */
  readonly index: number;
  /** Outlasts a change of the model, as the index may not. */
  readonly key: string;
  readonly name: string;
  readonly label: string;
  readonly role: Role;
  readonly sent: number;
  readonly received: number;
  readonly unmet: number;
  /** A depot that the plan could have opened, or that its status keeps shut. */
  readonly isClosed: boolean;
}

/** The sites whose lanes are shown: one, or several that a picture draws as one. */
export interface Focus {
  readonly title: string;
  readonly keys: readonly string[];
}

export function focusOn({ name, key }: PicturedSite): Focus {
  return { title: name, keys: [key] };
}

export function loadOf({ sent, received }: PicturedSite): number {
  return Math.max(sent, received);
}

/** The `most` that move most, in their own order. */
export function busiest(sites: readonly PicturedSite[], most: number): readonly PicturedSite[] {
  if (sites.length <= most) return sites;
  const kept = new Set([...sites].sort((a, b) => loadOf(b) - loadOf(a)).slice(0, most));
  return sites.filter((site) => kept.has(site));
}

export function sitesOf(model: Model, solution: Solution): PicturedSite[] {
  const { names } = model;
  const roles = rolesOf(model);
  const labels = labelsByRole(names, roles);
  const sent = names.map((): number[] => []);
  const received = names.map((): number[] => []);
  const unmet = names.map((): number[] => []);
  for (const { from, to, quantity } of solution.shipments) {
    sent[from].push(quantity);
    received[to].push(quantity);
  }
  model.destinations.forEach(({ site }, row) => unmet[site].push(solution.unmetDemand[row]));
  const depots = new Set(model.openings?.map(({ site }) => site));
  const open = new Set(solution.design?.open);
  const namesakes = new Map<string, number>();
  return names.map((name, index) => {
    namesakes.set(name, (namesakes.get(name) ?? 0) + 1);
    return {
      index,
      key: `${namesakes.get(name)} ${name}`,
      name,
      label: labels[index],
      role: roles[index],
      sent: cleanSum(sent[index]),
      received: cleanSum(received[index]),
      unmet: cleanSum(unmet[index]),
      isClosed: depots.has(index) && !open.has(index) && sent[index].length + received[index].length === 0,
    };
  });
}

function rolesOf(model: Model): Role[] {
  const roles = model.names.map((): Role => "destination");
  for (const { site } of model.sources) roles[site] = "source";
  for (const site of hubSites(model)) roles[site] = "hub";
  return roles;
}

/** A plant and a customer in one town can share a label, since no picture lets them be mixed up. */
function labelsByRole(names: readonly string[], roles: readonly Role[]): string[] {
  const labels = [...names];
  for (const role of ROLES) {
    const members = [...names.keys()].filter((site) => roles[site] === role);
    const short = shortNames(
      members.map((site) => names[site]),
      LABEL_LENGTH,
    );
    members.forEach((site, at) => (labels[site] = short[at]));
  }
  return labels;
}

/** "Receives 80. Ships 80." */
export function describeSite({ role, sent, received, unmet, isClosed }: PicturedSite): string {
  if (isClosed) return "Closed.";
  const sentences = [
    ...(received > 0 ? [`Receives ${formatNumber(received)}.`] : []),
    ...(sent > 0 ? [`Ships ${formatNumber(sent)}.`] : []),
    ...(unmet > 0 ? [`Goes ${formatNumber(unmet)} short.`] : []),
  ];
  return sentences.join(" ") || (role === "destination" ? "Receives nothing." : "Ships nothing.");
}
