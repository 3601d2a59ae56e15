import { Checkbox } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Options } from "../../model/optionText";
import { type Method, methodName, METHODS } from "../../model/settings";
import { Choice, Drawer, Fold, Hint } from "../parts";
import type { LoadedModel } from "../state/draft";
import { DesignOptions } from "./DesignOptions";
import { onlyOptimumBecause } from "./onlyOptimum";
import { RuleOptions } from "./RuleOptions";
import { TieOptions } from "./TieOptions";

const DESCRIPTIONS: Record<Method, string> = {
  ravam: "Revised advanced Vogel: a good starting plan, with careful tie-breaks.",
  avam: "Advanced Vogel: a starting plan whose penalties skip equal costs.",
  vam: "Vogel's approximation: the textbook starting plan.",
  lcm: "Least cost: a starting plan that fills the cheapest lanes first.",
  nwc: "North-west corner: a starting plan that ignores the costs.",
  russell: "Russell's approximation: a starting plan that weighs each lane against the worst of its two sites.",
  rowmin: "A starting plan in which each source in turn fills its cheapest lanes.",
  colmin: "A starting plan in which each destination in turn fills its cheapest lanes.",
  optimal: "The best plan there is, with proof.",
};

interface MethodSectionProps {
  options: Options;
  loaded: LoadedModel;
  onChange: (change: Options) => void;
}

function summaryOf(method: Method, { improve }: Options): string {
  if (method === "optimal") return "straight to the optimum";
  return `${methodName(method)}${improve ? ", then the optimum" : " alone"}`;
}

export function MethodSection({ options, loaded, onChange }: MethodSectionProps): ReactElement {
  const beyond = onlyOptimumBecause(loaded, options);
  const method = beyond ? "optimal" : (options.method ?? "optimal");
  const [isOpen, setOpen] = useState(false);
  return (
    <Drawer title="Method" summary={summaryOf(method, options)} isOpen={isOpen} onToggle={setOpen}>
      <Choice
        label="Solve by"
        value={method}
        choices={METHODS.map((each) => [each, methodName(each), beyond !== null && each !== "optimal"])}
        onChange={(each) => onChange({ method: each })}
      />
      <Hint>
        {beyond
          ? `The starting methods do not define a plan with ${beyond}, so the optimum is sought.`
          : DESCRIPTIONS[method]}
      </Hint>
      <Choice
        label="Goal"
        value={options.goal ?? "min"}
        choices={[
          ["min", "Minimise cost"],
          ["max", "Maximise profit"],
        ]}
        onChange={(goal) => onChange({ goal })}
      />
      {method !== "optimal" && (
        <Checkbox
          label="Carry on to the optimum"
          checked={options.improve ?? false}
          onChange={(_, { checked }) => onChange({ improve: checked === true })}
        />
      )}
      {method !== "optimal" && <TieOptions method={method} options={options} onChange={onChange} />}
      <Fold title="Options" open={beyond !== null}>
        <RuleOptions options={options} onChange={onChange} />
        <DesignOptions options={options} onChange={onChange} />
        <Checkbox
          label="Where not all demand can be reached, ship the most that can be"
          checked={options.partial ?? false}
          onChange={(_, { checked }) => onChange({ partial: checked === true })}
        />
      </Fold>
    </Drawer>
  );
}
