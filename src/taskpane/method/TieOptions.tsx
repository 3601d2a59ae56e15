import { Checkbox, Field, Input, makeStyles } from "@fluentui/react-components";
import { ArrowDownRegular, ArrowUpRegular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { isSameData } from "../../base/collections";
import { type StartingMethod, TIE_RULES, type TieRule } from "../../model/methods";
import { type Options, tieRulesOf } from "../../model/options";
import { IconButton } from "../controls";
import { Hint } from "../parts";
import { OptionField } from "./OptionField";

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0 },
  rule: { display: "flex", alignItems: "center" },
  check: { flex: "1 1 0", maxWidth: "none" },
});

const RULES: Record<TieRule, { readonly name: string; readonly meaning: string }> = {
  cost: { name: "Cost", meaning: "Prefer the cheapest cell." },
  sum: { name: "Sum", meaning: "Prefer the cell whose row and column cost most in all." },
  quantity: { name: "Quantity", meaning: "Prefer the cell that can take the most now." },
  volume: { name: "Volume", meaning: "Prefer the largest original supply plus demand." },
  position: { name: "Position", meaning: "Prefer cells with no rival above or to the left." },
};

interface TieOptionsProps {
  method: StartingMethod;
  options: Options;
  onChange: (change: Options) => void;
}

export function TieOptions(props: TieOptionsProps): ReactElement {
  const { method, options, onChange } = props;
  const hasOneLine = method === "rowmin" || method === "colmin";
  return (
    <>
      {method !== "nwc" && (
        <>
          <RuleList key={method} {...props} />
          <OptionField name="sums" options={options} onChange={onChange} />
          {!hasOneLine && <OptionField name="order" options={options} onChange={onChange} />}
          <Field
            label={hasOneLine ? "If cells still tie, draw with this seed" : "Or draw at random, with this seed"}
            hint="The same whole number always gives the same plan."
            size="small"
          >
            <Input
              size="medium"
              inputMode="numeric"
              placeholder="No draw"
              value={String(options.seed ?? "")}
              onChange={(_, { value }) =>
                /^\d{0,9}$/.test(value) && onChange({ seed: value === "" ? undefined : Number(value) })
              }
            />
          </Field>
        </>
      )}
      <OptionField name="cross" options={options} onChange={onChange} />
    </>
  );
}

/** The active rules take the places of active rules in their own order. One that is switched off keeps its place. */
function arrange(listed: readonly TieRule[], active: readonly TieRule[]): TieRule[] {
  let next = 0;
  return listed.map((rule) => (active.includes(rule) ? active[next++] : rule));
}

function RuleList({ method, options, onChange }: TieOptionsProps): ReactElement {
  const styles = useStyles();
  const active = tieRulesOf(method, options);
  const [listed, setListed] = useState<readonly TieRule[]>([...new Set([...active, ...TIE_RULES])]);
  const order = arrange(listed, active);
  const choose = (ties: TieRule[]): void =>
    onChange({ ties: isSameData(ties, tieRulesOf(method, {})) ? undefined : ties });
  const move = (rule: TieRule, step: number): void => {
    const moved = order.filter((each) => each !== rule);
    moved.splice(order.indexOf(rule) + step, 0, rule);
    setListed(moved);
    choose(moved.filter((each) => active.includes(each)));
  };
  const toggle = (rule: TieRule, isOn: boolean): void =>
    choose(order.filter((each) => (each === rule ? isOn : active.includes(each))));
  return (
    <>
      <Hint>When cells tie, these rules choose among them, from the top down.</Hint>
      <ol className={styles.list} aria-label="Tie rules">
        {order.map((rule, index) => (
          <li key={rule} className={styles.rule}>
            <Checkbox
              className={styles.check}
              checked={active.includes(rule)}
              label={
                <>
                  {RULES[rule].name}
                  <Hint>{RULES[rule].meaning}</Hint>
                </>
              }
              onChange={(_, { checked }) => toggle(rule, checked === true)}
            />
            <IconButton
              icon={<ArrowUpRegular />}
              label={`Move ${rule} up`}
              isOff={index === 0}
              onClick={() => move(rule, -1)}
            />
            <IconButton
              icon={<ArrowDownRegular />}
              label={`Move ${rule} down`}
              isOff={index === order.length - 1}
              onClick={() => move(rule, 1)}
            />
          </li>
        ))}
      </ol>
    </>
  );
}
