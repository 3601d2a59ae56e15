import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Alternative, Doubt } from "../../reading/findings";
import { FindingText, Notice, useLayout } from "../parts";

interface QuestionsProps {
  questions: readonly Doubt[];
  hasUnknownColumn: boolean;
  onChoose: (doubt: Doubt, reading: Alternative) => void;
  onAccept: () => void;
  onFindAgain?: () => void;
}

/** Doubts about the reading, each with the readings to choose from. */
export function Questions({
  questions,
  hasUnknownColumn,
  onChoose,
  onAccept,
  onFindAgain,
}: QuestionsProps): ReactElement {
  const layout = useLayout();
  return (
    <Notice intent="warning">
      <strong>Please check before solving</strong>
      {questions.map((doubt) => (
        <div key={doubt.message} className={layout.stack}>
          <FindingText finding={doubt} />
          {doubt.readings?.map((reading) => (
            <Button key={reading.title} size="small" onClick={() => onChoose(doubt, reading)}>
              {reading.title}
            </Button>
          ))}
        </div>
      ))}
      {hasUnknownColumn && <div>You can also say what a column holds, below.</div>}
      {onFindAgain && (
        <Button size="small" onClick={onFindAgain}>
          Find the model again
        </Button>
      )}
      <Button size="small" appearance="primary" onClick={onAccept}>
        The ranges are right
      </Button>
    </Notice>
  );
}
