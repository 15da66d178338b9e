import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { GuardedExport, Scan } from "@/lib/authz-next/build-check/scan-file.mjs";
import { scanProject } from "@/lib/authz-next/build-check/scan-project.mjs";
import { site } from "@/lib/features/site";
import { GUARD_CHECK } from "@/lib/requests/guard-check";
import { registeredRoutes } from "@/lib/requests/locate";
import { ROOT, inRoot } from "../paths";

export function scanKeyward(): Scan {
  return scanProject({ ...GUARD_CHECK, root: ROOT });
}

/** `app/(site)/sign-in/page.tsx` serves `/sign-in`. */
export function patternOf({ file }: GuardedExport): string {
  return file.replace(/^app|\/\([^/]*\)|\/[^/]*$/g, "") || "/";
}

export async function endpointOf({ entry }: GuardedExport): Promise<unknown> {
  if (!entry?.module.startsWith("@/lib/features/")) return undefined;
  const file = [".ts", "/index.ts"].map((ending) => inRoot(entry.module.slice(2) + ending)).find(existsSync);
  const module: unknown = file && (await import(pathToFileURL(file).href));
  return entry.path.reduce((value, name) => (value as Record<string, unknown> | undefined)?.[name], module);
}

/**
 * Every page, route and action must be made by a guard. Each page and route must also use the endpoint that is registered
 * for its address, so that the proxy and the guard always make the same check.
 */
export async function checkCoverage({ guarded, faults }: Scan = scanKeyward()): Promise<string[]> {
  const registered = new Map(
    registeredRoutes.map(({ kind, method, pattern, endpoint }) => [`${kind} ${method} ${pattern}`, endpoint]),
  );
  const unserved = new Set(registered.keys());
  const mismatches: string[] = [];

  for (const entryPoint of guarded.filter(({ kind }) => kind !== "action")) {
    const address = `${entryPoint.kind} ${entryPoint.kind === "page" ? "GET" : entryPoint.name} ${patternOf(entryPoint)}`;
    unserved.delete(address);
    const fallback = address.includes("/[org]/") ? site.unknownInOrganization : site.unknown;
    const expected = address.endsWith("/[...unknown]") ? fallback : registered.get(address);
    if (expected === undefined)
      mismatches.push(`${entryPoint.file}: export "${entryPoint.name}" is not registered by any feature`);
    else if (expected !== (await endpointOf(entryPoint)))
      mismatches.push(`${entryPoint.file}: export "${entryPoint.name}" must use the endpoint of ${expected.route}`);
  }
  return [
    ...faults,
    ...mismatches,
    ...[...unserved].map((address) => `${address} is registered, but no guarded file serves it`),
  ];
}
