import { Button, ProgressBar } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { formatNumber } from "../../base/phrases";
import { Hint, useLayout } from "../parts";
import type { Searching } from "../state/useSolving";

const DIGITS = 7;

function rounded(total: number): string {
  return formatNumber(Number(total.toPrecision(DIGITS)));
}

export function SearchStatus({
  searching: { best, bound, stop },
  onCancel,
}: {
  searching: Searching;
  onCancel: () => void;
}): ReactElement {
  const layout = useLayout();
  return (
    <div className={layout.row}>
      <div className={layout.grow}>
        <Hint>
          {best === null ? "No plan yet." : `Best so far ${rounded(best)}.`}
          {bound !== null && ` None can beat ${rounded(bound)}.`}
        </Hint>
        <ProgressBar aria-label="Searching" />
      </div>
      <Button size="small" onClick={best === null ? onCancel : stop}>
        {best === null ? "Cancel" : "Stop"}
      </Button>
    </div>
  );
}
