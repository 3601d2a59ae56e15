// Usage: npm run bench [-- PATTERN]. The benchmark is TypeScript, so it is bundled first.
const path = require("node:path");
const esbuild = require("esbuild");

const outdir = path.join(__dirname, "../../dist/bench");
esbuild.buildSync({
  entryPoints: ["bench.ts", "ours.ts"].map((name) => path.join(__dirname, name)),
  outdir,
  bundle: true,
  platform: "node",
  packages: "external",
});
require(path.join(outdir, "bench.js"));
