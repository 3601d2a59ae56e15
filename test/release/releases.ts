import * as firstCommands from "./cases/a1f4ca8/commands";
import * as firstFormulas from "./cases/a1f4ca8/formulas";
import * as firstLibrary from "./cases/a1f4ca8/library";
import * as secondCommands from "./cases/fbff264/commands";
import * as secondFormulas from "./cases/fbff264/formulas";
import * as secondLibrary from "./cases/fbff264/library";

/** By its commit, oldest first, the cases for what each release added. */
const ADDED = {
  a1f4ca8: { ...firstFormulas, ...firstLibrary, ...firstCommands },
  fbff264: { ...secondFormulas, ...secondLibrary, ...secondCommands },
};

export const RELEASES = Object.keys(ADDED);

/** A release answers for its own cases, and for those of the releases before it. */
export const casesOf = (release) => Object.values(ADDED).slice(0, RELEASES.indexOf(release) + 1);
