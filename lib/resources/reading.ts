import type { AnyPolicy, Caller } from "@/lib/access";
import type { Explanation } from "@/lib/authz";
import type { Catalog } from "./catalog";
import type { Endpoint } from "./endpoint";

// A policy includes the route rules and token scopes for its writes. Those for reads are on the GET endpoints instead,
// because a write has to find its record even when reading is restricted. So any code that shows a record by another
// path must check those endpoints itself, with the functions here.

/** Every GET route that shows a policy's records. */
export function readingEndpoints({ api }: Catalog, policy: AnyPolicy): Endpoint[] {
  return api.filter(({ route, recordRule }) => recordRule.policy === policy && route.startsWith("GET "));
}

/** The GET routes that show one record, which is what the action `view` means. */
export function viewingEndpoints(catalog: Catalog, policy: AnyPolicy): Endpoint[] {
  return readingEndpoints(catalog, policy).filter(({ route }) => route.endsWith("]"));
}

/** The route rule or token scope that refuses a caller at one of these endpoints, or null. */
export function limitAt(endpoints: readonly Endpoint[], caller: Caller): Explanation | null {
  const refusing = endpoints.find(({ limits }) => !limits.for(caller).canSome("use"));
  return refusing ? refusing.limits.for(caller).explain("use") : null;
}
