import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { run } from "@/scripts/launch/run";
import { inRoot } from "@/scripts/paths";
import { writeFiles } from "@/test/kit/new-app";
import { linkTree } from "../support/link-tree";

const env = {
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  NODE_OPTIONS: process.env.NODE_OPTIONS,
  NEXT_TELEMETRY_DISABLED: "1",
};

/** Returns the package's folder, which holds its own dependencies but not React, and is kept for later runs. */
async function installNext(version) {
  const folder = inRoot(".variants", `next-${version}`);
  const stamp = path.join(folder, "installed");
  if (!existsSync(stamp)) {
    writeFiles(folder, { "package.json": JSON.stringify({ private: true, dependencies: { next: version } }) });
    const layout = ["--prefix", folder, "--install-strategy=nested", "--legacy-peer-deps"];
    const options = ["--ignore-scripts", "--no-package-lock", "--no-audit", "--no-fund", "--prefer-offline"];
    await run(`Installing Next.js ${version}`, "npm", ["install", ...layout, ...options], { quiet: true });
    writeFileSync(stamp, "");
  }
  return path.join(folder, "node_modules/next");
}

/** Copies an app, and gives it Keyward's packages with another version of Next.js. */
export async function copyWithNext(version, source, folder) {
  const next = await installNext(version);
  cpSync(source, folder, { recursive: true });
  linkTree(inRoot("node_modules"), path.join(folder, "node_modules"));
  for (const name of ["next", "@next"]) rmSync(path.join(folder, "node_modules", name), { recursive: true });
  linkTree(next, path.join(folder, "node_modules/next"));
  // Turbopack 15.5 tries to parse this file as JavaScript (vercel/next.js#82881). Webpack doesn't, but is much slower.
  rmSync(path.join(folder, "node_modules/@libsql/hrana-client/LICENSE"));
}

/** Starts a Node script in an app. `ended` gives its status and all that it printed. */
export function startIn(cwd, ...args) {
  const child = spawn(process.execPath, args, { cwd, env, stdio: ["ignore", "pipe", "pipe"] });
  const started = {
    output: "",
    ended: once(child, "close").then(([status]) => ({ status, output: started.output })),
    stop: () => (child.kill(), started.ended),
  };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (started.output += chunk));
  return started;
}
