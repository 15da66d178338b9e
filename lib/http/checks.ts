import { type Caller, resolveCaller } from "@/lib/auth/caller";
import { readCredential, readSessionCookie } from "@/lib/auth/credential";
import type { Checks, GuardedRequest } from "@/lib/authz-next/run-guarded";
import { IDENTIFIER } from "@/lib/base/input";
import { ownOrigin } from "@/lib/base/origin";
import { missing } from "@/lib/base/problem";
import { type Gate, type Params, isInOrganization, requireAccess } from "@/lib/endpoints/gate";
import { auditRefusal } from "./audit-refusal";
import { toProblem } from "./to-problem";

/** What Keyward plugs into the kit's guards. The proxy, pages, actions and route handlers all run these. */
export function checksFor(request: GuardedRequest, gate: Gate, params: Params): Checks<Caller> {
  return {
    request,
    // The tenant comes from the address, and the caller from a cookie or a token. View-as is part of the caller.
    getCaller: () => readCaller(request, gate, params),
    // Only cookies need the CSRF check, because a browser never sends a token automatically.
    requiredOrigin: ({ credential }) =>
      ["session", "none"].includes(credential.kind) ? ownOrigin(request.headers) : null,
    // The entry rule, with route rules, token scopes and the read-only view.
    requireAccess: (caller) => {
      requireAccess(caller, gate, params);
      if (!Object.values(params).every((value) => IDENTIFIER.test(value))) throw missing();
    },
    toProblem: (error, caller) => toProblem(error, caller, gate),
    onRefusal: (problem, caller) => auditRefusal(problem, caller, gate, params),
  };
}

/** Pages and server actions are for browsers. Only an organization's route handlers take a token. */
async function readCaller({ kind, headers }: GuardedRequest, gate: Gate, params: Params): Promise<Caller> {
  const takesTokens = kind === "route" && isInOrganization(gate);
  const credential = await (takesTokens ? readCredential(headers) : readSessionCookie(headers));
  return resolveCaller(credential, slugOf(gate, params));
}

export function slugOf(gate: Gate, { org = "" }: Params): string {
  return isInOrganization(gate) && IDENTIFIER.test(org) ? org : "";
}
