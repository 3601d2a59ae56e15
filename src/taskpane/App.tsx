import { Link, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Planner } from "./Planner";
import { Welcome } from "./Welcome";
import { SolverPlanner } from "./excelSolver/SolverPlanner";
import { Attempt, Notice, Progress } from "./parts";
import { type PaneOpening, useOpening } from "./useOpening";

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
  const opening = useOpening();
  const { attempt, failure, dismiss, searching } = opening;
  return (
    <Attempt.Provider value={attempt}>
      <main className={styles.pane}>
        <div className={styles.top}>
          {failure && (
            <Notice intent="error">
              <div>
                {failure}{" "}
                <Link inline onClick={dismiss}>
                  Dismiss
                </Link>
              </div>
            </Notice>
          )}
          <Progress work={searching} label="Reading the sheet" />
        </div>
        <Screen opening={opening} />
      </main>
    </Attempt.Provider>
  );
}

/** The first screen, or the model that is open. */
function Screen({ opening }: { opening: PaneOpening }): ReactElement {
  const { start, key } = opening;
  if (!start) return <Welcome opening={opening} />;
  if ("home" in start) return <SolverPlanner key={key} home={start.home} first={start.loaded} opening={opening} />;
  return <Planner key={key} initial={start.draft} opening={opening} />;
}
