import type { Caller } from "@/lib/access";
import { type Route, splitRoute } from "@/lib/access/route-limits";
import type { Catalog } from "@/lib/resources";

/** For each collection, the other collections whose read routes also show some of its data. */
const ALSO_SHOWN_BY: Readonly<Record<string, readonly string[]>> = {
  orders: ["reports"],
  products: ["orders", "reports"],
  categories: ["products"],
  people: ["directory", "members", "reports"],
  directory: ["people", "members", "reports"],
  members: ["directory", "people", "access", "audit"],
  roles: ["members", "access", "audit"],
  teams: ["members", "access", "audit"],
  invitations: ["audit"],
  "group-mappings": ["audit"],
  "route-rules": ["access", "audit"],
  settings: ["audit"],
  tokens: ["audit"],
  reports: ["orders", "people"],
};

/** A route rule restricts one route. This lists the routes with no rule that read, or write, the same data. */
export function stillOpen({ api }: Catalog, { routeRules }: Caller, route: string): Route[] {
  const ruled = api.find((endpoint) => endpoint.route === route);
  if (ruled === undefined) return [];
  const { collection } = splitRoute(ruled.route);
  const collections = [collection, ...(ruled.writes ? [] : (ALSO_SHOWN_BY[collection] ?? []))];
  const isClosed = (one: Route | undefined): boolean => one !== undefined && (one === route || routeRules.has(one));
  return api
    .filter((other) => other.writes === ruled.writes && collections.includes(splitRoute(other.route).collection))
    .filter((other) => !isClosed(other.route) && !isClosed(other.sameDataAs))
    .map((other) => other.route);
}

/**
 * The routes that a rule may name. A rule on an unknown route would look like protection and give none. Step-up is left
 * out because it is a sign-in, which no rule may block.
 */
export function rulableRoutes({ api }: Catalog): Route[] {
  return api.map(({ route }) => route).filter((route) => splitRoute(route).path !== "step-up");
}

/** What a route does, in the first sentence of its API summary. */
export function routeSummary({ api }: Catalog, route: string): string {
  return api.find((endpoint) => endpoint.route === route)?.summary.split(". ")[0] ?? "A route that no longer exists";
}
