import { z } from "zod";
import { LIMITS } from "@/lib/base/limits";
import type { Endpoint } from "@/lib/resources";

export const problem = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string().describe("What went wrong, in the words that a page would use"),
  rule: z.string().optional().describe("The rule that refused"),
  fields: z.array(z.string()).optional().describe("The fields that were refused or invalid"),
  errors: z.array(z.object({ field: z.string(), message: z.string() })).optional(),
  path: z.string().optional().describe("The nested record that was refused, such as comments.create[1]"),
});

export const PROBLEMS = {
  400: "Invalid input, named by field.",
  401: "No valid credentials, whether or not the thing exists.",
  403: "The caller may know of it but not do this. `rule` says which rule refused.",
  404: "Not an active member, or not a record that the caller may read, or not there at all.",
  409: "A conflict with the present state.",
  412: "`If-Match` names a version that is no longer current.",
  413: `A body of more than ${LIMITS.bodyBytes / 1024} KiB, or an export of too many rows.`,
  415: "The body is not `application/json`.",
  429: "Too many at once. `Retry-After` says how long to wait.",
  503: "The database, or the issuer of a JWT, is not answering.",
} as const;

/** The errors that an endpoint can answer with. */
export function problemsOf({ route, writes, csv, output, notJsonStatus }: Endpoint): number[] {
  const hasBody = !route.startsWith("GET");
  // A preview is refused wherever the change itself would be.
  const mayConflict = writes || (hasBody && route.includes("["));
  return [
    ...[400, 401, 403, 404, 503],
    ...(mayConflict ? [409, 412] : []),
    ...(hasBody || csv ? [413] : []),
    ...(hasBody ? [notJsonStatus ?? 415] : []),
    ...(output === "text/event-stream" || route === "POST step-up" ? [429] : []),
  ];
}
