import { Button } from "@fluentui/react-components";
import { type ReactElement, useId } from "react";
import { countOf } from "../../base/phrases";
import { FindingText, useLayout } from "../parts";
import type { Edits } from "./kept";

const TITLE = "Replace your edits too?";

interface RestoreQuestionProps {
  edits: Edits;
  onAnswer: (replace: boolean) => void;
}

/** Not modal, so that the user can look at the cells before answering. */
export function RestoreQuestion({ edits: { count, first }, onAnswer }: RestoreQuestionProps): ReactElement {
  const layout = useLayout();
  const id = useId();
  const message = `${countOf(count, "cell")} changed after the plan was written.`;
  return (
    <div
      role="alertdialog"
      aria-label={TITLE}
      aria-describedby={id}
      className={layout.stack}
      onKeyDown={({ key }) => key === "Escape" && onAnswer(false)}
    >
      <strong>{TITLE}</strong>
      <div id={id}>
        <FindingText finding={{ message, address: first }} />
      </div>
      <div className={layout.row}>
        <Button autoFocus className={layout.grow} onClick={() => onAnswer(false)}>
          Cancel
        </Button>
        <Button appearance="primary" className={layout.grow} onClick={() => onAnswer(true)}>
          Restore
        </Button>
      </div>
    </div>
  );
}
