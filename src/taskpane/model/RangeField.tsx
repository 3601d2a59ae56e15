import { Button, Field, Input, makeStyles } from "@fluentui/react-components";
import { EyeRegular, SelectObjectRegular } from "@fluentui/react-icons";
import { type ReactElement, useContext, useState } from "react";
import { readSelection, select } from "../../excel/references";
import { formatAddress } from "../../reading/cells/address";
import { Attempt } from "../parts";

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
        <Button
          appearance="subtle"
          size="small"
          icon={<SelectObjectRegular />}
          aria-label={take}
          title={take}
          onClick={() => attempt(async () => onChange(formatAddress(await readSelection())))}
        />
        <Button
          appearance="subtle"
          size="small"
          icon={<EyeRegular />}
          aria-label={show}
          title={show}
          disabled={!value.trim()}
          onClick={() => attempt(() => select(value))}
        />
      </div>
    </Field>
  );
}
