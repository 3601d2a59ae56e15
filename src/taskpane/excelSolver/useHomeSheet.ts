import { useEffect, useRef, useState } from "react";
import { activateSheet, readSheetNames } from "../../excel/outline";
import { select } from "../../excel/references";
import type { ModelWords } from "../../excelSolver/words";
import type { Work } from "../state/useWork";
import type { SolverHome } from "./loadSolver";

/** The name that the model's sheet has now. The model is read again once any sheet has a new one. */
export function useSheetName(home: SolverHome, { retry, value, error }: Work<ModelWords>): string {
  const [name, setName] = useState(home.name);
  const known = useRef<ReadonlyMap<string, string>>(new Map());
  useEffect(() => {
    const compare = (names: ReadonlyMap<string, string>): void => {
      const isRenamed = [...known.current].some(([id, before]) => names.get(id) !== before);
      known.current = names;
      setName((before) => names.get(home.id) ?? before);
      if (isRenamed) retry();
    };
    // A failure leaves the old name, and the model is read again before any write.
    const look = (): void => void readSheetNames().then(compare, () => undefined);
    look();
    // ExcelApi 1.9 has no event for a new name, so it is looked for when the user comes back to the pane.
    const listening = new AbortController();
    window.addEventListener("focus", look, { signal: listening.signal });
    document.documentElement.addEventListener("pointerenter", look, { signal: listening.signal });
    return () => listening.abort();
  }, [home, retry, value, error]);
  return name;
}

/** Shows a model that was opened from another sheet, once it has been read. */
export function useShowOnOpening(home: SolverHome, { status, value }: Work<ModelWords>): void {
  const isShown = useRef(false);
  useEffect(() => {
    if (isShown.current || (status !== "done" && status !== "failed")) return;
    isShown.current = true;
    const show = async (): Promise<void> => {
      const hasMoved = await activateSheet(home.id);
      if (hasMoved && value) await select(value.model.variables.areas[0]);
    };
    // The model can be solved without being in view.
    show().catch(() => undefined);
  }, [home, status, value]);
}
