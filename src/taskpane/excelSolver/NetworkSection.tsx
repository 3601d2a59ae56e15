import { Button } from "@fluentui/react-components";
import { type ReactElement, useContext, useMemo, useState } from "react";
import { describeLacks, inspectTarget, writeOutput } from "../../excel/write";
import type { NetworkPlan, SolverPlan } from "../../excelSolver/run";
import type { ModelWords } from "../../excelSolver/words";
import { methodName, METHODS } from "../../model/methods";
import { optionOf, type Options } from "../../model/options";
import { TieOptions } from "../method/TieOptions";
import { Attempt, Choice, Fold, Hint, Notice, Section } from "../parts";
import { Views } from "../result/Views";
import type { ShownPlan } from "../state/outcome";
import { prepareReport, REPORT_TARGET } from "../write/prepare";
import { reportFacts } from "./reportFacts";
import { beyondOf } from "./useSolverModel";

interface NetworkSectionProps {
  words: ModelWords;
  plan: SolverPlan;
  network: NetworkPlan;
  chosen: Options;
  onChange: (change: Options) => void;
}

/** All that tables get, for a model of Solver's that is a network. */
export function NetworkSection({ words, plan, network, chosen, onChange }: NetworkSectionProps): ReactElement {
  const attempt = useContext(Attempt);
  const shown = useMemo((): ShownPlan => {
    const { form, options, solution } = network;
    return { loaded: { model: form.model, beyond: beyondOf(plan) }, options: options, chosen: options, solution };
  }, [plan, network]);
  const { beyond } = shown.loaded;
  const method = beyond ? "optimal" : optionOf(chosen, "method");
  const { offset } = plan.programme;
  const [reported, setReported] = useState<{ readonly total: number; readonly message: string }>();
  const writeReport = async (): Promise<void> => {
    const facts = await reportFacts(words, plan);
    const output = await prepareReport("Transport plan", shown.loaded, shown.solution, shown.options, undefined, facts);
    await inspectTarget(output, REPORT_TARGET, []);
    const written = await writeOutput(output, REPORT_TARGET);
    setReported({ total: plan.total, message: `Written to the sheet ${written.sheet}.${describeLacks(written)}` });
  };
  return (
    <Section title="Shipments">
      <Choice
        label="Solve by"
        value={method}
        hint={beyond ? `The starting methods do not define a plan with ${beyond}.` : undefined}
        choices={METHODS.map((each) => [each, methodName(each), beyond !== null && each !== "optimal"])}
        onChange={(each) => onChange({ method: each })}
      />
      {method !== "optimal" && (
        <Fold title="Tie-breaks">
          <TieOptions method={method} options={chosen} onChange={onChange} />
        </Fold>
      )}
      <Views outcome={shown} />
      {offset !== 0 && <Hint>The totals here are those of the lanes. The objective adds a constant to them.</Hint>}
      <Button onClick={() => attempt(writeReport)}>Write report</Button>
      {reported?.total === plan.total && <Notice intent="success">{reported.message}</Notice>}
    </Section>
  );
}
