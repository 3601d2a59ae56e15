import { Link, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useCallback, useEffect, useState } from "react";
import { explain } from "../excel/office";
import { listModels, openModel, type SavedModel } from "../excel/savedModels";
import { inspectTarget, writeOutput } from "../excel/write";
import type { Example } from "./examples";
import { Attempt, Notice, Progress } from "./parts";
import { Planner } from "./Planner";
import { type Draft, EMPTY_DRAFT } from "./state/draft";
import { findDraft } from "./state/findDraft";
import { type Job, useWork } from "./state/useWork";
import { Welcome } from "./Welcome";

const useStyles = makeStyles({
  pane: { display: "flex", flexDirection: "column", minHeight: "100vh" },
  top: {
    position: "sticky",
    top: 0,
    zIndex: 2,
    padding: "8px 12px",
    backgroundColor: tokens.colorNeutralBackground1,
    ":empty": { display: "none" },
  },
});

export function App(): ReactElement {
  const styles = useStyles();
  const [opened, setOpened] = useState<{ readonly draft: Draft; readonly key: number } | null>(null);
  const [saved, setSaved] = useState<readonly SavedModel[]>([]);
  const [failure, setFailure] = useState<string>();
  const [search, setSearch] = useState<Job<void> | null>(null);
  const searching = useWork(search);

  const attempt = useCallback((action: () => Promise<unknown>): void => {
    setFailure(undefined);
    action().catch((error: unknown) => setFailure(explain(error)));
  }, []);
  const refreshSaved = useCallback(async (): Promise<void> => setSaved(await listModels()), []);
  useEffect(() => attempt(refreshSaved), [attempt, refreshSaved]);

  const open = (draft: Draft): void => {
    setFailure(undefined);
    setSearch(null);
    setOpened((before) => ({ draft, key: (before?.key ?? 0) + 1 }));
  };
  const find = (): void => {
    const job: Job<void> = async (watch) => {
      try {
        const draft = await findDraft(watch);
        if (!watch.signal.aborted) open(draft);
      } catch (error) {
        if (!watch.signal.aborted) setFailure(explain(error));
      }
    };
    setSearch(() => job);
  };
  const openSaved = (model: SavedModel): void =>
    attempt(async () => open({ ...EMPTY_DRAFT, ...(await openModel(model.id)), saved: model }));
  const insert = ({ output, sheetName }: Example): void =>
    attempt(async () => {
      await inspectTarget(output, { newSheet: sheetName }, []);
      await writeOutput(output, { newSheet: sheetName });
      find();
    });

  return (
    <Attempt.Provider value={attempt}>
      <main className={styles.pane}>
        <div className={styles.top}>
          {failure && (
            <Notice intent="error">
              <div>
                {failure}{" "}
                <Link inline onClick={() => setFailure(undefined)}>
                  Dismiss
                </Link>
              </div>
            </Notice>
          )}
          <Progress work={searching} label="Reading the sheet" />
        </div>
        {opened ? (
          <Planner
            key={opened.key}
            initial={opened.draft}
            saved={saved}
            onSavedChange={refreshSaved}
            onOpen={openSaved}
            onFind={find}
            onClose={() => setOpened(null)}
          />
        ) : (
          <Welcome saved={saved} onFind={find} onType={() => open(EMPTY_DRAFT)} onOpen={openSaved} onExample={insert} />
        )}
      </main>
    </Attempt.Provider>
  );
}
