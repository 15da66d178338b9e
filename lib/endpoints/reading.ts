import type { AnyPolicy, Subject } from "@/lib/access";
import type { Explanation } from "@/lib/authz";
import type { Catalog } from "./endpoint";
import type { Gate } from "./gate";

// A policy includes the route rules and token scopes for its writes. Those for reads are on the GET gates instead,
// because a write has to find its record even when reading is restricted. So any code that shows a record by another
// path must check those gates itself, with the functions here.

/** Every GET route that shows a policy's records. */
export function readingGates({ api }: Catalog, policy: AnyPolicy): Gate[] {
  return api.filter(({ route, about }) => about.policy === policy && route.startsWith("GET "));
}

/** The GET routes that show one record, which is what the action `view` means. */
export function viewingGates(catalog: Catalog, policy: AnyPolicy): Gate[] {
  return readingGates(catalog, policy).filter(({ route }) => route.endsWith("]"));
}

/** The route rule or token scope that refuses a subject at one of these gates, or null. */
export function limitAt(gates: readonly Gate[], subject: Subject): Explanation | null {
  const refusing = gates.find(({ limits }) => !limits.for(subject).canSome("use"));
  return refusing ? refusing.limits.for(subject).explain("use") : null;
}
