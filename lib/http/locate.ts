import { splitRoute } from "@/lib/access/route-limits";
import type { Gate, Params } from "@/lib/endpoints/gate";
import { catalog } from "@/lib/features/catalog";
import { decodeSegment } from "./params";

/** A gate at an address. `pattern` is the folder under app/ that serves it. */
export interface RegisteredRoute {
  readonly kind: "page" | "route";
  readonly method: string;
  readonly pattern: string;
  readonly gate: Gate;
}

function below(base: string, path: string): string {
  return path.startsWith("/") ? path : `${base}/${path}`.replace(/\/$/, "");
}

function routeAt(base: string, gate: Gate): RegisteredRoute {
  const { method, path } = splitRoute(gate.route);
  return { kind: "route", method, pattern: below(base, path), gate };
}

export const registeredRoutes: readonly RegisteredRoute[] = [
  ...catalog.api.map((gate) => routeAt("/api/orgs/[org]", gate)),
  ...catalog.handlers.map((gate) => routeAt("/o/[org]", gate)),
  ...Object.entries(catalog.pages).map(([path, gate]): RegisteredRoute => ({
    kind: "page",
    method: "GET",
    pattern: below("/o/[org]", path),
    gate,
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

/** Finds what serves a path, however it is spelled: with extra slashes, or percent-encoded. */
export function locate(pathname: string): Location | null {
  const parts = pathname.split("/").filter(Boolean).map(decodeSegment);
  for (const { registered, segments } of bySpecificity) {
    const params = match(segments, parts);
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
