import { SetupError } from "@/lib/base/settings";
import { withCluster } from "../database/cluster";
import { ensureBrowser } from "../launch/browser";
import { ensureBuilt } from "../launch/build";
import { installMissing } from "../launch/programs";
import { runTool } from "../launch/run";
import { EXHAUSTIVE, POSTGRES, QUICK, SLOW, type Selection } from "./test-selection";

function runUnitTests(args: readonly string[]): Promise<void> {
  return runTool("The unit tests", "vitest/vitest.mjs", ["run", ...args]);
}

async function runBrowserTests(args: readonly string[]): Promise<void> {
  const env = { ...process.env, KEYWARD_TEST_BROWSER: await ensureBrowser() };
  await ensureBuilt();
  await runTool("The browser tests", "@playwright/test/cli.js", ["test", ...args], { env });
}

/** Both suites, or the one named first. Any further arguments go to its runner in place of the usual selection. */
async function runSuites([suite, ...args]: readonly string[], usual: Selection): Promise<void> {
  if (suite !== "e2e") await runUnitTests(args.length > 0 ? args : usual.unit);
  if (suite !== "unit") await runBrowserTests(args.length > 0 ? args : usual.e2e);
}

export function test(args: readonly string[]): Promise<void> {
  return runSuites(args, QUICK);
}

/** Any arguments narrow the browser tests, and leave the unit tests out. */
export async function testSlow(args: readonly string[]): Promise<void> {
  await installMissing("nginx", "openssl", "wget", "python3");
  if (args.length === 0) await runUnitTests(SLOW.unit);
  await runBrowserTests([...SLOW.e2e, ...args]);
}

/** On the server at a URL, or on a temporary one. Each test makes and drops its own database. */
export function testOnPostgres(args: readonly string[]): Promise<void> {
  const [first = "", ...rest] = args;
  if (/^postgres(ql)?:\/\//.test(first)) return runOnPostgres(first, rest, POSTGRES);
  if (!["", "unit", "e2e"].includes(first)) throw new SetupError("Give a postgresql:// URL, or none.");
  return withCluster(({ url }) => runOnPostgres(url, args, POSTGRES));
}

export async function testExhaustively(): Promise<void> {
  await runBrowserTests(EXHAUSTIVE.e2e);
  await withCluster(({ url }) => runOnPostgres(url, [], EXHAUSTIVE.postgres));
}

async function runOnPostgres(url: string, args: readonly string[], usual: Selection): Promise<void> {
  await installMissing("pgbouncer", "openssl");
  process.env.KEYWARD_TEST_POSTGRES = url;
  return runSuites(args, usual);
}
