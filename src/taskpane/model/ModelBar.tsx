import { Button, Field, Input } from "@fluentui/react-components";
import { SaveRegular } from "@fluentui/react-icons";
import { type Dispatch, type FormEvent, type ReactElement, type SetStateAction, useRef, useState } from "react";
import { pinned } from "../../app/drafts/corrections";
import { isComplete, type LoadedModel, type ModelDraft, openQuestions } from "../../app/drafts/draft";
import { deleteModel, type SavedModel, saveModel } from "../../excel/savedModels";
import { TitleBar, useBarStyles } from "../TitleBar";
import { FormButtons } from "../controls";
import type { PaneOpening } from "../useOpening";

interface ModelBarProps {
  draft: ModelDraft;
  loaded?: LoadedModel;
  setDraft: Dispatch<SetStateAction<ModelDraft>>;
  opening: PaneOpening;
}

export function ModelBar({ draft, loaded, setDraft, opening }: ModelBarProps): ReactElement {
  const { saved, refreshSaved, openSaved, attempt } = opening;
  const current = draft.saved;
  /** Null while the form is closed. */
  const [name, setName] = useState<string | null>(null);
  const heading = useRef<HTMLHeadingElement>(null);

  const change = (action: () => Promise<SavedModel | undefined>): void =>
    attempt(async () => {
      // A request may fail after Excel has carried it out, so the list is read in any case.
      const model = await action().finally(() => refreshSaved().catch(() => undefined));
      setDraft((now) => ({ ...now, saved: model }));
    });
  const save = (chosen: string): void => change(() => saveModel(chosen, pinned(draft, loaded)));
  const forget = ({ id }: SavedModel): void => change(() => deleteModel(id).then(() => undefined));
  const closeForm = (): void => {
    setName(null);
    heading.current?.focus();
  };

  return (
    <TitleBar
      title={current?.name ?? "Unsaved model"}
      headingRef={heading}
      opening={opening}
      action={
        <Button
          appearance="subtle"
          size="small"
          icon={<SaveRegular />}
          disabled={!isComplete(draft.ranges) || openQuestions(draft, loaded).length > 0}
          onClick={() => setName(current?.name ?? freeName(saved))}
        >
          Save
        </Button>
      }
      menu={
        <>
          {saved.map((model) => (
            <Button key={model.id} size="small" onClick={() => openSaved(model)}>
              Open {model.name}
            </Button>
          ))}
          {current && (
            <Button size="small" onClick={() => forget(current)}>
              Forget {current.name}
            </Button>
          )}
        </>
      }
    >
      {name !== null && <SaveForm name={name} saved={saved} onName={setName} onSave={save} onClose={closeForm} />}
    </TitleBar>
  );
}

const LONGEST_NAME = 60;

/** "Model 1", or the first such name that is not taken. */
function freeName(saved: readonly SavedModel[]): string {
  const taken = new Set(saved.map(({ name }) => name));
  let number = 1;
  while (taken.has(`Model ${number}`)) number++;
  return `Model ${number}`;
}

interface SaveFormProps {
  name: string;
  saved: readonly SavedModel[];
  onName: (name: string) => void;
  onSave: (name: string) => void;
  onClose: () => void;
}

function SaveForm({ name, saved, onName, onSave, onClose }: SaveFormProps): ReactElement {
  const styles = useBarStyles();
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
      <FormButtons label="Save the model" isOff={!trimmed} onCancel={onClose} />
    </form>
  );
}
