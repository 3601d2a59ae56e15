// Runs the command line once for each list of arguments, and prints what each run gave.
// They share this process, because loading the program takes far longer than any of them.
// Usage: node runCommands.js MAIN JSON
const { once } = require("node:events");
const { realpathSync } = require("node:fs");
const { dirname } = require("node:path");

const main = realpathSync(process.argv[2]);
const commands = JSON.parse(process.argv[3]);
const print = process.stdout.write.bind(process.stdout);

async function run(args) {
  const output = { stdout: "", stderr: "" };
  for (const stream of Object.keys(output)) {
    process[stream].removeAllListeners("error");
    process[stream].write = (text) => Boolean((output[stream] += text));
  }
  for (const file of Object.keys(require.cache)) if (file.startsWith(dirname(main))) delete require.cache[file];
  process.argv = [process.execPath, main, ...args];
  process.exitCode = 0;
  require(main);
  // Node says "beforeExit" again only if it has had more to do.
  setImmediate(() => {});
  await once(process, "beforeExit");
  return { exit: process.exitCode, ...output };
}

async function runAll() {
  const results = [];
  for (const args of commands) results.push(await run(args));
  process.exitCode = 0;
  print(JSON.stringify(results));
}

runAll();
