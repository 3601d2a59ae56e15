import { type Dispatch, type SetStateAction, useCallback, useEffect, useMemo, useRef } from "react";
import { followMove } from "../../app/drafts/corrections";
import { isComplete, type LoadedModel, type ModelDraft } from "../../app/drafts/draft";
import { concerns, loadModel } from "../../app/drafts/loadDraft";
import { readingOptions } from "../../app/tables";
import { isSameData } from "../../base/collections";
import type { Change } from "../../excel/changes";
import { readSheetNames } from "../../excel/outline";
import { formatOptions, parseOptions } from "../../model/optionText";
import { useAfterEdits } from "./useAfterEdits";
import { type Job, useWork, type Work } from "./useWork";

/** Reads the draft's cells into a model, and keeps it up to date as the workbook changes. */
export function useModel(draft: ModelDraft, setDraft: Dispatch<SetStateAction<ModelDraft>>): Work<LoadedModel> {
  const { ranges, tables } = draft;
  // As text, they stay the same while other options change.
  const optionsText = formatOptions(readingOptions(draft.options));
  /** By id, each sheet's name at the last reading, and the last reading that succeeded. */
  const known = useRef<{ sheets: ReadonlyMap<string, string>; loaded?: LoadedModel }>({ sheets: new Map() });
  /** A reading that changed the draft, and need not be made again for that change. */
  const adopted = useRef<LoadedModel>(undefined);
  // A reading notes these, so they must not start another.
  const neighbours = useRef(draft.neighbours);
  useEffect(() => void (neighbours.current = draft.neighbours), [draft.neighbours]);

  const job = useMemo((): Job<LoadedModel> | null => {
    if (!isComplete(ranges)) return null;
    return async (watch) => {
      const ready = adopted.current;
      adopted.current = undefined;
      if (ready?.followed.ranges === ranges && ready.readFrom === tables) return ready;
      known.current.sheets = await readSheetNames();
      const toRead = { ranges, tables, options: parseOptions(optionsText), neighbours: neighbours.current };
      const read = await loadModel(toRead, watch, { delayForCellEdit: true });
      watch.signal.throwIfAborted();
      const loaded = read.followed.growth ? { ...read, readFrom: read.description.tables } : read;
      known.current.loaded = loaded;
      if (!isSameData(loaded.followed.ranges, ranges)) adopted.current = loaded;
      setDraft((now) => (now.ranges === ranges && now.tables === tables ? following(now, loaded) : now));
      return loaded;
    };
  }, [ranges, tables, optionsText, setDraft]);

  const work = useWork(job);
  const counts = useCallback(
    (change: Change): boolean => {
      const { sheets, loaded } = known.current;
      if (change.lines || change.cellsMoved) setDraft((now) => followMove(now, sheets.get(change.sheetId), change));
      return !loaded || concerns(loaded, change);
    },
    [setDraft],
  );
  useAfterEdits(work.retry, { counts });
  return work;
}

function following(draft: ModelDraft, { followed, readFrom }: LoadedModel): ModelDraft {
  const { ranges, neighbours, growth = draft.growth } = followed;
  if (!isSameData(ranges, draft.ranges)) return { ...draft, ranges, tables: readFrom, neighbours, growth };
  return isSameData(neighbours, draft.neighbours) ? draft : { ...draft, neighbours };
}
