import { cookies } from "next/headers";
import type { Caller } from "@/lib/access";
import { recordRefusal } from "@/lib/audit/refusals";
import { readCredential, readSessionCookie } from "@/lib/authentication/credential";
import type { CallerRequest, EntryRequest } from "@/lib/authz-next";
import type { GuardedRequest } from "@/lib/authz-next/extra";
import { IDENTIFIER } from "@/lib/base/input";
import { ownOrigin } from "@/lib/base/origin";
import { Problem, missing, refused, unauthenticated } from "@/lib/base/problem";
import { loadCaller } from "@/lib/callers/load-caller";
import { syncBearer } from "@/lib/directory/bearer";
import type { Refusal } from "@/lib/features/access-requests/helpful-roles";
import { site } from "@/lib/features/site";
import { type Endpoint, type EntryRule, type Params, isInOrganization } from "@/lib/resources";
import { limitOn } from "@/lib/resources/may-use";
import type { FormMeta } from "./form-input";
import { isServed } from "./locate";

/** The entry rule that the kit's guard is given. It carries its endpoint, for the options in this file. */
export function entryOf(endpoint: Endpoint): EntryRule & { readonly endpoint: Endpoint } {
  return { ...endpoint.entry, endpoint };
}

/** A component that is refused after its page has rendered has no endpoint of its own. */
export function endpointOf({ entry, params }: Pick<EntryRequest, "entry" | "params">): Endpoint {
  if ("endpoint" in entry) return entry.endpoint as Endpoint;
  return params.org === undefined ? site.unknown : site.unknownInOrganization;
}

/** The account that a form was rendered for. An action passes it to `getCaller` beside the address's params. */
const FORM_PERSON = "_person";
export const SAME_PERSON = "same person";

export function paramsOfForm({ params, person }: FormMeta, { writes }: Endpoint): Params {
  return { ...params, [FORM_PERSON]: (writes && person) || "" };
}

/** The tenant comes from the address, and the caller from a cookie or a token. View-as is part of the caller. */
export async function getCaller(headers: Headers, { kind, params, entry }: CallerRequest): Promise<Caller> {
  // There is no `entry` while a page renders: it shares one caller with its layouts.
  const inOrganization = entry === undefined || isInOrganization(endpointOf({ entry, params }));
  const slug = inOrganization && IDENTIFIER.test(params.org ?? "") ? params.org : undefined;
  // Pages and server actions are for browsers. Only an organization's route handlers take a token.
  if (kind === "route" && entry !== undefined && inOrganization) {
    return syncBearer(await loadCaller(await readCredential(headers), slug ?? ""));
  }
  const caller = await loadCaller(await readSessionCookie(entry ? headers : await withNewCookies(headers)), slug ?? "");
  if (kind === "action") assertSamePerson(params[FORM_PERSON], caller);
  return caller;
}

/** After a server action has signed someone in, only `cookies()` has the new cookie. */
async function withNewCookies(request: Headers): Promise<Headers> {
  const headers = new Headers(request);
  headers.set("cookie", (await cookies()).toString());
  return headers;
}

/** Every tab shares one cookie, so signing in elsewhere changes who would be saving a form that is already open. */
function assertSamePerson(person: string | undefined, { account }: Caller): void {
  if (!person || account === null || account.id === person) return;
  throw new Problem(
    409,
    `Nothing was saved. This page was opened by someone else, and you are now signed in as ${account.name}. Sign in as them again in another tab, or reload this one.`,
    { rule: SAME_PERSON },
  );
}

/** Only cookies need the CSRF check, because a browser never sends a token automatically. */
export function requiredOrigin(caller: Caller | null, { headers }: GuardedRequest): string | null {
  return caller && hasSentToken(caller) ? null : ownOrigin(headers);
}

function hasSentToken({ credential }: Caller): boolean {
  return credential.kind !== "none" && credential.kind !== "session";
}

/** What narrows a request that has passed its entry rule: route rules, token scopes and the read-only view. */
export function checkRequest(caller: Caller | null, request: EntryRequest): void {
  if (caller === null || (caller.account === null && hasSentToken(caller))) throw unauthenticated();
  if (!isServed(endpointOf(request))) throw missing();
  const params = paramsOf(request);
  const limit = limitOn(caller, endpointOf(request), params);
  if (limit) throw refused(limit);
  if (!Object.values(params).every((value) => IDENTIFIER.test(value))) throw missing();
}

/** The named parts of the address. A catch-all segment names no record, and is left out. */
export function paramsOf(request: Pick<EntryRequest, "entry" | "params">): Params {
  const { route } = endpointOf(request);
  const named = Object.entries(request.params).filter(
    ([name]) => name !== FORM_PERSON && !route.includes(`[...${name}]`),
  );
  return Object.fromEntries(named) as Params;
}

/** A refusal that the proxy has made and recorded, and that a page now shows. */
export class RefusedByProxy extends Problem {
  constructor(
    { status, message, details }: Problem,
    readonly refusal?: Refusal,
  ) {
    super(status, message, details);
  }
}

export async function auditRefusal(problem: Problem, caller: Caller | null, request: EntryRequest): Promise<void> {
  if (caller === null || problem instanceof RefusedByProxy) return;
  const endpoint = endpointOf(request);
  const address = Object.values(paramsOf(request)).join("/");
  await recordRefusal(caller, {
    orgId: caller.orgId,
    kind: "refusal",
    action: endpoint.route,
    // An address outside an organization can hold a secret, such as an invitation's.
    target: isInOrganization(endpoint) ? address.replace(/[^\w./-]/g, "?").slice(0, 200) : "",
    detail: [problem.status, problem.details.rule].filter(Boolean).join(" "),
    outsider: caller.id === null,
  });
}
