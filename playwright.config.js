const { existsSync } = require("node:fs");
const path = require("node:path");
const { defineConfig } = require("@playwright/test");

const PORT = process.env.PORT ?? "3002";

function systemChromium() {
  const folders = process.env.PATH.split(path.delimiter);
  return ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find(existsSync);
}

module.exports = defineConfig({
  testDir: "test/browser",
  testMatch: "*.spec.ts",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  fullyParallel: true,
  workers: "100%",
  reporter: "list",
  use: {
    baseURL: `http://localhost:${PORT}`,
    viewport: { width: 1280, height: 860 },
    actionTimeout: 20_000,
    launchOptions: { executablePath: process.env.CHROMIUM ?? systemChromium() },
  },
  webServer: {
    command: "node test/playground/serve.js",
    env: { PORT },
    url: `http://127.0.0.1:${PORT}`,
    timeout: 120_000,
  },
});
