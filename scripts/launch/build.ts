import { SetupError } from "@/lib/base/settings";
import { EXAMPLE_SOURCES } from "../blog/sources";
import { generateClients } from "../database/generate";
import { inRoot } from "../paths";
import { run, runTool } from "./run";
import { whenChanged } from "./stamp";

const STAMP = ".next/keyward-stamp";

const SOURCES = [
  "app",
  "components",
  "e2e/patterns",
  "lib",
  "prisma",
  "scripts",
  "next.config.js",
  "package-lock.json",
  "proxy.ts",
  ...EXAMPLE_SOURCES,
];

export function ensureClients(): Promise<void> {
  const generator = ["generator", "find-client", "describe-models", "describe-hierarchy"].map(
    (name) => `lib/authz-prisma/${name}.mjs`,
  );
  return whenChanged("lib/db/generated/stamp", ["prisma/schema.prisma", "package-lock.json", ...generator], () => {
    console.log("Generating the database client…");
    generateClients();
  });
}

/** The checks and generated files that are needed before Next.js compiles anything. */
export async function prebuild(): Promise<void> {
  console.log("Checking that every page, route and action has a rule…");
  const { checkCoverage } = await import("../coverage/check");
  const faults = await checkCoverage();
  if (faults.length > 0)
    throw new SetupError(["Guard coverage failed:", ...faults.map((fault) => `  ${fault}`)].join("\n"));
  console.log("Cutting the gallery's excerpts…");
  await (await import("../gallery/write")).writeExcerpts();
  (await import("../in-your-app/write-playground")).writePlayground();
  (await import("./icons")).writeIcons();
}

export function build(): Promise<void> {
  const step = async (): Promise<void> => {
    await prebuild();
    console.log("Building (about a minute)…");
    await runTool("The build", "next/dist/bin/next", ["build"], {
      env: { ...process.env, NODE_ENV: "production" },
      quiet: true,
    });
  };
  return whenChanged(STAMP, SOURCES, step, true);
}

/** Builds if a source has changed. Another process does it, or a server would keep the compiler in memory. */
export function ensureBuilt(): Promise<void> {
  return whenChanged(STAMP, SOURCES, async () => {
    await run("The build", process.execPath, [inRoot("bin/keyward.js"), "build"]);
  });
}
