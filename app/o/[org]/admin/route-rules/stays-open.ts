import type { Caller } from "@/lib/access";
import { catalog } from "@/lib/features/catalog";
import { stillOpen } from "@/lib/features/route-rules/related";

/** What a rule on this route leaves open, in a sentence. */
export function staysOpen(caller: Caller, route: string): string | undefined {
  const routes = stillOpen(catalog, caller, route);
  return routes.length === 0 ? undefined : `These related routes stay open: ${routes.join(", ")}.`;
}
