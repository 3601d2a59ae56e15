const path = require("node:path");
const { buildSync } = require("esbuild");

function load(checkout, input) {
  const { outputFiles } = buildSync({
    ...input,
    bundle: true,
    write: false,
    platform: "node",
    packages: "external",
    supported: { "dynamic-import": false },
    logLevel: "error",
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

/** Runs a module of this folder as if it stood in the checkout. */
const loadAt = (checkout, file) => load(checkout, { entryPoints: [path.join(__dirname, file)] });

/** All that these modules of the checkout's own source export. */
function loadSourceOf(checkout, modules) {
  const contents = modules.map((name) => `export * from "./${name}";`).join("\n");
  return load(checkout, { stdin: { contents, resolveDir: path.join(checkout, "src") } });
}

module.exports = { loadAt, loadSourceOf };
