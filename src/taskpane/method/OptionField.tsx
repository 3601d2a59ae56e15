// The control for an option, as the table of options describes it.
import { Checkbox, Field, Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { clean } from "../../base/decimals";
import { parseOptions } from "../../model/optionText";
import {
  type ChoiceOption,
  type NumberOption,
  type OptionName,
  type Options,
  OPTIONS,
  saysAbout,
} from "../../model/options";
import { Choice } from "../controls";

const UNSET = "unset";

export interface OptionFieldProps {
  name: OptionName;
  options: Options;
  onChange: (change: Options) => void;
}

export function OptionField(props: OptionFieldProps): ReactElement | null {
  const { name, options, onChange } = props;
  const option = OPTIONS[name];
  if (option.kind === "choice") return <ChoiceField {...props} option={option} />;
  if (option.kind === "number") return <NumberField {...props} option={option} />;
  if (option.kind === "ties") return null;
  return (
    <Checkbox
      label={option.label}
      checked={options[name] === true}
      onChange={(_, { checked }) => onChange({ [name]: checked === true })}
    />
  );
}

function ChoiceField({ name, option, options, onChange }: OptionFieldProps & { option: ChoiceOption }): ReactElement {
  const { label = name, topic, values } = option;
  const value = options[name] as string | undefined;
  const choose = (chosen: string): void => onChange({ [name]: chosen === UNSET ? undefined : chosen });
  const choices = Object.entries(values);
  if (topic !== "balance")
    return (
      <Choice label={label} value={value ?? option.default!} choices={choices} hint={option.hint} onChange={choose} />
    );

  // With neither `ship` nor `receive` the totals decide, so the default of one holds only once the other is chosen.
  const takesDefault = value === undefined && saysAbout(options, topic);
  return (
    <Choice
      label={label}
      value={value ?? UNSET}
      choices={[[UNSET, "As the totals suggest"], ...choices]}
      hint={takesDefault ? `With the other one chosen, this is ${values[option.default!].toLowerCase()}.` : undefined}
      onChange={choose}
    />
  );
}

/** Read as a formula's options are, so that both take the same values. */
function NumberField({ name, option, options, onChange }: OptionFieldProps & { option: NumberOption }): ReactElement {
  const [problem, setProblem] = useState<string>();
  const shown = (value: number): string => String(option.isShare ? clean(100 * value) : value);
  const initial = options[name] as number | undefined;
  const { default: usual = Infinity } = option;
  const take = (text: string): void => {
    try {
      const typed = `${name}=${text}${option.isShare ? "%" : ""}`;
      onChange({ [name]: text === "" ? undefined : parseOptions(typed)[name] });
      setProblem(undefined);
    } catch (error) {
      setProblem((error as Error).message);
    }
  };
  return (
    <Field label={option.label} size="small" validationMessage={problem}>
      <Input
        type="number"
        min={0}
        step="any"
        defaultValue={initial === undefined ? "" : shown(initial)}
        placeholder={usual === Infinity ? "No limit" : shown(usual)}
        onChange={(_, { value }) => take(value)}
      />
    </Field>
  );
}
