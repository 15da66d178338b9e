import { existsSync, readFileSync, readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { site } from "@/lib/features/site/gates";
import { mounts } from "@/lib/http/locate";
import { filesIn } from "../launch/stamp";
import { inRoot } from "../paths";
import { type Door, type Scan, scanFile } from "./doors";

/** Folders that no page can import from. Any other may hold a server action. */
const NOT_SERVED = /^(\.|node_modules$|(bench|bin|docs|e2e|reports|scripts|test|test-results|playwright-report)$)/;

export function scanProject(): Scan {
  const files = filesIn(...readdirSync(inRoot()).filter((name) => !NOT_SERVED.test(name)));
  const scans = files
    .filter((file) => /\.[cm]?[jt]sx?$/.test(file))
    .map((file) => scanFile(file, readFileSync(inRoot(file), "utf8")));
  return { doors: scans.flatMap(({ doors }) => doors), faults: scans.flatMap(({ faults }) => faults) };
}

/** `app/(site)/sign-in/page.tsx` serves `/sign-in`. */
export function patternOf({ file }: Door): string {
  return file.replace(/^app|\/\([^/]*\)|\/[^/]*$/g, "") || "/";
}

export async function gateOf({ gate }: Door): Promise<unknown> {
  if (!gate?.module.startsWith("@/lib/features/")) return undefined;
  const file = [".ts", "/index.ts"].map((ending) => inRoot(gate.module.slice(2) + ending)).find(existsSync);
  const module: unknown = file && (await import(pathToFileURL(file).href));
  return gate.path.reduce((value, name) => (value as Record<string, unknown> | undefined)?.[name], module);
}

// #region check-coverage
/**
 * Every way in must be made by a guard. Each page and route must also use the gate that is
 * registered for its address, so that the proxy and the guard cannot ask different questions.
 */
export async function checkCoverage({ doors, faults }: Scan = scanProject()): Promise<string[]> {
  const registered = new Map(mounts.map(({ door, method, pattern, gate }) => [`${door} ${method} ${pattern}`, gate]));
  const unserved = new Set(registered.keys());
  const mismatches: string[] = [];

  for (const door of doors.filter(({ kind }) => kind !== "action")) {
    const address = `${door.kind} ${door.kind === "page" ? "GET" : door.name} ${patternOf(door)}`;
    unserved.delete(address);
    const fallback = address.includes("/[org]/") ? site.unknownInOrganization : site.unknown;
    const expected = address.endsWith("/[...unknown]") ? fallback : registered.get(address);
    if (expected === undefined) mismatches.push(`${door.file}: export "${door.name}" is not registered by any feature`);
    else if (expected !== (await gateOf(door)))
      mismatches.push(`${door.file}: export "${door.name}" must use the gate of ${expected.route}`);
  }
  return [
    ...faults,
    ...mismatches,
    ...[...unserved].map((address) => `${address} is registered, but no guarded file serves it`),
  ];
}
// #endregion
