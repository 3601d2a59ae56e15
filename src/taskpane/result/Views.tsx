import { makeStyles, Tab, TabList } from "@fluentui/react-components";
import { type KeyboardEvent, type ReactElement, type ReactNode, useId, useState } from "react";
import type { ShippingOutcome } from "../../model/outcome";
import { useLayout } from "../parts";
import { ComparisonChart } from "./ComparisonChart";
import { Flows } from "./Flows";
import { Reasons } from "./Reasons";
import type { ViewProps } from "./SiteLanes";
import { Stepper } from "./Stepper";
import { MapView } from "./map/MapView";
import type { Focus } from "./sites";

const useStyles = makeStyles({ tabs: { marginLeft: "-6px" } });
const VIEWS = { Flows, Map: MapView, Compare: ComparisonChart, Steps: Stepper, Why: Reasons };

function moveAmongTabs({ key, currentTarget, target }: KeyboardEvent): void {
  const tabs = [...currentTarget.querySelectorAll("button")];
  const step = Number(key === "ArrowRight") - Number(key === "ArrowLeft");
  if (step !== 0) tabs.at((tabs.indexOf(target as HTMLButtonElement) + step) % tabs.length)?.focus();
}

interface ViewsProps extends Pick<ViewProps, "inputs"> {
  outcome?: ShippingOutcome;
  /** A remark on all of the views. */
  children?: ReactNode;
}

/** The chosen view and site outlast a spell with no plan. */
export function Views({ outcome, inputs, children }: ViewsProps): ReactElement | null {
  const styles = useStyles();
  const layout = useLayout();
  const id = useId();
  const [view, setView] = useState<keyof typeof VIEWS>("Flows");
  const [focus, setFocus] = useState<Focus | null>(null);
  if (!outcome) return null;
  const View: (props: ViewProps) => ReactElement = VIEWS[view];
  return (
    <section className={layout.section} aria-label="Views">
      {/* Fluent's own arrow keys add hidden tab stops, which accessibility checkers rightly flag. */}
      <TabList
        data-tabster={undefined}
        onKeyDown={moveAmongTabs}
        selectTabOnFocus
        size="small"
        className={styles.tabs}
        selectedValue={view}
        onTabSelect={(_, { value }) => setView(value as typeof view)}
        aria-label="Views of the result"
      >
        {Object.keys(VIEWS).map((name) => (
          <Tab key={name} value={name} id={id + name} tabIndex={name === view ? 0 : -1}>
            {name}
          </Tab>
        ))}
      </TabList>
      <div role="tabpanel" aria-labelledby={id + view} className={layout.stack}>
        <View outcome={outcome} inputs={inputs} focus={focus} onFocus={setFocus} />
      </div>
      {children}
    </section>
  );
}
