import { readSheet } from "../../src/excel/read";
import { openExcel } from "../support/writing";

let addin;
const open = async (profile) => (addin = await openExcel(profile));
afterEach(() => addin.close());

const readBack = async (cells) => (await readSheet(addin.sheet.put("B2", cells).name, null)).cells;

test.each(["oldest", "german"])("under the profile %s, errors are told from text by their type", async (profile) => {
  await open(profile);
  const cells = [
    ["Plant", 1, null, "#1 depot"],
    [2, { error: "#N/A" }, { error: "#VALUE!" }, "#REF!"],
    [true, "#NV", { error: "#SPILL!" }, { error: "#UNHEARD_OF" }],
  ];
  expect(await readBack(cells)).toEqual(cells);
});

test("types are not fetched for cells that cannot be errors", async () => {
  await open("web");
  await readBack([["Plant", 1]]);
  const requests = addin.host.payloads.splice(0).length;
  await readBack([["#1", 1]]);
  expect(addin.host.payloads.length).toBeGreaterThan(requests);
});
