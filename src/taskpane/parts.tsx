// The small pieces that every section is built from.
import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Button,
  Caption1,
  type GriffelStyle,
  Link,
  makeStyles,
  mergeClasses,
  MessageBar,
  MessageBarBody,
  type MessageBarIntent,
  ProgressBar,
  Subtitle2,
  tokens,
} from "@fluentui/react-components";
import { createContext, type ReactElement, type ReactNode, useContext, useId } from "react";
import { type Address, shortName } from "../base/address";
import { explain } from "../excel/office";
import { select } from "../excel/references";
import type { Finding } from "../model/outcome";
import type { Work } from "./state/useWork";

export const RULE = `1px solid ${tokens.colorNeutralStroke2}`;

/** The style of things that stand one under another. */
export function stacked(gap: string): GriffelStyle {
  return { display: "flex", flexDirection: "column", gap };
}

export const useLayout = makeStyles({
  stack: { ...stacked("8px"), minWidth: 0 },
  row: { display: "flex", alignItems: "center", gap: "8px", "& > *": { minWidth: 0 } },
  grow: { flex: "1 1 0", minWidth: 0 },
  quiet: { color: tokens.colorNeutralForeground2, "& button": { fontSize: "inherit" } },
  flush: { margin: 0 },
  section: {
    ...stacked("8px"),
    padding: "12px",
    borderTop: RULE,
    overflowWrap: "anywhere",
    // Keeps what the keyboard reaches clear of the total and the footer.
    "& *": { scrollMarginTop: "130px", scrollMarginBottom: "130px" },
  },
  footer: {
    position: "sticky",
    bottom: 0,
    zIndex: 1,
    marginTop: "auto",
    ...stacked("6px"),
    padding: "8px 12px",
    overflowWrap: "anywhere",
    backgroundColor: tokens.colorNeutralBackground2,
    borderTop: RULE,
  },
  foldHeader: { "& button": { padding: 0, minHeight: "28px" } },
  drawer: { gap: 0, paddingTop: "4px", paddingBottom: "4px" },
  drawerTitle: { flexShrink: 0, marginRight: "6px", fontWeight: tokens.fontWeightSemibold },
  remarks: { ...stacked("8px"), margin: "4px 0", ":empty": { display: "none" } },
  oneLine: { minWidth: 0, overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
});

/** Runs an action, and shows the user why if it fails. */
export const Attempt = createContext<(action: () => Promise<unknown>) => void>(() => undefined);

export function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const layout = useLayout();
  const id = useId();
  return (
    <section className={layout.section} aria-labelledby={id}>
      <Subtitle2 as="h2" id={id} className={layout.flush}>
        {title}
      </Subtitle2>
      {children}
    </section>
  );
}

export function Hint({ children }: { children: ReactNode }): ReactElement {
  return (
    <Caption1 block className={useLayout().quiet}>
      {children}
    </Caption1>
  );
}

export function Fold({ title, open, children }: { title: string; open?: boolean; children: ReactNode }): ReactElement {
  const layout = useLayout();
  return (
    <Accordion collapsible defaultOpenItems={open ? [title] : []}>
      <AccordionItem value={title}>
        <AccordionHeader size="small" className={layout.foldHeader}>
          {title}
        </AccordionHeader>
        <AccordionPanel className={layout.stack} style={{ margin: 0 }}>
          {children}
        </AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}

interface DrawerProps {
  title: string;
  /** What it holds, for while it is shut. */
  summary: string;
  isOpen: boolean;
  onToggle: (isOpen: boolean) => void;
  children: ReactNode;
  /** Shown whether it is open or shut. */
  always?: ReactNode;
}

/** A section that folds into one line. */
export function Drawer({ title, summary, isOpen, onToggle, children, always }: DrawerProps): ReactElement {
  const layout = useLayout();
  return (
    <section className={mergeClasses(layout.section, layout.drawer)} aria-label={title}>
      <Accordion collapsible openItems={isOpen ? [title] : []} onToggle={() => onToggle(!isOpen)}>
        <AccordionItem value={title}>
          <AccordionHeader as="h2" size="small" className={layout.foldHeader} button={{ title: summary }}>
            <span className={layout.drawerTitle}>{title}:</span>{" "}
            <span className={mergeClasses(layout.oneLine, layout.quiet)}>{summary}</span>
          </AccordionHeader>
          <div className={layout.remarks}>{always}</div>
          <AccordionPanel className={layout.stack} style={{ margin: "4px 0 8px" }}>
            {children}
          </AccordionPanel>
        </AccordionItem>
      </Accordion>
    </section>
  );
}

export function Notice({ intent, children }: { intent: MessageBarIntent; children: ReactNode }): ReactElement {
  const layout = useLayout();
  return (
    <MessageBar intent={intent} layout="multiline" role={intent === "error" ? "alert" : "status"}>
      <MessageBarBody className={layout.stack}>{children}</MessageBarBody>
    </MessageBar>
  );
}

/** A message, with a link that selects the cells that it is about. */
export function FindingText({ finding: { message, address } }: { finding: Finding }): ReactElement {
  return (
    <div>
      {address ? `${message} ` : message}
      {address && <ShowLink address={address} />}
    </div>
  );
}

interface FindingsProps {
  intent: MessageBarIntent;
  findings: readonly Finding[];
  /** Follows the findings. */
  children?: ReactNode;
}

/** A notice of several findings, or nothing where there are none. */
export function Findings({ intent, findings, children }: FindingsProps): ReactElement | null {
  if (findings.length === 0) return null;
  return (
    <Notice intent={intent}>
      {findings.map((finding, place) => (
        <FindingText key={place} finding={finding} />
      ))}
      {children}
    </Notice>
  );
}

export function ShowLink({ address }: { address: Address }): ReactElement {
  const attempt = useContext(Attempt);
  return (
    <Link inline onClick={() => attempt(() => select(address))}>
      Show {shortName(address)}
    </Link>
  );
}

/** Why work failed, with a way to try it again. */
export function Retry({ work }: { work: Work<unknown> }): ReactElement {
  return (
    <div>
      {explain(work.error)}{" "}
      <Link inline onClick={work.retry}>
        Try again
      </Link>
    </div>
  );
}

/** Shows slow work with a way to stop it, and stopped work with a way to start it again. */
export function Progress({ work, label }: { work: Work<unknown>; label: string }): ReactElement | null {
  const layout = useLayout();
  if (work.status === "cancelled") {
    return (
      <div className={layout.row}>
        <span className={layout.grow} role="status">
          Cancelled.
        </span>
        <Button size="small" onClick={work.retry}>
          Start again
        </Button>
      </div>
    );
  }
  if (work.status !== "slow") return null;
  return (
    <div className={layout.row}>
      <div className={layout.grow}>
        <Hint>{label}…</Hint>
        <ProgressBar aria-label={label} value={work.share} />
      </div>
      <Button size="small" onClick={work.cancel}>
        Cancel
      </Button>
    </div>
  );
}
