import { makeStyles, mergeClasses } from "@fluentui/react-components";
import { useLayout } from "../parts";

const useStyles = makeStyles({ spaced: { "& tbody > tr > td:nth-child(n + 2)": { paddingLeft: "10px" } } });

/** The class of a table with several columns of numbers, which must not run together. */
export function useFigureTable(): string {
  return mergeClasses(useLayout().table, useStyles().spaced);
}
