import { Button, makeStyles, typographyStyles } from "@fluentui/react-components";
import { MoreHorizontalRegular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, type RefObject, useEffect, useRef, useState } from "react";
import { stacked } from "./parts";
import type { PaneOpening } from "./useOpening";

export const useBarStyles = makeStyles({
  list: {
    flexBasis: "100%",
    ...stacked("6px"),
    padding: "0 8px 6px 0",
    overflowWrap: "anywhere",
  },
  bar: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "4px", padding: "6px 4px 6px 12px" },
  name: {
    ...typographyStyles.subtitle2,
    flex: "1 1 0",
    margin: 0,
    overflow: "hidden",
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
    outlineStyle: "none",
  },
});

interface TitleBarProps {
  title: string;
  headingRef?: RefObject<HTMLHeadingElement | null>;
  /** Stands beside the title. */
  action?: ReactNode;
  /** The buttons behind "Models", between those that every model has. */
  menu: ReactNode;
  opening: PaneOpening;
  children?: ReactNode;
}

export function TitleBar({ title, headingRef, action, menu, opening, children }: TitleBarProps): ReactElement {
  const styles = useBarStyles();
  const [isOpen, setOpen] = useState(false);
  const ownRef = useRef<HTMLHeadingElement>(null);
  const heading = headingRef ?? ownRef;
  // The button that opened this view is gone, and the keyboard needs somewhere to go on from.
  useEffect(() => heading.current?.focus(), [heading]);
  return (
    <div className={styles.bar}>
      <h1 ref={heading} tabIndex={-1} className={styles.name}>
        {title}
      </h1>
      {action}
      <Button
        appearance="subtle"
        icon={<MoreHorizontalRegular />}
        aria-label="Models"
        title="Models"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      />
      {isOpen && (
        <div className={styles.list}>
          <Button size="small" onClick={opening.find}>
            Use the selected table
          </Button>
          {menu}
          <Button size="small" onClick={opening.close}>
            Back to the start
          </Button>
        </div>
      )}
      {children}
    </div>
  );
}
