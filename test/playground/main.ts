import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-core/lib/index.css";
import coreWords from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, LocaleType } from "@univerjs/presets";
import { showCharts } from "./charts";
import { registerFunctions } from "./formulas";
import { showRules } from "./rules";
import { example, fromFile, toSaved } from "./snapshots";
import { startHost } from "./startHost";
import { UniverBook } from "./univerBook";

/** The workbook lasts as long as the tab, so a reload shows what saving and reopening would. */
const STORAGE_KEY = "playground";
const element = (id) => document.getElementById(id);

function reopenWith(saved) {
  window.onpagehide = null;
  sessionStorage.setItem(STORAGE_KEY, JSON.stringify(saved));
  location.reload();
}

function wireBar(book, messages) {
  const { extras } = book;
  const activeId = () => book.workbook.getActiveSheet().getSheetId();
  let fileMessage = "";
  element("reset").onclick = () => reopenWith(example());
  element("open").onclick = () => element("file").click();
  element("file").onchange = ({ target }) =>
    fromFile(target.files[0])
      .then(reopenWith)
      .catch((error) => (fileMessage = error.message));
  element("grid").onpointerdown = () => (fileMessage = "");
  element("protect").onchange = ({ target }) => {
    extras.protectedSheets = [
      ...extras.protectedSheets.filter((id) => id !== activeId()),
      ...(target.checked ? [activeId()] : []),
    ];
  };
  // Excel shows an error's message on hovering. Here it stands under the grid while its cell is selected.
  setInterval(() => {
    const [{ top, left }] = book.selection().rects;
    const isError = book.selection().sheet.read(top, left).value?.error;
    element("message").textContent = fileMessage || (isError && messages.get(`${activeId()} ${top} ${left}`)) || "";
    element("protect").checked = extras.protectedSheets.includes(activeId());
  }, 200);
}

async function start() {
  const { univer, univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: coreWords },
    presets: [
      UniverSheetsCorePreset({ container: "grid", ribbonType: "simple", formula: { initialFormulaComputing: 0 } }),
    ],
  });
  const stored = JSON.parse(sessionStorage.getItem(STORAGE_KEY)) ?? example();
  // A test leaves plain sheets there, which spares it loading the grid twice.
  const { snapshot, extras } = stored.sheets ? toSaved(stored) : stored;
  const metadata = await (await fetch("/addin/functions.json")).json();
  const book = new UniverBook(univerAPI.createWorkbook(snapshot), extras);
  showRules(univer.__getInjector(), extras);
  showCharts(book, element("grid"));
  const started = startHost(book);
  wireBar(
    book,
    registerFunctions(univer.__getInjector(), metadata, () => started),
  );
  const host = await started;
  book.onChange = (...change) => host.announceChange(...change);
  window.onpagehide = () =>
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ snapshot: book.workbook.save(), extras }));
}

void start();
