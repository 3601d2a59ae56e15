const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const MetadataPlugin = require("custom-functions-metadata-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const HtmlPlugin = require("html-webpack-plugin");
const { IgnorePlugin } = require("webpack");
const { EDITION, OLDEST_BROWSERS } = require("./scripts/browsers");
const { helpPage } = require("./scripts/helpPage");
const { licencePlugin } = require("./scripts/licences");

const FUNCTIONS = "./src/functions/functions.ts";
const TARGET = [`es${EDITION}`, ...Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version)];

module.exports = {
  mode: "production",
  context: __dirname,
  // One entry, so that the functions are registered before anything of the pane is fetched.
  entry: { functions: [FUNCTIONS, "./src/taskpane/start.ts"] },
  output: {
    path: path.join(__dirname, "dist/addin"),
    chunkFilename: "[name].[contenthash:8].js",
    assetModuleFilename: "[name].[contenthash:8][ext]",
  },
  // HiGHS's module build would have this checkout's path written into it.
  resolve: { extensions: [".ts", ".tsx", ".js"], alias: { highs$: require.resolve("highs") } },
  // Types are checked by `npm run typecheck`.
  module: { rules: [{ test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } }] },
  // Syntax is lowered in the finished chunks, so that libraries and workers are lowered too.
  optimization: { minimizer: [new EsbuildPlugin({ target: TARGET, legalComments: "eof" })] },
  performance: { maxAssetSize: 1_000_000, maxEntrypointSize: 310_000, assetFilter: (name) => name.endsWith(".js") },
  stats: "errors-warnings",
  plugins: [
    // This sets allowCustomDataForDataTypeAny, which lets error cells in too. Adding allowErrorForDataTypeAny to it
    // crashes Office 2021: https://github.com/OfficeDev/office-js/issues/4385
    new MetadataPlugin({ input: FUNCTIONS, output: "functions.json" }),
    // HiGHS asks for these only under Node.
    new IgnorePlugin({ resourceRegExp: /^node:/ }),
    licencePlugin(),
    new HtmlPlugin({
      template: "src/taskpane/taskpane.html",
      filename: "taskpane.html",
      hash: true,
      scriptLoading: "blocking",
      minify: false,
    }),
    new CopyPlugin({
      patterns: [
        "manifest.xml",
        "assets/*.png",
        { from: "docs/*.md", to: "help/[name].html", transform: (markdown) => helpPage(markdown.toString()) },
        { from: "docs/*.png", to: "help/[name][ext]", noErrorOnMissing: true },
      ],
    }),
  ],
};
