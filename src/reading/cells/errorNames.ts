// Excel shows its errors in the user's language, and saves them so in text files. The rest of the code knows the English.
import type { CellError } from "./cells";

/** `type` is the API's name for the error, which is the same in every language. */
const ERRORS: readonly { readonly english: string; readonly type: string; readonly local: string }[] = [
  {
    english: "#N/A",
    type: "NotAvailable",
    local: "#NV #N/D #N/D! #N/DISP #N/B #I/T #SAKNAS! #PUUTTUU! #HIÁNYZIK #NENÍ_K_DISPOZICI #YOK #Н/Д #Δ/Υ",
  },
  {
    english: "#VALUE!",
    type: "Value",
    local:
      "#WERT! #VALEUR! #¡VALOR! #VALOR! #VALORE! #WAARDE! #ARG! #VÆRDI! #VERDI! #VÄRDEFEL! #ARVO! #ÉRTÉK! #HODNOTA! #DEĞER! #ЗНАЧ!",
  },
  {
    english: "#REF!",
    type: "Ref",
    local: "#BEZUG! #¡REF! #RIF! #VERW! #ADR! #REFERENCE! #REFERENS! #VIITTAUS! #HIV! #ODKAZ! #BAŞV! #ССЫЛКА!",
  },
  {
    english: "#DIV/0!",
    type: "Div0",
    local: "#¡DIV/0! #DEEL/0! #DZIEL/0! #DIVISION/0! #JAKO/0! #ZÉRÓOSZTÓ! #DĚLENÍ_NULOU! #SAYI/0! #ДЕЛ/0!",
  },
  {
    english: "#NUM!",
    type: "Num",
    local: "#ZAHL! #NOMBRE! #¡NUM! #NÚM! #GETAL! #LICZBA! #OGILTIGT! #LUKU! #SZÁM! #ČÍSLO! #SAYI! #ЧИСЛО!",
  },
  {
    english: "#NAME?",
    type: "Name",
    local: "#NOM? #¿NOMBRE? #NOME? #NAAM? #NAZWA? #NAVN? #NAMN? #NIMI? #NÉV? #NÁZEV? #AD? #ИМЯ?",
  },
  {
    english: "#NULL!",
    type: "Null",
    local: "#NUL! #¡NULO! #NULO! #NULLO! #LEEG! #ZERO! #SKÄRNING! #TYHJÄ! #NULLA! #BOŞ! #ПУСТО!",
  },
  {
    english: "#SPILL!",
    type: "Spill",
    local: "#ÜBERLAUF! #EPARS! #PROPAGATION! #¡DESBORDAMIENTO! #DESPEJAR! #ESPANSIONE! #OVERLOPEN! #ПЕРЕНОС!",
  },
  { english: "#CALC!", type: "Calc", local: "#KALK!" },
  { english: "#BUSY!", type: "Busy", local: "" },
];

const BY_TEXT = new Map(
  ERRORS.flatMap(({ english, local }) =>
    `${english} ${local}`
      .trim()
      .split(" ")
      .map((text) => [text, english]),
  ),
);

/** For text that may or may not be an error. */
export function errorNamed(text: string): CellError | undefined {
  const error = BY_TEXT.get(text);
  return error === undefined ? undefined : { error };
}

/** For a cell that is known to hold an error. One that is not listed keeps its text. */
export function toError(text: string, type?: string): CellError {
  return { error: ERRORS.find((each) => each.type === type)?.english ?? BY_TEXT.get(text) ?? text };
}
