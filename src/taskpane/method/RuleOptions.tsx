import type { ReactElement } from "react";
import type { Options } from "../../model/optionText";
import { statedRules } from "../../model/rules";
import { RECEIVE_RULES, type Rule, SHIP_RULES } from "../../model/settings";
import { Choice } from "../parts";

const UNSET = "unset";

interface Select {
  readonly option: "ship" | "receive";
  readonly label: string;
  readonly rules: readonly Rule[];
  readonly texts: Record<Rule, string>;
}

const SELECTS: readonly Select[] = [
  {
    option: "ship",
    label: "Supply is",
    rules: SHIP_RULES,
    texts: { atmost: "The most to ship", exactly: "Exactly what to ship", atleast: "The least to ship" },
  },
  {
    option: "receive",
    label: "Demand is",
    rules: RECEIVE_RULES,
    texts: { atmost: "The most to deliver", exactly: "Exactly what to deliver", atleast: "The least to deliver" },
  },
];

interface RuleOptionsProps {
  options: Options;
  onChange: (change: Options) => void;
}

/** What the supply and demand figures mean. */
export function RuleOptions({ options, onChange }: RuleOptionsProps): ReactElement {
  const stated = statedRules(options);
  return (
    <>
      {SELECTS.map(({ option, label, rules, texts }) => (
        <Choice<Rule | typeof UNSET>
          key={option}
          label={label}
          value={options[option] ?? UNSET}
          choices={[[UNSET, "As the totals suggest"], ...rules.map((rule) => [rule, texts[rule]] as const)]}
          hint={
            stated && !options[option]
              ? `With the other one chosen, this is ${texts[stated[option]].toLowerCase()}.`
              : undefined
          }
          onChange={(rule) => onChange({ [option]: rule === UNSET ? undefined : rule })}
        />
      ))}
    </>
  );
}
