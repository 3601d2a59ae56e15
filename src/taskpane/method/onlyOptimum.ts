import { rulesBeyond } from "../../engines/starting/plainTable";
import { designFeature } from "../../model/features";
import type { Model } from "../../model/model";
import type { Options } from "../../model/options";

/** What the starting methods do not define in this model with these options, if anything. */
export function onlyOptimumBecause(
  { model, beyond }: { readonly model: Model; readonly beyond: string | null },
  options: Options,
): string | null {
  return (
    beyond ??
    designFeature(model, options) ??
    rulesBeyond(model, options) ??
    (options.partial ? "only part of the goods shipped" : null)
  );
}
