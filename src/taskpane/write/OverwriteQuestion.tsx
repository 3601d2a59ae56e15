import { Button } from "@fluentui/react-components";
import { type ReactElement, useId } from "react";
import type { Obstacle } from "../../excel/write";
import { formatAddress } from "../../reading/cells/address";
import { countOf } from "../../base/phrases";
import { FindingText, Notice, useLayout } from "../parts";

/** What stands in the way of a write. A yes holds only for the very one that it answered. */
export interface Objection {
  readonly obstacle: Obstacle;
  /** Says that the new plan is the worse. */
  readonly warning?: string;
}

interface OverwriteQuestionProps extends Objection {
  onAnswer: (replace: boolean) => void;
}

/** Not modal, so that the user can look at the cells before answering. */
export function OverwriteQuestion({ obstacle, warning, onAnswer }: OverwriteQuestionProps): ReactElement {
  const { address, filled, formulas } = obstacle;
  const layout = useLayout();
  const id = useId();
  const message = `${formatAddress(address)} has ${countOf(filled, "filled cell")}${formulas > 0 ? `, with ${countOf(formulas, "formula")}` : ""}.`;
  return (
    <div
      role="alertdialog"
      aria-label="Replace what is there?"
      aria-describedby={id}
      className={layout.stack}
      onKeyDown={({ key }) => key === "Escape" && onAnswer(false)}
    >
      <strong>Replace what is there?</strong>
      <div id={id} className={layout.stack}>
        {warning && <Notice intent="warning">{warning}</Notice>}
        <FindingText finding={{ message, address }} />
      </div>
      <div className={layout.row}>
        <Button
          autoFocus
          appearance={warning ? "primary" : "secondary"}
          className={layout.grow}
          onClick={() => onAnswer(false)}
        >
          Keep them
        </Button>
        <Button appearance={warning ? "secondary" : "primary"} className={layout.grow} onClick={() => onAnswer(true)}>
          Replace
        </Button>
      </div>
    </div>
  );
}
