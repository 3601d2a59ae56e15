import { Button } from "@fluentui/react-components";
import { SaveRegular } from "@fluentui/react-icons";
import { type Dispatch, type ReactElement, type SetStateAction, useContext, useRef, useState } from "react";
import { deleteModel, type SavedModel, saveModel } from "../../excel/savedModels";
import { TitleBar } from "../TitleBar";
import { Attempt } from "../parts";
import { isComplete, type LoadedModel, type ModelDraft, openQuestions } from "../state/draft";
import { pinned } from "../state/edits";
import { freeName, SaveForm } from "./SaveForm";

interface ModelBarProps {
  draft: ModelDraft;
  loaded?: LoadedModel;
  setDraft: Dispatch<SetStateAction<ModelDraft>>;
  saved: readonly SavedModel[];
  onSavedChange: () => Promise<void>;
  onOpen: (model: SavedModel) => void;
  onFind: () => void;
  onClose: () => void;
}

export function ModelBar(props: ModelBarProps): ReactElement {
  const { draft, loaded, setDraft, saved, onSavedChange, onOpen, onFind, onClose } = props;
  const attempt = useContext(Attempt);
  /** Null while the form is closed. */
  const [name, setName] = useState<string | null>(null);
  const heading = useRef<HTMLHeadingElement>(null);

  const change = (action: () => Promise<SavedModel | undefined>): void =>
    attempt(async () => {
      // A request may fail after Excel has carried it out, so the list is read in any case.
      const model = await action().finally(() => onSavedChange().catch(() => undefined));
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
      title={draft.saved?.name ?? "Unsaved model"}
      headingRef={heading}
      onFind={onFind}
      onClose={onClose}
      action={
        <Button
          appearance="subtle"
          size="small"
          icon={<SaveRegular />}
          disabled={!isComplete(draft.ranges) || openQuestions(draft, loaded).length > 0}
          onClick={() => setName(draft.saved?.name ?? freeName(saved))}
        >
          Save
        </Button>
      }
      menu={<SavedModels saved={saved} current={draft.saved} onOpen={onOpen} onForget={forget} />}
    >
      {name !== null && <SaveForm name={name} saved={saved} onName={setName} onSave={save} onClose={closeForm} />}
    </TitleBar>
  );
}

interface SavedModelsProps extends Pick<ModelBarProps, "saved" | "onOpen"> {
  current?: SavedModel;
  onForget: (model: SavedModel) => void;
}

function SavedModels({ saved, current, onOpen, onForget }: SavedModelsProps): ReactElement {
  return (
    <>
      {saved.map((model) => (
        <Button key={model.id} size="small" onClick={() => onOpen(model)}>
          Open {model.name}
        </Button>
      ))}
      {current && (
        <Button size="small" onClick={() => onForget(current)}>
          Forget {current.name}
        </Button>
      )}
    </>
  );
}
