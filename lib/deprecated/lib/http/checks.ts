import type { Caller } from "@/lib/access";
import type { Checks, GuardedRequest } from "@/lib/authz-next/extra";
import { auditRefusal, checkRequest, entryOf, getCaller, requiredOrigin } from "@/lib/requests/checks";
import type { Endpoint, Params } from "@/lib/resources/endpoint";
import { requireUse } from "@/lib/resources/may-use";
import { toProblem } from "./to-problem";

/** @deprecated Use the guards from `@/lib/guards`, which pass these checks to `createGuards`. */
export function checksFor(request: GuardedRequest, endpoint: Endpoint, params: Params): Checks<Caller> {
  const asked = { ...request, params, entry: entryOf(endpoint) };
  return {
    request,
    getCaller: () => getCaller(request.headers, asked),
    requiredOrigin: (caller) => requiredOrigin(caller, request),
    requireAccess: (caller) => {
      requireUse(caller, endpoint, params);
      checkRequest(caller, asked);
    },
    toProblem: (error, caller) => toProblem(error, caller, endpoint),
    onRefusal: (problem, caller) => auditRefusal(problem, caller, asked),
  };
}
