import { SetupError } from "@/lib/base/settings";
import { withCluster } from "../database/cluster";
import { ensureBrowser } from "../launch/browser";
import { ensureBuilt } from "../launch/build";
import { runTool } from "../launch/run";

/** Runs both suites, or the one named first with the remaining arguments. Each makes its own data. */
export async function test([suite, ...args]: readonly string[]): Promise<void> {
  if (suite !== "e2e") await runTool("The unit tests", "vitest/vitest.mjs", ["run", ...args]);
  if (suite === "unit") return;
  const env = { ...process.env, KEYWARD_TEST_BROWSER: await ensureBrowser() };
  await ensureBuilt();
  await runTool("The browser tests", "@playwright/test/cli.js", ["test", ...args], { env });
}

/** The same tests on the server at a URL, or on a throwaway one. They make and drop databases of their own there. */
export function testOnPostgres(args: readonly string[]): Promise<void> {
  const [first = "", ...rest] = args;
  const testOn = (url: string, chosen: readonly string[]): Promise<void> => {
    process.env.KEYWARD_TEST_POSTGRES = url;
    return test(chosen);
  };
  if (/^postgres(ql)?:\/\//.test(first)) return testOn(first, rest);
  if (!["", "unit", "e2e"].includes(first)) throw new SetupError("Give a postgresql:// URL, or none.");
  return withCluster(({ url }) => testOn(url, args));
}
