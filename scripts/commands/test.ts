import { ensureBrowser } from "../launch/browser";
import { build } from "../launch/build";
import { runTool } from "../launch/run";

/** Runs both suites, or the one named first with the remaining arguments. Each makes its own data. */
export async function test([suite, ...args]: readonly string[]): Promise<void> {
  if (suite !== "e2e") await runTool("The unit tests", "vitest/vitest.mjs", ["run", ...args]);
  if (suite === "unit") return;
  const env = { ...process.env, KEYWARD_TEST_BROWSER: await ensureBrowser() };
  await build({ force: false });
  await runTool("The browser tests", "@playwright/test/cli.js", ["test", ...args], { env });
}
