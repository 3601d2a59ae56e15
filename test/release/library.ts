import { join } from "node:path";
import ts from "typescript";
import { TEXT } from "./outcomes";
import { callHasTie } from "./ties";

const BUILT = join(__dirname, "../../dist/lib");

/** Types included, since a program that imports one must still compile. */
function declaredNames() {
  const file = join(BUILT, "index.d.ts");
  const program = ts.createProgram([file], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  return Object.fromEntries(symbols.map(({ name }) => [name, true]));
}

/** Leaves the count of the duals, and takes out their values. */
export function withoutDuals(result) {
  if (!result.duals) return result;
  const kinds = (values) => values.map((value) => typeof value);
  return { ...result, duals: { supply: kinds(result.duals.supply), demand: kinds(result.duals.demand) } };
}

async function outcomeOf(library, name, problem, rest, hasOneSetOfDuals) {
  try {
    const result = await library[name](problem, ...rest);
    if (result.breaches) return { result: { ...result, breaches: result.breaches.map(() => TEXT) } };
    return { result: hasOneSetOfDuals ? result : withoutDuals(result) };
  } catch (error) {
    if (!(error instanceof library.TransportError)) return { fault: true, message: String(error) };
    const { code, message, bottleneck, partialHelps } = error;
    const proof = error instanceof library.InfeasibleError && { isInfeasibleError: true, bottleneck, partialHelps };
    return { refused: code, message, ...proof };
  }
}

/** What each call gives. `onTie` hears of a plan that is one of several optima. */
export async function observeLibrary(cases, onTie) {
  const problems = Object.assign({}, ...cases.map((each) => each.PROBLEMS));
  const withOneSetOfDuals = cases.flatMap((each) => each.ONE_SET_OF_DUALS);
  const library = await import(BUILT);
  const outcomes = {
    "the exports": Object.fromEntries(Object.entries(library).map(([name, value]) => [name, typeof value])),
    "the declarations": declaredNames(),
  };
  for (const [name, problem, ...rest] of cases.flatMap((each) => each.LIBRARY_CALLS)) {
    const call = `${name}(${[problem, ...rest.map((each) => JSON.stringify(each))].join(", ")})`;
    outcomes[call] = await outcomeOf(library, name, problems[problem], rest, withOneSetOfDuals.includes(problem));
    const isOptimum = outcomes[call].result?.provenOptimal;
    if (onTie && isOptimum && !rest[0]?.partial && (await callHasTie(library, problems[problem], rest[0]))) onTie(call);
  }
  return outcomes;
}
