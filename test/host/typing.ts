const ERRORS = ["#N/A", "#VALUE!", "#REF!", "#DIV/0!", "#NUM!", "#NAME?", "#NULL!", "#SPILL!"];

export const isErrorText = (value) => ERRORS.includes(value);

/** What Excel makes of a value written to a cell: it reads a string as if someone had typed it. */
export function asTyped(written) {
  if (typeof written !== "string") return { value: written };
  if (written === "") return { value: null };
  if (written.startsWith("'")) return { value: written.slice(1) };
  const number =
    /^[-+]?\$?(\d{1,3}(,\d{3})+|\d*)(\.\d*)?(e[-+]?\d+)?%?$/i.test(written.trim()) && /\d/.test(written)
      ? Number(written.replace(/[$,%]/g, ""))
      : NaN;
  if (!Number.isNaN(number)) return { value: written.endsWith("%") ? number / 100 : number };
  if (/^[=+-]./.test(written)) return { formula: written.startsWith("=") ? written : `=${written}` };
  if (/^(true|false)$/i.test(written)) return { value: written.toLowerCase() === "true" };
  if (isErrorText(written)) return { value: { error: written } };
  const date = /^(\d{1,2})[/-](\d{1,2})(?:[/-](\d{4}))?$/.exec(written);
  if (date) return { value: Date.UTC(Number(date[3] ?? 2026), date[1] - 1, Number(date[2])) / 86_400_000 + 25_569 };
  return { value: written };
}
