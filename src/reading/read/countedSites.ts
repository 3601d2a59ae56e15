import { countedSites } from "../../model/features";
import { hubSites, type Model } from "../../model/model";
import { listNames } from "../../base/phrases";
import type { Doubt } from "../findings";
import type { Options } from "../../model/optionText";

/** In a network, `maxopen` is mostly meant for the hubs, and counts them only if they have fixed costs. */
export function doubtCountedSites(model: Model, { maxOpen }: Options): Doubt[] {
  if (maxOpen === undefined) return [];
  const hubs = hubSites(model);
  const counted = countedSites(model);
  if (hubs.length <= maxOpen || hubs.some((hub) => counted.includes(hub))) return [];
  const [sources, others] = [counted, hubs].map((sites) => listNames(sites.map((site) => model.names[site])));
  const message = `maxopen=${maxOpen} counts ${sources}, and not the hubs ${others}. To count the hubs instead, give them alone a Fixed cost, however small.`;
  return [{ kind: "unused", message }];
}
