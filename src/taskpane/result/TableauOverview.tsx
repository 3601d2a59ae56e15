import { makeStyles, tokens } from "@fluentui/react-components";
import type { MouseEvent, ReactElement } from "react";
import { countOf } from "../../base/phrases";
import type { Place, Steps } from "../../engines/starting/steps";
import { numbersUpTo } from "../../reading/cells/cells";
import { keyOfPlace, type StepFrame } from "./frames";
import type { Box } from "./picture";

const WIDTH = 296;
const MOST_HEIGHT = 96;
const TALLEST_ROW = 10;

const useStyles = makeStyles({
  overview: {
    width: "100%",
    cursor: "pointer",
    overflow: "visible",
    outline: `1px solid ${tokens.colorNeutralStroke1}`,
    forcedColorAdjust: "none",
    backgroundColor: tokens.colorNeutralBackground1,
  },
});

interface OverviewProps {
  steps: Steps;
  frame: StepFrame;
  onPick: (key: string) => void;
}

/** All of a large tableau in small: what is crossed out, which cells carry goods, and where the step is. */
export function TableauOverview({ steps: { lineNames, rows }, frame, onPick }: OverviewProps): ReactElement {
  const columns = lineNames.length - rows;
  const width = WIDTH / columns;
  const height = Math.min(TALLEST_ROW, MOST_HEIGHT / rows);
  const cell = ({ row, column }: Place): Box => ({
    x: (column - rows) * width,
    y: row * height,
    width,
    height,
  });
  const whole = (line: number): Box =>
    line < rows
      ? { ...cell({ row: line, column: rows }), width: WIDTH }
      : { ...cell({ row: 0, column: line }), height: rows * height };
  const rules = [
    ...numbersUpTo(rows).map((row) => `M0,${row * height} h${WIDTH}`),
    ...numbersUpTo(columns).map((column) => `M${column * width},0 v${rows * height}`),
  ];
  const centres = frame.marked.map(cell).map(({ x, y }) => `${x + width / 2},${y + height / 2}`);
  const pick = ({ currentTarget, clientX, clientY }: MouseEvent): void => {
    const box = currentTarget.getBoundingClientRect();
    const among = (share: number, count: number): number => Math.max(0, Math.min(count - 1, Math.floor(share * count)));
    const row = among((clientY - box.top) / box.height, rows);
    onPick(keyOfPlace({ row, column: rows + among((clientX - box.left) / box.width, columns) }));
  };
  return (
    <svg
      className={useStyles().overview}
      viewBox={`0 0 ${WIDTH} ${rows * height}`}
      role="img"
      aria-label={`The whole tableau in small: ${countOf(rows, "row")} by ${countOf(columns, "column")}, with ${countOf(frame.held.size, "cell")} in the plan. The table below has its figures.`}
      onClick={pick}
    >
      <path d={rules.join(" ")} stroke={tokens.colorNeutralStroke2} strokeWidth={0.5} />
      <g shapeRendering="crispEdges">
        {[...frame.crossed].map((line) => (
          <rect key={line} {...whole(line)} fill={tokens.colorNeutralStroke2} />
        ))}
        {[...frame.held].map(([key, place]) => (
          <rect key={key} {...cell(place)} fill={tokens.colorNeutralForeground3} />
        ))}
      </g>
      <g stroke={tokens.colorBrandStroke1} strokeWidth={1.5} fill={tokens.colorBrandStroke1}>
        <polygon points={centres.join(" ")} fill="none" />
        {frame.marked.slice(0, 1).map((place) => (
          <rect key="chosen" {...cell(place)} strokeWidth={3} />
        ))}
      </g>
    </svg>
  );
}
