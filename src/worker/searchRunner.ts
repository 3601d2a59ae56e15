import { invalid, type TransportError } from "../base/errors";
import { isSameData } from "../base/sameData";
import type { DesignProgress } from "../engines/networkDesign/incumbent";
import type { Model } from "../model/model";
import type { Options } from "../model/options";
import type { Solution } from "../model/solution";
import { fromFailure } from "./failure";
import type {
  SearchInput,
  SearchName,
  SearchReply,
  SearchReport,
  SearchRequest,
  SearchTaskResult,
} from "./searchTasks";

/** What a Web Worker and a thread of Node's have in common. */
export interface SearchWorker {
  /** Replaces any earlier listeners. */
  ask(request: SearchRequest, onReply: (reply: SearchReply) => void, onFault: () => void): void;
  end(): void;
}

export interface SearchWatch {
  /** Abandons the search. */
  readonly signal?: AbortSignal;
  readonly onReport?: (report: SearchReport) => void;
}

function unavailable(): TransportError {
  return invalid(
    "The search could not be started, or ran out of memory. Check the connection and try again. If Excel blocks workers, use the command line.",
  );
}

/** A plan that is not proven, with the latest word on how good any plan can be. */
function withBound(plan: Solution, bound: number | null): Solution {
  if (plan.status !== "feasible" || !plan.design || bound === null) return plan;
  return { ...plan, design: { ...plan.design, bound } };
}

/** Runs searches one at a time in a worker. Abandoning one ends the worker, which stops the work. */
export class SearchRunner {
  /** Kept after a run, since starting one takes longer than most models. */
  private idle: SearchWorker | undefined;
  private turn: Promise<unknown> = Promise.resolve();
  /** Asked again, a search that time cut short could give another plan. So all who ask get the first. */
  private remembered: { readonly request: SearchRequest; readonly result: unknown }[] = [];

  constructor(
    private readonly createWorker: () => SearchWorker,
    /** How many results to remember. With none, the worker is not kept either. */
    private readonly memory: number,
  ) {}

  run<Name extends SearchName>(
    name: Name,
    input: SearchInput<Name>,
    watch: SearchWatch = {},
  ): Promise<SearchTaskResult<Name>> {
    const request = { name, input };
    const result = this.turn.then(async () => {
      watch.signal?.throwIfAborted();
      const known = this.remembered.find((each) => isSameData(each.request, request));
      return known ? known.result : this.remember(request, await this.ask(request, watch));
    });
    this.turn = result.catch(() => undefined);
    return result as Promise<SearchTaskResult<Name>>;
  }

  /** As `run`, but `stop` ends the search with the best plan so far. With none yet, it rejects. */
  async design(
    model: Model,
    options: Options,
    { signal, onReport }: SearchWatch,
    stop?: AbortSignal,
  ): Promise<Solution> {
    const either = new AbortController();
    for (const each of [signal, stop]) {
      if (each?.aborted) either.abort(each.reason);
      each?.addEventListener("abort", () => either.abort(each.reason), { signal: either.signal });
    }
    let best: Solution | undefined;
    const hear = (report: SearchReport): void => {
      const { plan = best, bound } = report as DesignProgress;
      best = plan && withBound(plan, bound);
      onReport?.(report);
    };
    try {
      return await this.run("design", { model, options }, { signal: either.signal, onReport: hear });
    } catch (error) {
      if (!best || !stop?.aborted || signal?.aborted) throw error;
      return this.remember({ name: "design", input: { model, options } }, best);
    } finally {
      either.abort();
    }
  }

  /** So that the next search is made afresh. */
  forget(): void {
    this.remembered = [];
  }

  private remember<Result>(request: SearchRequest, result: Result): Result {
    this.remembered = [{ request, result }, ...this.remembered].slice(0, this.memory);
    return result;
  }

  private async ask(request: SearchRequest, { signal, onReport }: SearchWatch): Promise<unknown> {
    const worker = this.take();
    let abandon = (): void => undefined;
    try {
      const result = await new Promise((resolve, reject) => {
        abandon = (): void => reject(signal?.reason as Error);
        signal?.addEventListener("abort", abandon);
        const hear = (reply: SearchReply): void => {
          if (reply.kind === "done") resolve(reply.result);
          else if (reply.kind === "failed") reject(fromFailure(reply));
          else if (!signal?.aborted) onReport?.(reply.report);
        };
        worker.ask(request, hear, () => reject(unavailable()));
      });
      if (this.memory > 0) this.idle = worker;
      else worker.end();
      return result;
    } catch (error) {
      worker.end();
      throw error;
    } finally {
      signal?.removeEventListener("abort", abandon);
    }
  }

  private take(): SearchWorker {
    const { idle } = this;
    this.idle = undefined;
    try {
      return idle ?? this.createWorker();
    } catch {
      throw unavailable();
    }
  }
}
