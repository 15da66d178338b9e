import { type Caller, resolveCaller } from "@/lib/auth/caller";
import { readCredential, readSessionCookie } from "@/lib/auth/credential";
import { IDENTIFIER } from "@/lib/base/input";
import { missing } from "@/lib/base/problem";
import type { Call } from "@/lib/endpoints/endpoint";
import { type Gate, type Params, isInOrganization, requireAccess } from "@/lib/endpoints/gate";
import { catalog } from "@/lib/features/catalog";
import type { Attempt } from "./failure";
import { forgery } from "./forgery";

/** Pages and server actions are for browsers. Only an organization's route handlers take a token. */
export type Door = "page" | "action" | "route";

export async function identify(door: Door, gate: Gate, params: Params, headers: Headers): Promise<Caller> {
  const takesTokens = door === "route" && isInOrganization(gate);
  const credential = await (takesTokens ? readCredential(headers) : readSessionCookie(headers));
  return resolveCaller(credential, slugOf(gate, params));
}

export function slugOf(gate: Gate, { org = "" }: Params): string {
  return isInOrganization(gate) && IDENTIFIER.test(org) ? org : "";
}

/** The checks that every request passes, in the proxy and again at its door. */
export function enter(attempt: Attempt, caller: Caller, method: string, headers: Headers): Caller {
  attempt.caller = caller;
  const forged = ["session", "none"].includes(caller.credential.kind) && forgery(method, headers);
  if (forged) throw forged;
  requireAccess(caller, attempt.gate, attempt.params);
  if (!Object.values(attempt.params).every((value) => IDENTIFIER.test(value))) throw missing();
  return caller;
}

export function callOf<Input>(input: Input, params: Params, headers: Headers, version?: number): Call<Input> {
  return { input, id: params.id ?? "", params, version, headers, catalog };
}

export type RawParams = Readonly<Record<string, string | string[] | undefined>>;

/** An address's named parts, decoded. A catch-all segment names no record, and is left out. */
export function paramsOf(raw: RawParams | undefined): Params {
  const named = Object.entries(raw ?? {}).filter((entry): entry is [string, string] => typeof entry[1] === "string");
  return Object.fromEntries(named.map(([name, value]) => [name, decodeSegment(value)]));
}

export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
