// Holds a plan to every rule of its model, in the planner's own numbers. It shares no code with an engine.
import { cleanSum } from "../../base/decimals";
import { formatNumber, listNames } from "../../base/phrases";
import { countedSites } from "../../model/features";
import { laneFrom, laneName, laneTo, type Model, NO_LANE } from "../../model/model";
import type { Options } from "../../model/options";
import { sumOverSites, terminalName } from "../../model/tags";
import { Breaches } from "../network/breaches";
import { balanceOf } from "./balance";
import { carries, isUnder } from "./sites";
import type { Loads, PlanAccount } from "./totals";

interface Checked {
  readonly model: Model;
  readonly options: Options;
  readonly loads: Loads;
  readonly account: PlanAccount;
  readonly breaches: Breaches;
}

/** Each rule that the plan breaks by more than noise, as a sentence. With `partial`, only minimums must be reached. */
export function findBreaches(
  model: Model,
  options: Options,
  loads: Loads,
  account: PlanAccount,
  noise: number,
): string[] {
  const checked = { model, options, loads, account, breaches: new Breaches(noise) };
  for (const check of [checkLanes, checkSites, checkOpenings, checkSingle, checkLimits]) check(checked);
  return checked.breaches.sentences;
}

function checkLanes({ model, options, loads, account, breaches }: Checked): void {
  for (const { lane, product, quantity } of loads.lanes) {
    const goods = model.products ? ` of ${model.products.names[product]}` : "";
    const carried = (): string => `${laneName(model, lane)} carries ${formatNumber(quantity)}${goods}`;
    if (model.cost[lane] === NO_LANE || !carries(model, lane, product))
      breaches.sentences.push(`${carried()}, but there is no such lane.`);
    else if (quantity < 0) breaches.sentences.push(`${carried()}, which is below 0.`);
    else if (options.whole && Math.abs(quantity - Math.round(quantity)) > breaches.leastNoise)
      breaches.sentences.push(`${carried()}, which is not whole.`);
  }
  const bounded = new Set(account.laneLoads.keys());
  model.minimum?.forEach((minimum, lane) => {
    if (minimum > 0) bounded.add(lane);
  });
  for (const lane of bounded) {
    const load = account.laneLoads.get(lane) ?? 0;
    const subject = `${laneName(model, lane)} carries`;
    const most = { value: model.capacity?.[lane] ?? Infinity, name: "capacity" };
    breaches.check(subject, Math.max(0, load), { least: { value: model.minimum?.[lane] ?? 0, name: "minimum" }, most });
    if (load > 0)
      breaches.check(subject, load, { least: { value: model.minimumIfUsed?.[lane] ?? 0, name: "minimum if used" } });
  }
}

function checkSites({ model, options, account, breaches }: Checked): void {
  const balance = balanceOf(model, options);
  const sides = [
    { name: "supply", verb: "ships", terminals: model.sources, moved: account.plan.shipped },
    { name: "demand", verb: "receives", terminals: model.destinations, moved: account.plan.received },
  ] as const;
  for (const { name, verb, terminals, moved } of sides) {
    for (const [row, terminal] of terminals.entries()) {
      const allowed = balance[name][row];
      const least = options.partial ? terminal.minimum : allowed.least;
      breaches.check(`${terminalName(model, terminal)} ${verb}`, moved[row], {
        least: { value: least, name: least === terminal.quantity ? name : "minimum" },
        most: { value: allowed.most, name },
      });
    }
  }
  for (const [site, byProduct] of account.unexplained.entries()) {
    for (const [product, amount] of byProduct.entries()) {
      if (Math.abs(amount) <= breaches.noiseAt(account.handled[site])) continue;
      const goods = model.products ? ` ${model.products.names[product]}` : "";
      breaches.sentences.push(
        `${model.names[site]} sends out ${formatNumber(Math.abs(amount))} ${amount > 0 ? "more" : "less"}${goods} than it receives.`,
      );
    }
  }
  for (const { site, throughput } of model.hubs)
    breaches.check(`${model.names[site]} handles`, account.arriving[site], {
      most: { value: throughput, name: "throughput limit" },
    });
  if (balance.volume === undefined || options.partial) return;
  const delivered = sumOverSites(model.destinations, account.plan.received);
  breaches.check("The plan delivers", delivered, { least: { value: balance.volume, name: "possible total" } });
}

function checkOpenings({ model, options, account, breaches }: Checked): void {
  const open = new Set(account.charges.open);
  for (const { site, status, minimumIfUsed } of model.openings ?? []) {
    const load = account.handled[site];
    if (status === "closed" && load > 0)
      breaches.sentences.push(`${model.names[site]} is closed, but handles ${formatNumber(load)}.`);
    if (open.has(site))
      breaches.check(`${model.names[site]} handles`, load, {
        least: { value: minimumIfUsed, name: "minimum if used" },
      });
  }
  const counted = countedSites(model).filter((site) => open.has(site));
  if (counted.length <= (options.maxOpen ?? Infinity)) return;
  const names = listNames(counted.map((site) => model.names[site]));
  breaches.sentences.push(`The plan opens ${names}, but maxopen is ${options.maxOpen}.`);
}

function checkSingle({ model, options, account, breaches }: Checked): void {
  if (!options.single) return;
  const servers = new Map(model.destinations.map(({ site }) => [site, new Set<number>()]));
  for (const [lane, load] of account.laneLoads)
    if (load > 0) servers.get(laneTo(model, lane))?.add(laneFrom(model, lane));
  for (const [site, from] of servers) {
    if (from.size < 2) continue;
    const names = listNames([...from].map((each) => model.names[each]));
    breaches.sentences.push(`${model.names[site]} is served by ${names}, but must have a single source.`);
  }
}

function checkLimits({ model, loads, breaches }: Checked): void {
  for (const limit of model.limits ?? []) {
    const under = loads.lanes.filter(({ lane, product }) => isUnder(model, limit, lane, product));
    breaches.check(`The total on ${limit.name} is`, cleanSum(under.map(({ quantity }) => quantity)), {
      least: { value: limit.minimum, name: "minimum" },
      most: { value: limit.maximum, name: "maximum" },
    });
  }
}
