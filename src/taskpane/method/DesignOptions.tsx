import { Checkbox, Field, Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type Options, parseOptions } from "../../model/optionText";
import { clean } from "../../base/decimals";

interface DesignOptionsProps {
  options: Options;
  onChange: (change: Options) => void;
}

/** The options that make a model one to search, and those that end the search. */
export function DesignOptions({ options, onChange }: DesignOptionsProps): ReactElement {
  const { single = false, whole = false, maxOpen, time, gap } = options;
  return (
    <>
      <Checkbox
        label="Each destination gets everything from one site"
        checked={single}
        onChange={(_, { checked }) => onChange({ single: checked === true || undefined })}
      />
      <Checkbox
        label="Whole quantities only"
        checked={whole}
        onChange={(_, { checked }) => onChange({ whole: checked === true || undefined })}
      />
      <NumberOption
        label="Most sites open"
        option="maxOpen"
        initial={maxOpen}
        placeholder="No limit"
        onChange={onChange}
      />
      <NumberOption label="Seconds for a search" option="time" initial={time} placeholder="30" onChange={onChange} />
      <NumberOption
        label="Stop within this % of the bound"
        option="gap"
        initial={gap && clean(100 * gap)}
        placeholder="0"
        onChange={onChange}
      />
    </>
  );
}

interface NumberOptionProps {
  label: string;
  option: "maxOpen" | "time" | "gap";
  initial: number | undefined;
  placeholder: string;
  onChange: (change: Options) => void;
}

/** Read as a formula's options are, so that both take the same values. */
function NumberOption({ label, option, initial, placeholder, onChange }: NumberOptionProps): ReactElement {
  const [problem, setProblem] = useState<string>();
  const take = (text: string): void => {
    try {
      const typed = `${option.toLowerCase()}=${text}${option === "gap" ? "%" : ""}`;
      onChange({ [option]: text === "" ? undefined : parseOptions(typed)[option] });
      setProblem(undefined);
    } catch (error) {
      setProblem((error as Error).message);
    }
  };
  return (
    <Field label={label} size="small" validationMessage={problem}>
      <Input
        type="number"
        min={0}
        step="any"
        defaultValue={String(initial ?? "")}
        placeholder={placeholder}
        onChange={(_, { value }) => take(value)}
      />
    </Field>
  );
}
