import { Body1, Button, makeStyles, Subtitle1, tokens } from "@fluentui/react-components";
import { TableSearchRegular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { type SolverHome, solverHomes } from "../app/drafts/loadSolver";
import { readOutline } from "../excel/outline";
import type { SavedModel } from "../excel/savedModels";
import { CheckSection } from "./check/CheckSection";
import { DEPOT_EXAMPLE, type Example, PAPER_EXAMPLE, REALISTIC_EXAMPLE } from "./examples";
import { Hint, Section, useLayout } from "./parts";
import { useWork } from "./state/useWork";

const useStyles = makeStyles({
  lead: { display: "flex", flexDirection: "column", gap: "12px", padding: "20px 12px 16px" },
  sketch: {
    borderCollapse: "collapse",
    width: "100%",
    fontSize: tokens.fontSizeBase200,
    textAlign: "center",
    "& th, & td": {
      border: `1px solid ${tokens.colorNeutralStroke2}`,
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

interface WelcomeProps {
  saved: readonly SavedModel[];
  onFind: () => void;
  onType: () => void;
  onOpen: (model: SavedModel) => void;
  onSolver: (home: SolverHome) => void;
  onExample: (example: Example) => void;
}

export function Welcome({ saved, onFind, onType, onOpen, onSolver, onExample }: WelcomeProps): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const homes = useWork(listSolverHomes).value ?? [];
  return (
    <>
      {homes.length > 0 && (
        <Section title="Saved by Solver">
          {homes.map((home) => (
            <Button key={home.id} onClick={() => onSolver(home)}>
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
        <Button appearance="primary" icon={<TableSearchRegular />} onClick={onFind}>
          Use the selected table
        </Button>
        <Button onClick={onType}>Enter the ranges myself</Button>
      </div>
      {saved.length > 0 && (
        <Section title="Saved in this workbook">
          {saved.map((model) => (
            <Button key={model.id} onClick={() => onOpen(model)}>
              {model.name}
            </Button>
          ))}
        </Section>
      )}
      <Section title="No table yet?">
        <Button onClick={() => onExample(REALISTIC_EXAMPLE)}>Insert a realistic example</Button>
        <Button onClick={() => onExample(DEPOT_EXAMPLE)}>Insert a depot example</Button>
        <Button onClick={() => onExample(PAPER_EXAMPLE)}>Insert the paper's example</Button>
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
