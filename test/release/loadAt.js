const path = require("node:path");
const { buildSync } = require("esbuild");

/** Runs a module of this folder as if it stood in the checkout. */
function loadAt(checkout, file) {
  const { outputFiles } = buildSync({
    entryPoints: [path.join(__dirname, file)],
    bundle: true,
    write: false,
    platform: "node",
    packages: "external",
    supported: { "dynamic-import": false },
    tsconfig: path.join(__dirname, "../../tsconfig.json"),
  });
  const loaded = {};
  // The test host and the other helpers find the build from their own folder, two levels under the root.
  new Function("module", "require", "__dirname", outputFiles[0].text)(
    loaded,
    require,
    path.join(checkout, "test/release"),
  );
  return loaded.exports;
}

module.exports = { loadAt };
