import { Button, Field, Input, makeStyles } from "@fluentui/react-components";
import { EyeRegular, SelectObjectRegular } from "@fluentui/react-icons";
import { type Dispatch, type ReactElement, type SetStateAction, useContext, useState } from "react";
import { nextLeg, withRange } from "../../app/drafts/corrections";
import type { ModelDraft } from "../../app/drafts/draft";
import { formatAddress } from "../../base/address";
import type { RangeProblem } from "../../excel/modelCells";
import { readSelection, select } from "../../excel/references";
import { type RangeId, rangeOfLeg, rangeTitle, roleOf } from "../../reading/description";
import { IconButton } from "../controls";
import { Attempt, Fold, Hint } from "../parts";

const useStyles = makeStyles({
  field: { gridTemplateColumns: "70px minmax(0, 1fr)" },
  row: { display: "flex", alignItems: "center" },
  input: { flex: "1 1 0", minWidth: 0, marginRight: "2px" },
});

interface RangeFieldProps {
  label: string;
  value: string;
  problem?: string;
  placeholder?: string;
  onChange: (value: string) => void;
}

/** A range that can be typed, taken from the selection, or shown in the sheet. Typing counts once it is finished. */
export function RangeField({
  label,
  value,
  problem,
  placeholder = "Address, name or table",
  onChange,
}: RangeFieldProps): ReactElement {
  const styles = useStyles();
  const attempt = useContext(Attempt);
  const [typed, setTyped] = useState<string>();
  const commit = (): void => {
    onChange(typed ?? value);
    setTyped(undefined);
  };
  const take = `Take ${label.toLowerCase()} from the selection`;
  const show = `Show ${label.toLowerCase()} in the sheet`;
  return (
    <Field label={label} orientation="horizontal" size="small" validationMessage={problem} className={styles.field}>
      <div className={styles.row}>
        <Input
          className={styles.input}
          value={typed ?? value}
          placeholder={placeholder}
          spellCheck={false}
          onChange={(_, data) => setTyped(data.value)}
          onBlur={typed === undefined ? undefined : commit}
          onKeyDown={({ key }) => key === "Enter" && commit()}
        />
        <IconButton
          icon={<SelectObjectRegular />}
          label={take}
          onClick={() => attempt(async () => onChange(formatAddress(await readSelection())))}
        />
        <IconButton
          icon={<EyeRegular />}
          label={show}
          isOff={!value.trim()}
          onClick={() => attempt(() => select(value))}
        />
      </div>
    </Field>
  );
}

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
