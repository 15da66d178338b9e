import { pathToFileURL } from "node:url";
import { SetupError } from "@/lib/base/settings";
import { withCluster } from "../database/cluster";
import { ensureBrowser } from "../launch/browser";
import { ensureBuilt } from "../launch/build";
import { installMissing } from "../launch/programs";
import { runTool } from "../launch/run";
import { inRoot } from "../paths";
import { withTemplate } from "../scratch/template";
import { EXHAUSTIVE, POSTGRES, QUICK, SLOW, type Selection } from "./test-selection";
import { withTimes } from "./test-times";

/** The arguments for each runner. One that has none is not run. */
type Suites = Partial<Selection> & { readonly sideBySide?: boolean };

/** Both suites, or the one named first. Any further arguments go to its runner in place of the usual selection. */
function chosen([suite, ...args]: readonly string[], usual: Selection): Suites {
  return {
    ...(suite !== "e2e" && { unit: args.length > 0 ? args : usual.unit }),
    ...(suite !== "unit" && { e2e: args.length > 0 ? args : usual.e2e }),
  };
}

/** Runs on the PostgreSQL server at a URL, or else on SQLite. `name` names the record of the files' times. */
async function runSuites(name: string, { unit, e2e, sideBySide }: Suites, postgres?: string): Promise<void> {
  const browser = e2e && (await ensureBrowser());
  if (e2e) await ensureBuilt();
  if (postgres) await installMissing("pgbouncer", "openssl");

  await withTimes(name, (times) =>
    withTemplate(postgres, async (template) => {
      const env = {
        ...process.env,
        NODE_OPTIONS: quickNodeOptions(),
        KEYWARD_TEST_BROWSER: browser,
        KEYWARD_TEST_POSTGRES: postgres,
        KEYWARD_TEST_TEMPLATE: JSON.stringify(template),
        KEYWARD_TEST_TIMES: times,
      };
      if (unit && e2e && sideBySide) return runSideBySide({ unit, e2e }, env);
      if (unit) await runUnitTests(unit, env);
      if (e2e) await runBrowserTests(e2e, env);
    }),
  );
}

export function quickNodeOptions(): string {
  return `${process.env.NODE_OPTIONS ?? ""} --import ${pathToFileURL(inRoot("test/quick-v8.js")).href}`;
}

export function runUnitTests(args: readonly string[], env: NodeJS.ProcessEnv, quiet = false): Promise<string> {
  return runTool("The unit tests", "vitest/vitest.mjs", ["run", ...args], { env, quiet });
}

function runBrowserTests(args: readonly string[], env: NodeJS.ProcessEnv): Promise<string> {
  return runTool("The browser tests", "@playwright/test/cli.js", ["test", ...args], { env });
}

/** The unit tests use the time in which the browser tests wait. Their output comes last, so that the two don't mix. */
async function runSideBySide({ unit, e2e }: Selection, env: NodeJS.ProcessEnv): Promise<void> {
  const outcomes = await Promise.allSettled([runUnitTests(unit, env, true), runBrowserTests(e2e, env)]);
  for (const outcome of outcomes) if (outcome.status === "fulfilled") process.stdout.write(outcome.value);
  const failures = outcomes.flatMap((outcome) =>
    outcome.status === "rejected" ? (outcome.reason as Error).message : [],
  );
  if (failures.length > 0) throw new SetupError(failures.join("\n"));
}

export function test(args: readonly string[]): Promise<void> {
  return runSuites("test", { ...chosen(args, QUICK), sideBySide: true });
}

/** Any arguments narrow the browser tests, and leave the unit tests out. */
export async function testSlow(args: readonly string[]): Promise<void> {
  await installMissing("nginx", "openssl", "wget", "python3");
  await runSuites("slow", args.length > 0 ? { e2e: [...SLOW.e2e, ...args] } : SLOW);
}

/** On the server at a URL, or on a temporary one. Each test makes and drops its own database. */
export function testOnPostgres(args: readonly string[]): Promise<void> {
  const [first = "", ...rest] = args;
  if (/^postgres(ql)?:\/\//.test(first)) return runSuites("postgres", chosen(rest, POSTGRES), first);
  if (!["", "unit", "e2e"].includes(first)) throw new SetupError("Give a postgresql:// URL, or none.");
  return withCluster(({ url }) => runSuites("postgres", chosen(args, POSTGRES), url), { fsync: false });
}

export async function testExhaustively(): Promise<void> {
  await runSuites("exhaustive", { e2e: EXHAUSTIVE.e2e });
  await withCluster(({ url }) => runSuites("exhaustive-postgres", EXHAUSTIVE.postgres, url), { fsync: false });
}
