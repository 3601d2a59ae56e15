import { Button, Field, Input } from "@fluentui/react-components";
import type { FormEvent, ReactElement } from "react";
import type { SavedModel } from "../../excel/savedModels";
import { useBarStyles } from "../TitleBar";
import { useLayout } from "../parts";

const LONGEST_NAME = 60;

interface SaveFormProps {
  name: string;
  saved: readonly SavedModel[];
  onName: (name: string) => void;
  onSave: (name: string) => void;
  onClose: () => void;
}

/** "Model 1", or the first such name that is not taken. */
export function freeName(saved: readonly SavedModel[]): string {
  const taken = new Set(saved.map(({ name }) => name));
  let number = 1;
  while (taken.has(`Model ${number}`)) number++;
  return `Model ${number}`;
}

export function SaveForm({ name, saved, onName, onSave, onClose }: SaveFormProps): ReactElement {
  const styles = useBarStyles();
  const layout = useLayout();
  const trimmed = name.trim();
  const isTaken = saved.some((model) => model.name.toLowerCase() === trimmed.toLowerCase());
  const hint = isTaken
    ? "This replaces the saved model of that name."
    : "The ranges, how they are read, the options and the scenarios are kept in this workbook.";
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    onSave(trimmed);
    onClose();
  };
  return (
    <form className={styles.list} onSubmit={submit} onKeyDown={({ key }) => key === "Escape" && onClose()}>
      <Field label="Name" size="small" hint={hint}>
        <Input
          autoFocus
          onFocus={({ target }) => target.select()}
          size="medium"
          value={name}
          maxLength={LONGEST_NAME}
          onChange={(_, { value }) => onName(value)}
        />
      </Field>
      <div className={layout.row}>
        <Button type="submit" appearance="primary" className={layout.grow} disabled={!trimmed}>
          Save the model
        </Button>
        <Button className={layout.grow} onClick={onClose}>
          Cancel
        </Button>
      </div>
    </form>
  );
}
