import { existsSync } from "node:fs";
import path from "node:path";
import { SetupError } from "@/lib/base/settings";
import { run, runTool } from "./run";

/** The headless shell comes first, as it opens a page in much less time. */
const NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

export function onPath(...names: readonly string[]): string | undefined {
  const folders = process.env.PATH?.split(path.delimiter) ?? [];
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find((file) => existsSync(file));
}

export function canInstallFromDebian(): boolean {
  return process.getuid?.() === 0 && onPath("apt-get") !== undefined;
}

export async function installFromDebian(name: string): Promise<void> {
  console.log(`Installing Debian's ${name}…`);
  const options = { env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" }, quiet: true };
  await run("apt-get update", "apt-get", ["update"], options);
  await run("apt-get install", "apt-get", ["install", "--yes", "--no-install-recommends", name], options);
}

/** The path of a Chromium: one on the PATH, else Playwright's, else Debian's. */
export async function ensureBrowser(): Promise<string> {
  const own = (await import("@playwright/test")).chromium.executablePath();
  const find = (): string | undefined => onPath(...NAMES) ?? (existsSync(own) ? own : undefined);

  if (find() === undefined) {
    console.log("Downloading Playwright's browser…");
    await runTool("The download", "@playwright/test/cli.js", ["install", "--no-shell", "chromium"], {
      quiet: true,
    }).catch(() => {
      console.log("The download failed.");
    });
  }
  if (find() === undefined && canInstallFromDebian()) await installFromDebian("chromium-headless-shell");
  const browser = find();
  if (browser === undefined) throw new SetupError("The tests need a browser, so put Chromium or Chrome on the PATH.");
  return browser;
}
