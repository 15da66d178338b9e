import { splitRoute } from "@/lib/access/route-limits";
import type { Caller } from "@/lib/auth/caller";
import type { Call, Endpoint } from "./endpoint";
import { isInOrganization, passesGate } from "./gate";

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
