import { catalog } from "@/lib/features/catalog";

/** What a route does, in the first sentence of its API summary. */
export function routeSummary(route: string): string {
  return (
    catalog.api.find((endpoint) => endpoint.route === route)?.summary.split(". ")[0] ?? "A route that no longer exists"
  );
}
