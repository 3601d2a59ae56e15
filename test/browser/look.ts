import { source as axeSource } from "axe-core";
import { expect } from "@playwright/test";

/** A theme changes only colours, so the other rules of axe need to run in only one. */
const THEMES = {
  light: { media: { colorScheme: "light", forcedColors: "none" } },
  dark: { media: { colorScheme: "dark", forcedColors: "none" }, rules: ["color-contrast", "link-in-text-block"] },
  // The system chooses these colours.
  contrast: { media: { colorScheme: "dark", forcedColors: "active" }, rules: [] },
};

function finishAnimations() {
  for (const animation of document.getAnimations())
    if (animation.effect.getTiming().iterations < Infinity) animation.finish();
}

/**
 * Takes a picture of a part of the pane, or of the whole if that is null. Holds that nothing spills sideways, and that
 * axe finds nothing by the given rules, or by any.
 */
export async function look(page, part, name, rules) {
  const frame = page.frames()[1];
  await page.mouse.move(0, 0);
  await frame.evaluate(finishAnimations);
  await (part ?? page).screenshot({ path: `test-results/states/${name}.png` });
  const spill = await frame.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect.soft(spill, name).toBeLessThanOrEqual(0);
  if (rules?.length === 0) return;
  if (!(await frame.evaluate(() => "axe" in window))) await frame.evaluate(axeSource);
  const faults = await (part ?? frame.locator("html")).evaluate(async (element, runOnly) => {
    const scope = element === document.documentElement ? document : element;
    const { violations } = await axe.run(scope, { iframes: false, resultTypes: ["violations"], runOnly });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
  }, rules);
  expect.soft(faults, name).toEqual([]);
}

async function turnTo(page, theme) {
  const { media } = THEMES[theme];
  await page.emulateMedia(media);
  await expect(page.frames()[1].locator("html")).toHaveAttribute("style", new RegExp(`scheme: ${media.colorScheme}`));
}

/** Looks in each theme. It starts and ends in the light one. */
export async function lookInThemes(page, part, name, themes = ["light", "dark"]) {
  for (const theme of themes) {
    await turnTo(page, theme);
    await look(page, part, `${theme}-${name}`, THEMES[theme].rules);
  }
  await turnTo(page, "light");
}
