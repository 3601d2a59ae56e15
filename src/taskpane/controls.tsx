// The controls that the pane's forms are built from.

import { Button, Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useLayout } from "./parts";

export interface DropdownProps<Value extends string> {
  value: Value;
  choices: readonly (readonly [value: Value, text: string, disabled?: boolean])[];
  onChange: (value: Value) => void;
}

export function Dropdown<Value extends string>(
  props: DropdownProps<Value> & { id?: string; size?: "small" },
): ReactElement {
  const { id, size = "medium", value, choices, onChange } = props;
  return (
    <Select
      {...(id && { id })}
      size={size}
      value={value}
      select={{ style: { minWidth: 0, textOverflow: "ellipsis" } }}
      onChange={(_, data) => onChange(data.value as Value)}
    >
      {choices.map(([each, text, disabled]) => (
        <option key={each} value={each} disabled={disabled}>
          {text}
        </option>
      ))}
    </Select>
  );
}

/** A dropdown under its label. */
export function Choice<Value extends string>(
  props: DropdownProps<Value> & { label: string; hint?: string },
): ReactElement {
  const { label, hint, ...dropdown } = props;
  return (
    <Field label={label} hint={hint} size="small" style={{ gridTemplateColumns: "minmax(0, 1fr)" }}>
      <Dropdown {...dropdown} />
    </Field>
  );
}

interface IconButtonProps {
  icon: ReactElement;
  label: string;
  isOff?: boolean;
  onClick: () => void;
}

export function IconButton({ icon, label, isOff, onClick }: IconButtonProps): ReactElement {
  return (
    <Button
      appearance="subtle"
      size="small"
      icon={icon}
      aria-label={label}
      title={label}
      disabledFocusable={isOff}
      onClick={onClick}
    />
  );
}

interface FormButtonsProps {
  /** What the button that submits the form says. */
  label: string;
  isOff?: boolean;
  onCancel: () => void;
}

export function FormButtons({ label, isOff, onCancel }: FormButtonsProps): ReactElement {
  const layout = useLayout();
  return (
    <div className={layout.row}>
      <Button type="submit" appearance="primary" className={layout.grow} disabled={isOff}>
        {label}
      </Button>
      <Button className={layout.grow} onClick={onCancel}>
        Cancel
      </Button>
    </div>
  );
}
