import { observeCommands } from "./commands";
import { observeFormulas } from "./formulas";
import { observeLibrary } from "./library";

export { promiseOf, toJson } from "./outcomes";
export { casesOf, RELEASES } from "./releases";

/** Each gives the outcomes of its cases, by name. A folder in recorded/ holds a release's. */
export const OBSERVERS = { formulas: observeFormulas, library: observeLibrary, commands: observeCommands };
