import { Body1, Button, makeStyles, Subtitle1, tokens } from "@fluentui/react-components";
import { TableSearchRegular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { EMPTY_DRAFT } from "../app/drafts/draft";
import { type SolverHome, solverHomes } from "../app/drafts/loadSolver";
import { readOutline } from "../excel/outline";
import type { CheckExcel } from "./check/CheckExcel";
import { DEPOT_EXAMPLE, PAPER_EXAMPLE, REALISTIC_EXAMPLE } from "./examples";
import { Hint, Progress, RULE, Section, stacked, useLayout } from "./parts";
import { type Job, useWork } from "./state/useWork";
import type { PaneOpening } from "./useOpening";

const useStyles = makeStyles({
  lead: { ...stacked("12px"), padding: "20px 12px 16px" },
  sketch: {
    borderCollapse: "collapse",
    width: "100%",
    fontSize: tokens.fontSizeBase200,
    textAlign: "center",
    "& th, & td": {
      border: RULE,
      padding: "2px",
      fontWeight: tokens.fontWeightRegular,
    },
    "& th": { backgroundColor: tokens.colorNeutralBackground3 },
    "& tr > :last-child, & tr:last-child > *": { backgroundColor: tokens.colorBrandBackground2 },
  },
});

/** Fetching the whole file would be too much for a list, so this has only what the API shows. */
async function listSolverHomes(): Promise<SolverHome[]> {
  return solverHomes(await readOutline(false));
}

export function Welcome({ opening }: { opening: PaneOpening }): ReactElement {
  const { saved, find, open, openSaved, openExample } = opening;
  const styles = useStyles();
  const layout = useLayout();
  const homes = useWork(listSolverHomes).value ?? [];
  return (
    <>
      {homes.length > 0 && (
        <Section title="Saved by Solver">
          {homes.map((home) => (
            <Button key={home.id} onClick={() => open({ home })}>
              Solve the model on {home.name}
            </Button>
          ))}
        </Section>
      )}
      <div className={styles.lead}>
        <Subtitle1 as="h1" className={layout.flush}>
          What should ship from where?
        </Subtitle1>
        <Body1>
          Select your table of costs, or any cell in it. Supply and demand can be beside it or elsewhere on the sheet.
        </Body1>
        <Sketch />
        <Button appearance="primary" icon={<TableSearchRegular />} onClick={find}>
          Use the selected table
        </Button>
        <Button onClick={() => open({ draft: EMPTY_DRAFT })}>Enter the ranges myself</Button>
      </div>
      {saved.length > 0 && (
        <Section title="Saved in this workbook">
          {saved.map((model) => (
            <Button key={model.id} onClick={() => openSaved(model)}>
              {model.name}
            </Button>
          ))}
        </Section>
      )}
      <Section title="No table yet?">
        <Button onClick={() => openExample(REALISTIC_EXAMPLE)}>Insert a realistic example</Button>
        <Button onClick={() => openExample(DEPOT_EXAMPLE)}>Insert a depot example</Button>
        <Button onClick={() => openExample(PAPER_EXAMPLE)}>Insert the paper's example</Button>
        <Hint>An example goes on a new sheet.</Hint>
      </Section>
      <CheckSection />
    </>
  );
}

/** How a table is laid out. */
function Sketch(): ReactElement {
  const styles = useStyles();
  return (
    <table className={styles.sketch} aria-hidden>
      <tbody>
        <tr>
          <th />
          <th>Store A</th>
          <th>Store B</th>
          <th>Supply</th>
        </tr>
        <tr>
          <th>Plant 1</th>
          <td>4</td>
          <td>6</td>
          <td>30</td>
        </tr>
        <tr>
          <th>Plant 2</th>
          <td>5</td>
          <td>3</td>
          <td>40</td>
        </tr>
        <tr>
          <th>Demand</th>
          <td>45</td>
          <td>25</td>
          <td />
        </tr>
      </tbody>
    </table>
  );
}

const loadCheck: Job<{ CheckExcel: typeof CheckExcel }> = () =>
  import(/* webpackChunkName: "check" */ "./check/CheckExcel");

/** The checks are fetched only when they are asked for. */
function CheckSection(): ReactElement {
  const [runs, setRuns] = useState(0);
  const loading = useWork(runs > 0 ? loadCheck : null);
  const start = (): void => {
    setRuns(runs + 1);
    if (loading.status === "failed") loading.retry();
  };
  return (
    <Section title="First time here?">
      <Button onClick={start}>Check this Excel</Button>
      <Hint>It tries the add-in on a scratch sheet, which it then deletes. That clears Excel's undo history.</Hint>
      <Progress work={loading} label="Loading the check" />
      {loading.status === "failed" && <div role="alert">The check could not be loaded. Check the connection.</div>}
      {loading.value && <loading.value.CheckExcel key={runs} />}
    </Section>
  );
}
