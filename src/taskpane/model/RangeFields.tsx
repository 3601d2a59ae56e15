import { Button } from "@fluentui/react-components";
import type { Dispatch, ReactElement, SetStateAction } from "react";
import type { RangeProblem } from "../../excel/modelCells";
import { type RangeId, rangeOfLeg, rangeTitle, roleOf } from "../../reading/description";
import { Fold, Hint } from "../parts";
import type { ModelDraft } from "../state/draft";
import { nextLeg, withRange } from "../state/edits";
import { RangeField } from "./RangeField";

const MORE_RANGES = ["capacity", "minimum", "unitCost", "throughput", "opening", "fixedCost", "limits", "plan"];

interface RangeFieldsProps {
  ranges: ModelDraft["ranges"];
  setDraft: Dispatch<SetStateAction<ModelDraft>>;
  rangeProblem?: RangeProblem;
}

export function RangeFields({ ranges, setDraft, rangeProblem }: RangeFieldsProps): ReactElement {
  const legs = Object.keys(ranges).filter((id) => roleOf(id) === "costs");
  const main = [...new Set(["costs", ...legs, "supply", "demand"])];
  const more = [...new Set([...MORE_RANGES, ...Object.keys(ranges)])].filter((id) => !main.includes(id));
  const field = (id: RangeId): ReactElement => (
    <RangeField
      key={id}
      label={rangeTitle(id)}
      value={ranges[id] ?? ""}
      placeholder={main.includes(id) ? undefined : "Optional"}
      problem={rangeProblem?.range === id ? rangeProblem.message : undefined}
      onChange={(text) => setDraft((now) => withRange(now, id, text))}
    />
  );
  const inUse = more
    .filter((id) => ranges[id]?.trim() && !id.endsWith("Names"))
    .map((id) => rangeTitle(roleOf(id)).toLowerCase());
  const hiddenProblem = rangeProblem !== undefined && !main.includes(rangeProblem.range);
  return (
    <>
      {main.map(field)}
      <Fold
        key={String(hiddenProblem)}
        open={hiddenProblem}
        title={inUse.length > 0 ? `More ranges: ${[...new Set(inUse)].join(", ")}` : "More ranges"}
      >
        {more.map(field)}
        <Hint>
          Capacity and minimum are for each lane, and unit costs for each source. Plan cells are your own grid for the
          answer, without its labels.
        </Hint>
        <Button
          size="small"
          onClick={() =>
            setDraft((now) => ({ ...now, ranges: { ...now.ranges, [rangeOfLeg("costs", nextLeg(now))]: "" } }))
          }
        >
          Add the costs of another leg
        </Button>
      </Fold>
    </>
  );
}
