import { Button, makeStyles, Textarea, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { countOf } from "../../base/phrases";
import { explain } from "../../excel/office";
import { Fold, Hint, Notice, Progress } from "../parts";
import { useWork } from "../state/useWork";
import { reportOf, runChecks, type Verdict } from "./runChecks";

const useStyles = makeStyles({
  list: { margin: 0, paddingLeft: "18px", fontSize: tokens.fontSizeBase200 },
  faults: { margin: 0, padding: 0, listStyleType: "none", "& li + li": { marginTop: "8px" } },
  fault: { paddingLeft: "8px", borderLeft: `3px solid ${tokens.colorStatusWarningBorderActive}` },
  report: { "& textarea": { fontSize: tokens.fontSizeBase200 } },
});

/** Runs the checks when it appears. Leaving it cancels them, and their sheet is still removed. */
export function CheckExcel(): ReactElement {
  const work = useWork(runChecks);
  const verdicts = work.status === "done" ? work.value : undefined;
  const failed = verdicts?.filter(({ status }) => status === "failed").length ?? 0;
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => {
    top.current?.scrollIntoView({ block: work.status === "done" ? "start" : "nearest" });
  }, [work.status]);
  return (
    <>
      <div ref={top}>
        <Progress work={work} label="Checking" />
        {work.status === "failed" && <Notice intent="error">{explain(work.error)}</Notice>}
        {verdicts && failed === 0 && <Notice intent="success">All {verdicts.length} checks passed.</Notice>}
        {verdicts && failed > 0 && (
          <Notice intent="warning">
            {failed} of {verdicts.length} checks failed.
          </Notice>
        )}
      </div>
      {verdicts && <Verdicts verdicts={verdicts} />}
      {verdicts && <Report text={reportOf(verdicts)} />}
    </>
  );
}

function Verdicts({ verdicts }: { verdicts: readonly Verdict[] }): ReactElement {
  const styles = useStyles();
  const faults = verdicts.filter((verdict) => verdict.status === "failed");
  const titles = (status: Verdict["status"], outcome: string): ReactElement | null => {
    const own = verdicts.filter((verdict) => verdict.status === status);
    if (own.length === 0) return null;
    return (
      <Fold title={`${countOf(own.length, "check")} ${outcome}`}>
        <ul className={styles.list}>
          {own.map(({ title }) => (
            <li key={title}>{title}</li>
          ))}
        </ul>
      </Fold>
    );
  };
  return (
    <>
      {faults.length > 0 && (
        <ul className={styles.faults} aria-label="Checks that failed">
          {faults.map(({ title, saw, mend }) => (
            <li key={title} className={styles.fault}>
              <strong>Failed: {title}</strong>
              <div>
                {saw} {mend}
              </div>
            </li>
          ))}
        </ul>
      )}
      {titles("skipped", "could not run")}
      {titles("passed", "passed")}
    </>
  );
}

function Report({ text }: { text: string }): ReactElement {
  const field = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState("");
  // Excel for the web may deny its frames the clipboard.
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied.");
    } catch {
      field.current?.focus();
      field.current?.select();
      setOutcome("The text is selected. Copy it with Ctrl+C, or ⌘C on a Mac.");
    }
  };
  return (
    <>
      <Hint>This text says which Excel was checked, and how it did. It holds nothing from your workbook.</Hint>
      <Textarea
        ref={field}
        className={useStyles().report}
        aria-label="Text to send on"
        readOnly
        rows={5}
        value={text}
      />
      <Button onClick={() => void copy()}>Copy the text</Button>
      <div role="status">{outcome}</div>
    </>
  );
}
