// What a release stored in a workbook opens whole. Only the pane opens a model, so this reaches into its source.
import loadHighs from "highs";
import { loadModel } from "../../src/app/drafts/loadDraft";
import { usableOptions } from "../../src/app/solve";
import { doubtsOf } from "../../src/app/tables";
import { solveDesign } from "../../src/engines/networkDesign/solveDesign";
import { listModels, openModel, saveModel } from "../../src/excel/savedModels";
import { applyScenario } from "../../src/model/scenarios/applyScenario";
import { recorded, RELEASES } from "./recordings";
import { openWorkbook } from "./workbooks";

const highs = loadHighs();

async function solve(settings) {
  const loaded = await loadModel(settings);
  // The pane takes the optimum where no starting method is defined.
  const options = usableOptions(loaded.model, settings.options);
  const totalOf = async (model) => (await solveDesign(model, options, { highs: () => highs })).totalCost;
  const changed = settings.scenarios.map((scenario) => applyScenario(loaded.model, scenario, options));
  return {
    totalCost: await totalOf(loaded.model),
    scenarioTotals: await Promise.all(changed.map(totalOf)),
    doubts: doubtsOf(loaded, settings.options).length,
  };
}

describe.each(RELEASES)("saved by %s", (release) => {
  let addin;
  afterEach(() => addin.close());

  test.each(recorded(release, "savedModels"))("%s", async (name, { workbook, opened, solved }) => {
    addin = await openWorkbook(workbook);
    const models = await listModels();
    expect(models).toMatchObject([{ name }]);

    const settings = await openModel(models[0].id);
    expect(settings).toMatchObject(opened);
    expect(await solve(settings)).toMatchObject(solved);
    // A colleague may still have the release that saved it.
    expect(addin.book.extras).toMatchObject(workbook.extras);

    const savedAgain = await saveModel(name, settings);
    expect(await openModel(savedAgain.id)).toEqual(settings);
  });
});
