import type { Caller } from "@/lib/access";
import { splitRoute } from "@/lib/access/route-limits";
import { settings } from "@/lib/base/settings";
import { catalog } from "@/lib/features/catalog";
import { type Endpoint, type Params, mayUse } from "@/lib/resources";
import { decodeSegment } from "./params";

/** An endpoint at an address. `pattern` is the folder under app/ that serves it. */
export interface RegisteredRoute {
  readonly kind: "page" | "route";
  readonly method: string;
  readonly pattern: string;
  readonly endpoint: Endpoint;
}

function below(base: string, path: string): string {
  return path.startsWith("/") ? path : `${base}/${path}`.replace(/\/$/, "");
}

function routeAt(base: string, endpoint: Endpoint): RegisteredRoute {
  const { method, path } = splitRoute(endpoint.route);
  return { kind: "route", method, pattern: below(base, path), endpoint };
}

export const registeredRoutes: readonly RegisteredRoute[] = [
  ...catalog.api.map((endpoint) => routeAt("/api/orgs/[org]", endpoint)),
  ...catalog.handlers.map((endpoint) => routeAt("/o/[org]", endpoint)),
  ...Object.entries(catalog.pages).map(([path, endpoint]): RegisteredRoute => ({
    kind: "page",
    method: "GET",
    pattern: below("/o/[org]", path),
    endpoint,
  })),
];

/** As in Next.js, a fixed segment wins over a parameter, and a parameter over a catch-all. */
const bySpecificity = registeredRoutes
  .map((registered) => {
    const segments = registered.pattern.split("/").filter(Boolean);
    return {
      registered,
      segments,
      rank: segments.map((part) => (part.includes("...") ? 2 : part.startsWith("[") ? 1 : 0)).join(""),
    };
  })
  .sort((left, right) => left.rank.localeCompare(right.rank));

export interface Location {
  /** Each method that the address has. */
  readonly registeredRoutes: readonly RegisteredRoute[];
  readonly params: Params;
}

export function isServed({ onlyInDemo }: Endpoint): boolean {
  return !onlyInDemo || settings().demo;
}

/** Finds what serves a path, however it is spelled: with extra slashes, or percent-encoded. */
export function locate(pathname: string): Location | null {
  const parts = pathname.split("/").filter(Boolean).map(decodeSegment);
  for (const { registered, segments } of bySpecificity) {
    const params = isServed(registered.endpoint) && match(segments, parts);
    if (params)
      return { registeredRoutes: registeredRoutes.filter(({ pattern }) => pattern === registered.pattern), params };
  }
  return null;
}

function match(segments: readonly string[], parts: readonly string[]): Params | null {
  const open = segments.at(-1)?.includes("...");
  if (open ? parts.length < segments.length : parts.length !== segments.length) return null;
  const params: Record<string, string> = {};
  for (const [at, segment] of segments.entries()) {
    const part = parts[at] ?? "";
    if (segment.includes("...")) break;
    if (segment.startsWith("[")) params[segment.slice(1, -1)] = part;
    else if (segment !== part) return null;
  }
  return params;
}

/** Whether the caller may use the page at an address. Rules about the record itself are not checked. */
export function canOpenPage(caller: Caller, address: string): boolean {
  const [path = ""] = address.split("?");
  const location = locate(path);
  const registered = location?.registeredRoutes.find(({ kind }) => kind === "page");
  if (!location || !registered || !mayUse(caller, registered.endpoint, location.params)) return false;
  // An edit page also reads its record, so the caller must be able to open the record's page too.
  const above = path.replace(/\/edit$/, "");
  return above === path || locate(above) === null || canOpenPage(caller, above);
}
