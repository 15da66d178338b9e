import { defineConfig } from "@playwright/test";

// `npm test` finds the browser and builds the app. Each worker then starts a server with data of its own.
export default defineConfig({
  testDir: "e2e",
  workers: 2,
  retries: 0,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: [["list"], ["./test/times/playwright.ts"]],
  use: {
    actionTimeout: 20_000,
    launchOptions: {
      executablePath: process.env.KEYWARD_TEST_BROWSER,
      args: [
        ...["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"],
        // Each test opens new contexts, and Chromium would start a spare process for each, or draw on an emulated GPU.
        ...["--renderer-process-limit=1", "--disable-gpu", "--disable-software-rasterizer"],
      ],
    },
  },
});
