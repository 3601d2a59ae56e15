import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { TransportError } from "../base/errors";

export const ADDIN_FOLDER: string = join(__dirname, "../../addin");
/** The address that the built manifest and functions.json are written for. */
export const LOCAL_URL = "https://localhost:3000/";
const FILES_WITH_URLS = ["manifest.xml", "functions.json"];

function siteUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (url?.protocol !== "https:" || url.search || url.hash || url.username || url.password) {
    throw new TransportError(
      "invalid",
      `--url "${text}" is not a plain https address, which Excel requires. Write it like https://example.com/planner.`,
    );
  }
  // Escaped so that the address can stand in XML and JSON as it is.
  return (
    url.origin + url.pathname.replace(/\/*$/, "/").replace(/[&']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)
  );
}

/** Copies the built add-in into a folder, with its addresses changed to `url`. */
export function writeSite(folder: string, url: string): void {
  const base = siteUrl(url);
  if (wouldOverwrite(folder))
    throw new TransportError(
      "invalid",
      `${folder} holds other files that the site would overwrite. Give a new or empty folder.`,
    );
  cpSync(ADDIN_FOLDER, folder, { recursive: true });
  for (const name of FILES_WITH_URLS)
    writeFileSync(
      join(folder, name),
      readFileSync(join(ADDIN_FOLDER, name), "utf8").replaceAll(LOCAL_URL, () => base),
    );
  console.log(`Wrote the site to ${folder}. Publish it at ${base}, then give Excel ${join(folder, "manifest.xml")}.`);
}

/** An earlier copy of the site may be overwritten. */
function wouldOverwrite(folder: string): boolean {
  if (!existsSync(folder)) return false;
  if (!statSync(folder).isDirectory()) return true;
  return !isEarlierSite(folder) && readdirSync(ADDIN_FOLDER).some((name) => existsSync(join(folder, name)));
}

function isEarlierSite(folder: string): boolean {
  const idIn = (where: string): string | undefined =>
    existsSync(join(where, "manifest.xml"))
      ? /<Id>(.*?)<\/Id>/.exec(readFileSync(join(where, "manifest.xml"), "utf8"))?.[1]
      : undefined;
  return idIn(folder) === idIn(ADDIN_FOLDER);
}
