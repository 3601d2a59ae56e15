// Makes the calls that standard input lists, with the built library, and prints what each gave.
// It runs outside Jest, whose sandbox cannot load HiGHS as the library does.
const { readFileSync } = require("node:fs");
const library = require("../../dist/lib");

async function attempt([name, ...args]) {
  try {
    return await library[name](...args);
  } catch (error) {
    if (!(error instanceof library.TransportError)) throw error;
    return { error: { code: error.code, message: error.message } };
  }
}

async function attemptAll(calls) {
  const results = [];
  for (const call of calls) results.push(await attempt(call));
  console.log(JSON.stringify(results));
}

attemptAll(JSON.parse(readFileSync(0, "utf8")));
