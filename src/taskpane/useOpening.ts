// Which model the pane has open, and the ways to open one.
import { useCallback, useEffect, useState } from "react";
import { EMPTY_DRAFT, type ModelDraft } from "../app/drafts/draft";
import { findDraft, findStart, type Start } from "../app/drafts/findDraft";
import { onNewSheet } from "../app/writing/prepare";
import { findRange } from "../excel/modelCells";
import { explain } from "../excel/office";
import { listModels, openModel, type SavedModel } from "../excel/savedModels";
import { writeOutput } from "../excel/write";
import type { Example } from "./examples";
import { type Job, useWork, type Work } from "./state/useWork";

export interface PaneOpening {
  /** Undefined on the first screen. */
  readonly start?: Start;
  /** Changes with each opening, so that a view starts afresh. */
  readonly key: number;
  /** The models that the workbook keeps. */
  readonly saved: readonly SavedModel[];
  readonly refreshSaved: () => Promise<void>;
  readonly searching: Work<void>;
  /** Why the last action failed. */
  readonly failure?: string;
  readonly dismiss: () => void;
  readonly attempt: (action: () => Promise<unknown>) => void;
  readonly open: (start: Start) => void;
  readonly openSaved: (model: SavedModel) => void;
  readonly openExample: (example: Example) => void;
  readonly find: () => void;
  readonly findTables: (sheet: string) => void;
  readonly findAgain: (draft: ModelDraft) => void;
  readonly close: () => void;
}

/** Looks afresh where a draft's costs are. It stays the same saved model, with the same scenarios. */
function searchAround({ ranges, saved, scenarios }: ModelDraft): Job<Start> {
  return async (watch) => {
    const { address } = await findRange(ranges.costs!);
    const found = await findDraft(watch, address);
    return { draft: { ...found, saved, scenarios } };
  };
}

async function draftOfSaved(saved: SavedModel): Promise<ModelDraft> {
  return { ...EMPTY_DRAFT, ...(await openModel(saved.id)), saved };
}

async function insertExample({ output, sheetName }: Example): Promise<void> {
  const { target } = await onNewSheet(sheetName, output);
  await writeOutput(output, target);
}

export function useOpening(): PaneOpening {
  const [opened, setOpened] = useState<Pick<PaneOpening, "start" | "key">>({ key: 0 });
  const [failure, setFailure] = useState<string>();
  const [search, setSearch] = useState<Job<void> | null>(null);
  const searching = useWork(search);
  const [saved, setSaved] = useState<readonly SavedModel[]>([]);

  const attempt = useCallback((action: () => Promise<unknown>): void => {
    setFailure(undefined);
    action().catch((error: unknown) => setFailure(explain(error)));
  }, []);
  const refreshSaved = useCallback(async (): Promise<void> => setSaved(await listModels()), []);
  useEffect(() => attempt(refreshSaved), [attempt, refreshSaved]);
  const open = (start: Start): void => {
    setFailure(undefined);
    setSearch(null);
    setOpened(({ key }) => ({ start, key: key + 1 }));
  };
  const searchBy = (finder: Job<Start>): void => {
    const job: Job<void> = async (watch) => {
      try {
        const found = await finder(watch);
        if (!watch.signal.aborted) open(found);
      } catch (error) {
        if (!watch.signal.aborted) setFailure(explain(error));
      }
    };
    setSearch(() => job);
  };
  const find = (): void => searchBy(findStart);

  return {
    ...opened,
    saved,
    refreshSaved,
    searching,
    failure,
    dismiss: () => setFailure(undefined),
    attempt,
    open,
    openSaved: (model) => attempt(async () => open({ draft: await draftOfSaved(model) })),
    openExample: (example) => attempt(() => insertExample(example).then(find)),
    find,
    findTables: (sheet) => searchBy(async (watch) => ({ draft: await findDraft(watch, sheet) })),
    findAgain: (draft) => searchBy(searchAround(draft)),
    close: () => setOpened(({ key }) => ({ key })),
  };
}
