import { readFileSync } from "node:fs";
import { join } from "node:path";
import { JSDOM, ResourceLoader, VirtualConsole } from "jsdom";
import { Host } from "./host";
import { MemoryBook } from "./memoryBook";
import { SearchWorker } from "./searchWorker";

const ROOT = join(__dirname, "../..");
const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_JS = join(ROOT, "node_modules/@microsoft/office-js/dist");
const SITE = "https://localhost:3000/";

export const readBuilt = (file) => readFileSync(join(ROOT, "dist/addin", file), "utf8");

/** Answers from the disk alone. A file of the add-in that is not served never arrives. */
class BuiltFiles extends ResourceLoader {
  constructor(readonly isServed) {
    super();
  }

  fetch(url) {
    const path = url.split("?")[0];
    const file = path.slice(SITE.length);
    let answer = new Promise(() => {});
    if (path.startsWith(CDN)) answer = Promise.resolve(readFileSync(join(OFFICE_JS, path.slice(CDN.length))));
    if (path.startsWith(SITE) && this.isServed(file)) answer = Promise.resolve(Buffer.from(readBuilt(file)));
    return Object.assign(answer, { abort() {} });
  }
}

export const hostOf = (book, profile) =>
  new Host(book, readBuilt("manifest.xml"), JSON.parse(readBuilt("functions.json")), profile);

/** The production page under the real office.js, in jsdom. Only a search has a worker there, so all else runs in place. */
export function loadPage(host, { isServed, onError, prepare = () => {} }) {
  const { window } = new JSDOM(readBuilt("taskpane.html"), {
    url: `${SITE}taskpane.html`,
    runScripts: "dangerously",
    resources: new BuiltFiles(isServed),
    virtualConsole: new VirtualConsole().on("jsdomError", onError),
    beforeParse(page) {
      page.structuredClone = structuredClone;
      page.Worker = SearchWorker;
      host.install(page);
      prepare(page);
    },
  });
  return window;
}

/** The functions alone. The pane's chunks never arrive, which shows that the functions do not wait for them. */
export async function openAddin(book = new MemoryBook(), profile = "plain") {
  const host = hostOf(book, profile);
  const window = loadPage(host, { isServed: (file) => file === "functions.js", onError: console.error });
  await host.ready;
  return { host, book, window, sheet: book.sheets()[0], close: () => window.close() };
}
