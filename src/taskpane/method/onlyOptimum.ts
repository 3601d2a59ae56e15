import { designFeature } from "../../model/features";
import type { Model } from "../../model/model";
import type { Settings } from "../../model/settings";
import { rulesBeyond } from "../../engines/starting/plainTable";

/** What the starting methods do not define in this model with these settings, if anything. */
export function onlyOptimumBecause(
  { model, beyond }: { readonly model: Model; readonly beyond: string | null },
  settings: Settings,
): string | null {
  return (
    beyond ??
    designFeature(model, settings) ??
    rulesBeyond(model, settings) ??
    (settings.partial ? "only part of the goods shipped" : null)
  );
}
