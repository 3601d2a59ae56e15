import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { FindingText, Notice, useLayout } from "../parts";
import { OverwriteQuestion } from "../write/OverwriteQuestion";
import { RestoreQuestion } from "./RestoreQuestion";
import { type SolverWriteProps, useSolverWrite } from "./useSolverWrite";

export function SolverWrite(props: SolverWriteProps): ReactElement {
  const layout = useLayout();
  const { isBusy, message, asked, edits, hasPlan, hasOldValues, write, takeBack, decline } = useSolverWrite(props);
  return (
    <div className={layout.footer}>
      {message && (
        <Notice intent={message.intent}>
          {message.findings.map((finding) => (
            <FindingText key={finding.message} finding={finding} />
          ))}
        </Notice>
      )}
      {asked && <OverwriteQuestion {...asked} onAnswer={(replace) => (replace ? write(asked) : decline())} />}
      {edits && <RestoreQuestion edits={edits} onAnswer={(replace) => (replace ? takeBack(edits) : decline())} />}
      {!asked && !edits && (
        <div className={layout.row}>
          <Button
            appearance="primary"
            className={layout.grow}
            disabledFocusable={!hasPlan || isBusy}
            onClick={() => write()}
          >
            Write plan
          </Button>
          {hasOldValues && (
            <Button disabledFocusable={isBusy} onClick={() => takeBack()}>
              Restore old values
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
