import { makeStyles, mergeClasses } from "@fluentui/react-components";
import { formatNumber } from "../../base/phrases";
import { useLayout } from "../parts";

const LEAST_DIGITS = 6;
const LEAST_DECIMALS = 2;

const useStyles = makeStyles({ spaced: { "& tbody > tr > td:nth-child(n + 2)": { paddingLeft: "10px" } } });

/** A figure to read at a glance: 374.286, or 26,000,002.57. The cells get every digit. */
export function formatFigure(value: number): string {
  const wholeDigits = Math.abs(value).toFixed(0).length;
  return formatNumber(Number(value.toPrecision(Math.max(LEAST_DIGITS, wholeDigits + LEAST_DECIMALS))));
}

/** The class of a table with several columns of numbers, which must not run together. */
export function useFigureTable(): string {
  return mergeClasses(useLayout().table, useStyles().spaced);
}
