// What the pane relies on when it reads and writes cells.
import { rectAt } from "../../base/address";
import { watchChanges } from "../../excel/changes";
import { inspectTarget } from "../../excel/inspect";
import { readOutline } from "../../excel/outline";
import { codeOf } from "../../excel/requests";
import { ProtectedSheet } from "../../excel/unfitCells";
import { type Cell, textOf } from "../../reading/cells/cells";
import { type Check, type CheckFailure, pause } from "./check";

/** Excel would take each of these for a number, a formula, a date or a truth value if it were typed. */
export const AWKWARD_NAMES = ["007", "=1+1", "1/2", "TRUE"];
const HIDDEN_NAME = "solver_probe";
const EDIT_EVERY_MS = 500;
const EDITS_TRIED = 12;

export function findChangedName(cells: readonly Cell[]): CheckFailure | null {
  const at = AWKWARD_NAMES.findIndex((name, index) => cells[index] !== name);
  if (at < 0) return null;
  const kind = typeof cells[at] === "number" ? "the number " : "";
  return { saw: `The name ${AWKWARD_NAMES[at]} became ${kind}${textOf(cells[at]) || "a blank"}.` };
}

export const SHEET: Check = {
  title: "A sheet can be added",
  mend: "Run the check again in a new, blank workbook.",
  async run(scratch) {
    try {
      await scratch.add();
      return null;
    } catch (error) {
      if (codeOf(error) !== "AccessDenied") throw error;
      return { saw: "The workbook is protected or read-only." };
    }
  },
};

export const SHEET_CHECKS: readonly Check[] = [
  {
    title: "Written names stay text",
    needs: SHEET,
    mend: "Write plans as a live formula, or start each site's name with a letter.",
    async run(scratch) {
      const [cells] = await scratch.read(await scratch.write([AWKWARD_NAMES]));
      return findChangedName(cells);
    },
  },
  {
    title: "The pane hears of edits",
    needs: SHEET,
    mend: "After an edit, press Enter in one of the pane's ranges to read them again. What is written is always current.",
    async run(scratch, signal) {
      let hasHeard = false;
      const stop = watchChanges(({ sheetId }) => (hasHeard ||= sheetId === scratch.id));
      const cell = scratch.reserve(1, 1);
      try {
        // The first edits may come before Excel has taken the request to report them.
        for (let edit = 1; edit <= EDITS_TRIED && !hasHeard && !signal.aborted; edit++) {
          await scratch.write([[edit]], cell);
          await pause(EDIT_EVERY_MS);
        }
      } finally {
        stop();
      }
      return hasHeard ? null : { saw: "Excel reported no edit." };
    },
  },
  {
    title: "The pane sees hidden rows",
    needs: SHEET,
    mend: "Unhide a model's rows and clear its filters before you solve, since the pane cannot ask about them.",
    async run(scratch) {
      const rows = await scratch.write([[1], [2], [3]]);
      await scratch.hideRows(rectAt(rows.top + 1, 0));
      const hidden = await scratch.hiddenRows(rows);
      return hidden.join() === "1" ? null : { saw: "Excel did not say which of three rows was hidden." };
    },
  },
  {
    title: "Solver's models can be read",
    needs: SHEET,
    mend: "The pane reads only the tables here. For Solver's own model, use desktop Excel or the command line.",
    async run(scratch) {
      await scratch.addHiddenName(HIDDEN_NAME, rectAt(0, 0));
      const { sheets } = await readOutline(true);
      const names = sheets.find(({ id }) => id === scratch.id)?.names ?? [];
      const isListed = names.some(({ name }) => name === HIDDEN_NAME);
      return isListed ? null : { saw: "Excel withholds the hidden names in which Solver keeps a model." };
    },
  },
];

/** Nothing can be written after this one. */
export const PROTECTION: Check = {
  title: "A protected sheet is left alone",
  needs: SHEET,
  mend: "Unprotect a sheet before you write a plan to it, or write to a new sheet.",
  async run(scratch) {
    const corner = scratch.reserve(1, 1);
    await scratch.protect();
    try {
      await inspectTarget({ cells: [[1]], looks: [] }, { corner }, []);
      return { saw: "The pane did not see that the sheet was protected." };
    } catch (error) {
      if (error instanceof ProtectedSheet) return null;
      throw error;
    }
  },
};
