// The work that can take long and may need HiGHS. It runs in a worker of its own.
import type { Highs } from "highs";
import type { DesignProgress } from "../engines/networkDesign/incumbent";
import { heldPrices } from "../engines/networkDesign/prices";
import { solveDesign } from "../engines/networkDesign/solveDesign";
import { depotReasons } from "../engines/networkDesign/variants";
import { type SearchLimits, solveProgramme } from "../engines/programme/solveProgramme";
import type { Model } from "../model/model";
import type { Options } from "../model/options";
import type { Programme } from "../model/programme";
import type { Solution } from "../model/solution";
import { type SentError, toFailure } from "./failure";

export type SearchReport = DesignProgress | { readonly share: number };

interface Tools {
  readonly highs: () => Promise<Highs>;
  readonly onProgress: (report: SearchReport) => void;
}

interface ModelToSearch {
  readonly model: Model;
  readonly options: Options;
}

type SearchedModel = ModelToSearch & { readonly plan: Solution };

const SEARCHES = {
  programme: async ({ programme, limits }: { programme: Programme; limits: SearchLimits }, tools: Tools) =>
    solveProgramme(await tools.highs(), programme, limits, tools.onProgress),
  design: ({ model, options }: ModelToSearch, tools: Tools) => solveDesign(model, options, tools),
  prices: ({ model, options, plan }: SearchedModel, tools: Tools) => heldPrices(model, options, plan, tools),
  depots: ({ model, options, plan }: SearchedModel, tools: Tools) =>
    depotReasons(model, options, plan, tools, (share) => tools.onProgress({ share })),
};

export type SearchName = keyof typeof SEARCHES;
export type SearchInput<Name extends SearchName> = Parameters<(typeof SEARCHES)[Name]>[0];
export type SearchTaskResult<Name extends SearchName> = Awaited<ReturnType<(typeof SEARCHES)[Name]>>;

export interface SearchRequest {
  readonly name: SearchName;
  readonly input: unknown;
}

export type SearchReply =
  | { readonly kind: "progress"; readonly report: SearchReport }
  | { readonly kind: "done"; readonly result: unknown }
  | ({ readonly kind: "failed" } & SentError);

export async function answerSearch(
  { name, input }: SearchRequest,
  highs: Tools["highs"],
  reply: (message: SearchReply) => void,
): Promise<void> {
  try {
    const result = await SEARCHES[name](input as never, {
      highs,
      onProgress: (report) => reply({ kind: "progress", report }),
    });
    reply({ kind: "done", result });
  } catch (error) {
    reply({ kind: "failed", ...toFailure(error) });
  }
}
