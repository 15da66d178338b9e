import type { AnyPolicy, Subject } from "@/lib/access";
import { splitRoute } from "@/lib/access/route-limits";
import type { Caller } from "@/lib/auth/caller";
import type { Explanation } from "@/lib/authz";
import type { Call, Catalog, Endpoint } from "./endpoint";
import { type Gate, isInOrganization, passesGate } from "./gate";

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

/** The fields that the response to a write always includes. */
export const ALWAYS_RETURNED: readonly string[] = ["id", "version", "can", "warning"];

/** Whether an endpoint changes a stored record and answers with it. */
export function echoesRecord(endpoint: Endpoint): boolean {
  return endpoint.writes && endpoint.status === 200 && isInOrganization(endpoint);
}

/**
 * A caller who may change a record but not GET it gets back only what they sent. Otherwise an empty PATCH would be a
 * read.
 */
export async function runEndpoint(endpoint: Endpoint, caller: Caller, call: Call): Promise<unknown> {
  const result = await endpoint.run(caller, call);
  if (!echoesRecord(endpoint)) return result;
  // `orders/[id]/approve` answers with the record at `orders/[id]`.
  const path = splitRoute(endpoint.route).path.replace(/\]\/[\w-]+$/, "]");
  if (call.catalog.api.some((read) => read.route === `GET ${path}` && passesGate(caller, read))) return result;
  const returned = [...ALWAYS_RETURNED, ...Object.keys(call.input as object)];
  return Object.fromEntries(Object.entries(result as object).filter(([name]) => returned.includes(name)));
}
