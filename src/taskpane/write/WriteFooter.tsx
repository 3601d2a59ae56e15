// The buttons that write to the workbook, with the questions and messages of a write.
import { Button } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useId } from "react";
import type { WriteMessage, WriteQuestion } from "../../app/writing/steps";
import { explain } from "../../excel/office";
import { Findings, FindingText, Notice, Progress, useLayout } from "../parts";
import type { WriteJob } from "./useWriteJob";

interface WriteFooterProps<Name extends string> {
  job: WriteJob<Name, WriteMessage>;
  /** The first is the main one. */
  buttons: readonly { readonly name: Name; readonly label: string; readonly isReady: boolean }[];
  /** Whether the last message no longer holds. */
  isOutdated?: boolean;
  /** Says what the main button will do. */
  children?: ReactNode;
}

export function WriteFooter<Name extends string>(props: WriteFooterProps<Name>): ReactElement {
  const { job, buttons, isOutdated, children } = props;
  const { work, isBusy, isChanging, isCurrent, asked } = job;
  const layout = useLayout();
  const message = isCurrent && !isOutdated ? work.value : undefined;
  return (
    <div className={layout.footer}>
      {isCurrent && work.error !== undefined && <Notice intent="error">{explain(work.error)}</Notice>}
      {message && <Findings intent={message.intent} findings={message.findings} />}
      {isChanging && work.status === "slow" ? (
        <div role="status">Writing…</div>
      ) : (
        <Progress work={work} label="Preparing" />
      )}
      {asked && <Question question={asked} onAnswer={job.answer} />}
      <div className={layout.row} style={{ flexWrap: "wrap", display: asked && "none" }}>
        {buttons.map(({ name, label, isReady }, place) => (
          <Button
            key={name}
            appearance={place === 0 ? "primary" : "secondary"}
            className={layout.grow}
            style={{ flexBasis: "auto" }}
            disabledFocusable={!isReady || isBusy}
            onClick={() => job.start(name)}
          >
            {label}
          </Button>
        ))}
      </div>
      {!asked && children}
    </div>
  );
}

/** Not modal, so that the user can look at the cells before answering. */
function Question(props: { question: WriteQuestion; onAnswer: (isYes: boolean) => void }): ReactElement {
  const { question, onAnswer } = props;
  const { title, finding, warning, yes, no } = question;
  const layout = useLayout();
  const id = useId();
  return (
    <div
      role="alertdialog"
      aria-label={title}
      aria-describedby={id}
      className={layout.stack}
      onKeyDown={({ key }) => key === "Escape" && onAnswer(false)}
    >
      <strong>{title}</strong>
      <div id={id} className={layout.stack}>
        {warning && <Notice intent="warning">{warning}</Notice>}
        <FindingText finding={finding} />
      </div>
      <div className={layout.row}>
        <Button
          autoFocus
          appearance={warning ? "primary" : "secondary"}
          className={layout.grow}
          onClick={() => onAnswer(false)}
        >
          {no}
        </Button>
        <Button appearance={warning ? "secondary" : "primary"} className={layout.grow} onClick={() => onAnswer(true)}>
          {yes}
        </Button>
      </div>
    </div>
  );
}
