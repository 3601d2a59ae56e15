// What the pictures of sites share: colours, styles, and the keys that work them.
import { makeStyles, tokens } from "@fluentui/react-components";
import type { KeyboardEvent, SVGProps } from "react";
import type { PicturedSite } from "./sites";

/** Neighbours in this list are far apart in hue. */
const COLOURS = [
  tokens.colorPaletteBlueBorderActive,
  tokens.colorPalettePumpkinBorderActive,
  tokens.colorPaletteForestBorderActive,
  tokens.colorPaletteGrapeBorderActive,
  tokens.colorPaletteLightTealBorderActive,
  tokens.colorPaletteCranberryBorderActive,
  tokens.colorPaletteGoldBorderActive,
  tokens.colorPaletteCornflowerBorderActive,
  tokens.colorPaletteSeafoamBorderActive,
  tokens.colorPalettePinkBorderActive,
  tokens.colorPaletteBrownBorderActive,
  tokens.colorPaletteSteelBorderActive,
];

export const NEUTRAL = tokens.colorNeutralForeground3;

/** Each site that ships has its colour, which is the same in every picture of the plan. */
export function colouring(sites: readonly PicturedSite[]): (site: PicturedSite) => string {
  const senders = sites.filter(({ sent }) => sent > 0);
  const colours = new Map(senders.map((site, at) => [site, COLOURS[at % COLOURS.length]]));
  return (site) => colours.get(site) ?? NEUTRAL;
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Roughly. Capitals are wider than other letters, and a Chinese character takes the room of two. */
export function widthOfLabel(text: string, fontSize: number): number {
  const capitals = text.match(/\p{Lu}/gu)?.length ?? 0;
  const wide = text.match(/[\u2e80-\uffff]/g)?.length ?? 0;
  return 0.56 * fontSize * (text.length + capitals / 4 + wide);
}

export const usePictureStyles = makeStyles({
  picture: {
    width: "100%",
    maxWidth: "480px",
    fontSize: "11px",
    "& text": {
      fill: "currentColor",
      paintOrder: "stroke",
      stroke: tokens.colorNeutralBackground1,
      strokeWidth: "3px",
      strokeLinejoin: "round",
    },
    "@media (forced-colors: active)": { "& text": { fill: "CanvasText", stroke: "Canvas" } },
  },
  site: {
    cursor: "pointer",
    outlineStyle: "none",
    // The first child is the area that takes the click.
    "& > :first-child": { fill: "transparent" },
    ":hover > :first-child": { stroke: tokens.colorNeutralStrokeAccessible },
    ":focus-visible > :first-child": { stroke: tokens.colorStrokeFocus2, strokeWidth: "2px" },
    "@media (forced-colors: active)": { ":focus-visible > :first-child": { stroke: "Highlight" } },
  },
});

const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

interface SiteButton {
  readonly name: string;
  readonly isPressed: boolean;
  /** A picture is one stop for the Tab key, and the arrow keys move within it. */
  readonly isTabStop: boolean;
  readonly press: () => void;
}

/** It goes round at either end. */
function moveFocus(from: SVGGElement, step: number): void {
  const all = [...(from.ownerSVGElement?.querySelectorAll<SVGGElement>("[role=button]") ?? [])];
  all.at((all.indexOf(from) + step) % all.length)?.focus();
}

export function asButton({ name, isPressed, isTabStop, press }: SiteButton): SVGProps<SVGGElement> {
  const onKeyDown = (event: KeyboardEvent<SVGGElement>): void => {
    const { key, currentTarget } = event;
    if (key === "Enter" || key === " ") press();
    else if (key in STEPS) moveFocus(currentTarget, STEPS[key]);
    else return;
    event.preventDefault();
  };
  return {
    role: "button",
    "aria-label": name,
    "aria-pressed": isPressed,
    tabIndex: isTabStop ? 0 : -1,
    onClick: press,
    onKeyDown,
  };
}
