import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "tests",
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  // The server takes any free port, and its address reaches the tests as PRIMEKIN_SITE.
  webServer: { command: "node tests/support/serve.js", wait: { stdout: /Serving (?<primekin_site>\S+)/ } },
  use: {
    baseURL: process.env.PRIMEKIN_SITE,
    serviceWorkers: "block",
    viewport: { width: 1440, height: 900 },
    launchOptions: { executablePath: process.env.CHROMIUM },
  },
});
