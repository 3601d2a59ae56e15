// The formulas, the pane, the command line and the library give the same plan, doubts and refusals.
import { isDeepStrictEqual } from "node:util";
import { openPane } from "../host/openPane";
import { seeded } from "../support/random";
import { answerOfResult, askCommandLine, askFormulas, askPane, callLibrary, putSheet } from "./answers";
import { KINDS } from "./kinds";
import { layOut, problemOf } from "./layOut";

const MODELS_OF_EACH_KIND = Math.ceil(Number(process.env.RUNS ?? 1));
const DRAWS_AT_A_TIME = 3 * MODELS_OF_EACH_KIND;
const MOST_ROUNDS = 12;

const random = seeded(Number(process.env.SEED ?? 19));
const casesOf = Object.fromEntries(Object.keys(KINDS).map((name) => [name, []]));

function draw(name) {
  const { base, feature = (model) => model, inCells = (model) => model } = KINDS[name];
  const plain = base(random);
  const model = feature(plain, random);
  return { name, plain, model, sheet: layOut(inCells(model, random)) };
}

function isOfKind({ feature, refusal, isWanted = () => true }, result, plainResult) {
  const [answer, plainAnswer] = [result, plainResult].map(answerOfResult);
  const planOf = ({ shipments }) => shipments?.map((each) => each.replace(/[^|]+$/, ""));
  const matters = !isDeepStrictEqual(planOf(answer), planOf(plainAnswer));
  return answer.refusal?.code === refusal && isWanted(result) && (matters || !feature);
}

beforeAll(() => {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const lacking = Object.keys(KINDS).filter((name) => casesOf[name].length < MODELS_OF_EACH_KIND);
    if (lacking.length === 0) break;
    const drawn = lacking.flatMap((name) => random.list(DRAWS_AT_A_TIME, () => draw(name)));
    const models = drawn.flatMap(({ model, plain }) => [model, plain]);
    const results = callLibrary(models.map((model) => ["solveAsync", problemOf(model), model.options]));
    for (const [index, each] of drawn.entries()) {
      const [result, plainResult] = results.slice(2 * index);
      const cases = casesOf[each.name];
      if (cases.length < MODELS_OF_EACH_KIND && isOfKind(KINDS[each.name], result, plainResult))
        cases.push({ ...each, result });
    }
  }
  const cases = Object.values(casesOf).flat();
  for (const [index, answer] of askCommandLine(cases.map(({ sheet }) => sheet)).entries())
    cases[index].commandLine = answer;
});

/** The quantities in a spilled plan, which has a row or a cell for each lane. */
function quantitiesIn(table, { isGrid, lanes, supply }) {
  if (isGrid) return table.slice(1, 1 + supply.length).map((row) => row.slice(1));
  return table.slice(1, 1 + lanes.length).map(([quantity]) => quantity);
}

async function compareFronts(pane, { name, model, sheet, result, commandLine }) {
  const { inCells, shows = ({ remarks = [] }) => remarks.length === 0 } = KINDS[name];
  putSheet(pane, sheet);
  const { answer: formulas, table, lines } = await askFormulas(pane, sheet);
  expect({ pane: await askPane(pane, sheet) }).toEqual({ pane: commandLine });
  // A formula says all under its plan, and does not tell a doubt from advice.
  expect({ formulas }).toEqual({ formulas: { ...commandLine, inDoubt: undefined } });
  expect(shows(commandLine)).toBe(true);
  if (inCells && commandLine.refusal) return;

  expect({ library: answerOfResult(result) }).toEqual({ library: { ...formulas, remarks: undefined } });
  if (commandLine.refusal) return;
  expect(quantitiesIn(table, model)).toEqual(result.allocation ?? result.flows);
  expect(lines).toEqual(expect.arrayContaining(commandLine.remarks));
}

test.each(Object.keys(KINDS))("every front answers alike: %s", async (name) => {
  expect(casesOf[name]).toHaveLength(MODELS_OF_EACH_KIND);
  const pane = await openPane();
  for (const each of casesOf[name]) {
    await compareFronts(pane, each).catch((error) => {
      const { cells, optionText } = each.sheet;
      throw new Error(`With "${optionText}" on\n${cells.join("\n")}\n${error.message}`, { cause: error });
    });
  }
});
