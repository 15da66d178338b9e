import type { AnyPolicy, Subject } from "@/lib/access";
import { splitRoute } from "@/lib/access/route-limits";
import type { Caller } from "@/lib/auth/caller";
import type { Explanation } from "@/lib/authz";
import type { Call, Catalog, Endpoint } from "./endpoint";
import { type Gate, isInOrganization, passesGate } from "./gate";

// A policy carries the route rules and token scopes of its writes. Those of reading stand at the GET
// gates, because a write must find its record whatever they say. Whatever shows a record by some
// other way has to ask those gates itself, and does so here.

/** Every GET route that shows a policy's records. */
export function readingGates({ api }: Catalog, policy: AnyPolicy): Gate[] {
  return api.filter(({ route, about }) => about.policy === policy && route.startsWith("GET "));
}

/** Those that show one record, which is what the action `view` stands for. */
export function viewingGates(catalog: Catalog, policy: AnyPolicy): Gate[] {
  return readingGates(catalog, policy).filter(({ route }) => route.endsWith("]"));
}

/** The route rule or token scope that shuts one of these gates to a subject, or null. */
export function limitAt(gates: readonly Gate[], subject: Subject): Explanation | null {
  const shut = gates.find(({ limits }) => !limits.for(subject).canSome("use"));
  return shut ? shut.limits.for(subject).explain("use") : null;
}

/** What the reply to a change always holds. */
export const ALWAYS_RETURNED: readonly string[] = ["id", "version", "can", "warning"];

/** Whether an endpoint changes a stored record and answers with it. */
export function echoesRecord(endpoint: Endpoint): boolean {
  return endpoint.writes && endpoint.status === 200 && isInOrganization(endpoint);
}

/** Whoever may change a record but not GET it is told only what they sent, or an empty PATCH would be a read. */
export async function runEndpoint(endpoint: Endpoint, caller: Caller, call: Call): Promise<unknown> {
  const result = await endpoint.run(caller, call);
  if (!echoesRecord(endpoint)) return result;
  // `orders/[id]/approve` answers with the record at `orders/[id]`.
  const path = splitRoute(endpoint.route).path.replace(/\]\/[\w-]+$/, "]");
  if (call.catalog.api.some((read) => read.route === `GET ${path}` && passesGate(caller, read))) return result;
  const told = [...ALWAYS_RETURNED, ...Object.keys(call.input as object)];
  return Object.fromEntries(Object.entries(result as object).filter(([name]) => told.includes(name)));
}
