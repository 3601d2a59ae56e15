// Writes dist/lib and dist/addin. Skips the work when nothing that goes into them has changed.
const { spawn } = require("node:child_process");
const { createHash } = require("node:crypto");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");

const INPUTS = [
  "src",
  "assets",
  "docs",
  "scripts",
  "manifest.xml",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "tsconfig.lib.json",
  "webpack.config.js",
];
const STAMP = "dist/inputs.sha256";

function filesUnder(entry) {
  if (!fs.existsSync(entry)) return [];
  return fs.statSync(entry).isDirectory()
    ? fs.readdirSync(entry).flatMap((name) => filesUnder(path.join(entry, name)))
    : [entry];
}

// Output goes to standard error, because `npm pack` runs this too and prints its own result.
async function run(script, ...args) {
  const child = spawn(process.execPath, [require.resolve(script), ...args], { stdio: ["ignore", 2, 2] });
  const [status] = await once(child, "exit");
  return status === 0;
}

async function build(fingerprint) {
  for (const output of [STAMP, "dist/lib", "dist/addin"]) fs.rmSync(output, { recursive: true, force: true });
  const successes = await Promise.all([
    // Types are checked by `npm run typecheck`.
    run("typescript/bin/tsc", "--project", "tsconfig.lib.json", "--noCheck"),
    run("webpack/bin/webpack.js"),
  ]);
  if (successes.every(Boolean)) fs.writeFileSync(STAMP, fingerprint);
  else process.exitCode = 1;
}

process.chdir(path.join(__dirname, ".."));
const fingerprint = INPUTS.flatMap(filesUnder)
  .reduce((hash, file) => hash.update(file).update(fs.readFileSync(file)), createHash("sha256"))
  .digest("hex");
const upToDate =
  [STAMP, "dist/lib", "dist/addin"].every(fs.existsSync) && fs.readFileSync(STAMP, "utf8") === fingerprint;
if (!upToDate) build(fingerprint);
