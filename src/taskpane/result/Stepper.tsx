import { Button, makeStyles, mergeClasses, Slider, tokens } from "@fluentui/react-components";
import { ChevronLeftRegular, ChevronRightRegular } from "@fluentui/react-icons";
import { type ReactElement, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { onlyOptimumFor } from "../../app/solverOutcome";
import { shortNames } from "../../base/shortNames";
import type { TraceOptions } from "../../engines/starting/candidates";
import type { Steps } from "../../engines/starting/steps";
import type { Options } from "../../model/options";
import type { ShippingOutcome } from "../../model/outcome";
import { moneyWord } from "../../report/table";
import type { Run } from "../../worker/tasks";
import { Hint, RULE, useLayout } from "../parts";
import { Tableau } from "./Tableau";
import { TableauOverview } from "./TableauOverview";
import { TaskView } from "./TaskView";
import { countFrames, type DrawnSteps, frameAt, isDrawn, keyOfPlace, type StepFrame } from "./frames";
import { shapeTableau } from "./tableauShape";

const MOST_SITES = 120;
const LABEL_LENGTH = 14;

const useStyles = makeStyles({
  title: { flex: "1 1 0", textAlign: "center", fontWeight: tokens.fontWeightSemibold },
  text: { minHeight: "80px" },
  scroller: {
    overflow: "auto",
    isolation: "isolate",
    borderTop: RULE,
    borderLeft: RULE,
  },
  part: { maxHeight: "290px" },
});

function traceForDrawing({ model, options }: ShippingOutcome, run: Run): Promise<Steps> {
  // One more line for the dummy.
  const traced: TraceOptions = { ...options, improve: true, linesDrawn: MOST_SITES + 1 };
  return run("steps", { model, options: traced });
}

export function Stepper({ outcome }: { outcome: ShippingOutcome }): ReactElement {
  const { model, options } = outcome;
  const { sources, destinations } = model;
  const beyond = onlyOptimumFor(outcome);
  if (beyond) return <Hint>The textbook's methods have no steps for a plan with {beyond}.</Hint>;
  if (sources.length + destinations.length > MOST_SITES) return <TooLarge />;
  return (
    <TaskView task={traceForDrawing} label="Working through the steps" outcome={outcome}>
      {(steps) => (isDrawn(steps) ? <Walkthrough key={steps.method} named={steps} options={options} /> : <TooLarge />)}
    </TaskView>
  );
}

function TooLarge(): ReactElement {
  return (
    <Hint>The tableau is drawn for up to {MOST_SITES} sites. For more, the formula TP.STEPS lists the steps.</Hint>
  );
}

function withLabels(steps: DrawnSteps): DrawnSteps {
  const { lineNames, rows } = steps;
  const sides = [lineNames.slice(0, rows), lineNames.slice(rows)];
  return { ...steps, lineNames: sides.flatMap((names) => shortNames(names, LABEL_LENGTH)) };
}

function Walkthrough({ named, options }: { named: DrawnSteps; options: Options }): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const steps = useMemo(() => withLabels(named), [named]);
  const last = countFrames(steps) - 1;
  const [wanted, setWanted] = useState(0);
  const index = Math.min(wanted, last);
  const frame = useMemo(() => frameAt(steps, options, index), [steps, options, index]);
  return (
    <>
      <div className={layout.row}>
        <Button
          size="small"
          icon={<ChevronLeftRegular />}
          aria-label="Previous step"
          disabledFocusable={index === 0}
          onClick={() => setWanted(index - 1)}
        />
        <span className={styles.title}>{frame.title}</span>
        <Button
          size="small"
          icon={<ChevronRightRegular />}
          aria-label="Next step"
          disabledFocusable={index === last}
          onClick={() => setWanted(index + 1)}
        />
      </div>
      <Slider
        size="small"
        max={last}
        value={index}
        aria-label="Go to a step"
        aria-valuetext={frame.title}
        onChange={(_, { value }) => setWanted(value)}
      />
      <div className={styles.text} aria-live="polite">
        {frame.text}
      </div>
      <WholeTableau steps={steps} frame={frame} />
      <Hint>{describeCells(steps, frame, options)}</Hint>
    </>
  );
}

function describeCells({ costs }: DrawnSteps, frame: StepFrame, options: Options): string {
  const { penalties, potentials, extremes } = frame;
  const figure = moneyWord(options);
  const sentences = [`Each cell has its ${figure} at the top, and what it carries in bold.`];
  if (penalties) sentences.push("A penalty is what a site loses on each unit if it misses its best lane.");
  if (extremes) {
    const worst = options.goal === "max" ? "least profit" : "greatest cost";
    sentences.push(`A site's ū or v̄ is the ${worst} it has left. In italics is Δ: the ${figure} less ū and v̄.`);
  }
  if (potentials)
    sentences.push(`In italics is what one unit there would add to the total: its ${figure} less u and v.`);
  if (costs.some((row) => row.includes(Infinity)))
    sentences.push(
      extremes && options.goal === "max" ? "M is a missing lane, whose profit is -M." : "M is a missing lane.",
    );
  return sentences.join(" ");
}

/** Scrolls a cell to the middle of what the names and margins leave in view. The page itself stays. */
function centreOn(view: HTMLElement | null, key: string): void {
  const cell = view?.querySelector(`[data-place="${key}"]`);
  const name = cell?.parentElement?.firstElementChild;
  const margin = cell?.parentElement?.lastElementChild;
  const head = view?.querySelector("thead");
  const foot = view?.querySelector("tfoot");
  if (!view || !cell || !name || !margin || !head || !foot) return;
  const { left, right, top, bottom } = cell.getBoundingClientRect();
  view.scrollLeft += (left + right - name.getBoundingClientRect().right - margin.getBoundingClientRect().left) / 2;
  view.scrollTop += (top + bottom - head.getBoundingClientRect().bottom - foot.getBoundingClientRect().top) / 2;
}

function WholeTableau({ steps, frame }: { steps: DrawnSteps; frame: StepFrame }): ReactElement {
  const styles = useStyles();
  const scroller = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const view = scroller.current;
    if (!view) return;
    const measure = (): void => setWidth(view.offsetWidth);
    measure();
    window.addEventListener("resize", measure);
    return () => window.removeEventListener("resize", measure);
  }, []);
  const shape = useMemo(() => shapeTableau(steps, width), [steps, width]);
  const chosen = frame.marked.length > 0 ? keyOfPlace(frame.marked[0]) : undefined;
  useEffect(() => {
    if (chosen) centreOn(scroller.current, chosen);
  }, [chosen, shape]);
  return (
    <>
      {!shape.fits && (
        <>
          <TableauOverview steps={steps} frame={frame} onPick={(key) => centreOn(scroller.current, key)} />
          <Hint>The whole tableau. Click a part to read it below.</Hint>
        </>
      )}
      <div
        ref={scroller}
        className={mergeClasses(styles.scroller, !shape.fits && styles.part)}
        tabIndex={0}
        role="group"
        aria-label="Tableau"
      >
        <Tableau steps={steps} frame={frame} shape={shape} />
      </div>
    </>
  );
}
