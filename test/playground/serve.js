// Serves the playground and the built add-in on this machine alone. It needs no network.
const { readFileSync } = require("node:fs");
const { createServer } = require("node:http");
const path = require("node:path");
const esbuild = require("esbuild");
const sirv = require("sirv");
const { withTestHost } = require("./withTestHost");

const ROOT = path.join(__dirname, "../..");
const BUILT = path.join(ROOT, "dist/playground");

esbuild.buildSync({
  entryPoints: ["main.ts", "frame.ts", "bare.ts", "index.html", "bare.html"].map((name) => path.join(__dirname, name)),
  outdir: BUILT,
  bundle: true,
  minify: true,
  loader: { ".html": "copy" },
  // The workbook reader asks for these only when given a path, and here it is given bytes.
  external: ["fs", "fs/promises", "node:*"],
  logLevel: "error",
});

const folders = [
  ["/addin/", "dist/addin"],
  ["/office-js/", "node_modules/@microsoft/office-js/dist"],
  ["/", "dist/playground"],
].map(([prefix, folder]) => [prefix, sirv(path.join(ROOT, folder), { dev: true })]);

const server = createServer((request, response) => {
  if (request.url.split("?")[0] === "/addin/taskpane.html") {
    const page = readFileSync(path.join(ROOT, "dist/addin/taskpane.html"), "utf8");
    return response.writeHead(200, { "Content-Type": "text/html; charset=utf-8" }).end(withTestHost(page));
  }
  const [prefix, files] = folders.find(([each]) => request.url.startsWith(each)) ?? folders.at(-1);
  request.url = request.url.slice(prefix.length - 1);
  files(request, response);
});

server.on("listening", () =>
  console.log(`The playground is at http://localhost:${server.address().port}/ (press Ctrl+C to stop).`),
);
server.on("error", (error) => {
  if (error.code !== "EADDRINUSE" || process.env.PORT) throw error;
  server.listen(0, "127.0.0.1");
});
server.listen(Number(process.env.PORT ?? 3001), "127.0.0.1");
