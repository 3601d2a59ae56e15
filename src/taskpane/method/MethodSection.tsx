import { type ReactElement, useState } from "react";
import { type Method, methodName, METHODS } from "../../model/methods";
import { namesAbout, type OptionName, optionOf, type Options } from "../../model/options";
import { Choice } from "../controls";
import { Drawer, Fold, Hint } from "../parts";
import { OptionField } from "./OptionField";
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
  /** What the starting methods do not define in this model, if anything. */
  beyond: string | null;
  /** False for Solver's model, whose goal and rules are its own. */
  hasRules: boolean;
  onChange: (change: Options) => void;
}

function summaryOf(method: Method, { improve }: Options): string {
  if (method === "optimal") return "straight to the optimum";
  return `${methodName(method)}${improve ? ", then the optimum" : " alone"}`;
}

export function MethodSection({ options, beyond, hasRules, onChange }: MethodSectionProps): ReactElement {
  const method = beyond ? "optimal" : optionOf(options, "method");
  const [isOpen, setOpen] = useState(false);
  const field = (name: OptionName): ReactElement => (
    <OptionField key={name} name={name} options={options} onChange={onChange} />
  );
  return (
    <Drawer title="Method" summary={summaryOf(method, options)} isOpen={isOpen} onToggle={setOpen}>
      <Choice
        label="Solve by"
        value={method}
        choices={METHODS.map((each) => [each, methodName(each), beyond !== null && each !== "optimal"])}
        onChange={(each) => onChange({ method: each, ties: undefined })}
      />
      <Hint>
        {beyond
          ? `The starting methods do not define a plan with ${beyond}, so the optimum is sought.`
          : DESCRIPTIONS[method]}
      </Hint>
      {hasRules && field("goal")}
      {method !== "optimal" && field("improve")}
      {method !== "optimal" && <TieOptions method={method} options={options} onChange={onChange} />}
      {hasRules && (
        <Fold title="Options" open={beyond !== null}>
          {namesAbout("balance", "design", "search", "shortage").map(field)}
        </Fold>
      )}
    </Drawer>
  );
}
