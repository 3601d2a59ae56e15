// Runs Jest with ten times the cases in every property test, unless RUNS says otherwise. Arguments go to Jest.
process.env.RUNS ??= "10";
require("jest").run(process.argv.slice(2));
