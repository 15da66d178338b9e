import type { Subject } from "@/lib/access";
import { readClock } from "@/lib/base/clock";
import { isFuture } from "@/lib/base/days";
import { words } from "@/lib/base/lists";
import { log } from "@/lib/base/log";
import { missing, unauthenticated } from "@/lib/base/problem";
import { settings } from "@/lib/base/settings";
import { db } from "@/lib/db";
import { type CredentialRow, queryCredential } from "./access-query";
import type { Credential } from "./credential";
import { jwtSubject } from "./directory/jwt-subject";
import { endView } from "./sessions";
import { toOutsider, toSubject } from "./to-subject";

export interface Account {
  readonly id: string;
  readonly name: string;
  readonly email: string | null;
  readonly superuser: boolean;
}

/** A subject, and what the rest of the app needs to know of the request's sender. */
export interface Caller extends Subject {
  readonly credential: Credential;
  /**
   * An organization that doesn't exist is treated as one that has no members, so a refusal doesn't reveal which it is.
   */
  readonly org: { readonly slug: string; readonly name: string; readonly accessVersion: number };
  /** The real person behind the request, whether or not they are a member. */
  readonly account: Account | null;
  readonly viewing: { readonly id: string; readonly name: string; readonly orgId: string; readonly until: Date } | null;
  /** The directory could not list this person's groups when they signed in, or their JWT does not. */
  readonly groupsUnknown: boolean;
}

/**
 * Loads the caller and their access in one query. Nothing is cached beyond the request. To load someone else during a
 * request, pass that request's `now`.
 */
export async function resolveCaller(credential: Credential, slug: string, now = readClock()): Promise<Caller> {
  const rows = await queryCredential(credential, slug, now);
  const row = rows.find(({ userId, holderId }) => userId === holderId);
  if (row === undefined) throw new Error("The access query always returns the holder's row.");

  const org = { slug, name: row.orgName ?? "", accessVersion: Number(row.accessVersion) };
  const request = { credential, org, viewing: null, groupsUnknown: Boolean(row.groupsUnknown) };
  const account = holderOf(row, now);
  if (account === null) return { ...toOutsider(row, "nobody", now), ...request, account };
  if (credential.kind === "token") return { ...(await tokenSubject(row, credential.hash, now)), ...request, account };
  if (credential.kind === "user" && credential.jwt) {
    const { jwt } = credential;
    // Check the expiry again, because a stream resolves its caller long after the token was verified.
    if (!isFuture(jwt.expiresAt, now)) return { ...toOutsider(row, "nobody", now), ...request, account: null };
    const bearer = await jwtSubject(row, { slug, now }, account, jwt);
    return { ...bearer, ...request, account, groupsUnknown: jwt.groups === null };
  }

  const authenticatedAt = row.authenticatedAt ?? row.createdAt;
  const signedInAt = authenticatedAt ? new Date(authenticatedAt) : null;
  const caller = { ...toSubject(row, "session", now), ...request, account, signedInAt };
  const viewed = rows.find((other) => other !== row);
  return viewed ? viewAs(caller, viewed) : caller;
}

function holderOf({ userId, name, email, superuser, demo, expiresAt }: CredentialRow, now: Date): Account | null {
  if (userId === null || name === null) return null;
  if (expiresAt !== undefined && !isFuture(expiresAt, now)) return null;
  if (demo && !settings().demo) return null;
  return { id: userId, name, email, superuser: Boolean(superuser) };
}

const LAST_USE_PRECISION_MS = 60_000;

/** A token has its holder's current access, in one organization only, narrowed by its scopes. */
async function tokenSubject(row: CredentialRow, hash: string, now: Date): Promise<Subject> {
  if (now.getTime() - new Date(row.lastUsedAt ?? 0).getTime() > LAST_USE_PRECISION_MS) {
    await db()
      .token.updateMany({ where: { hash }, data: { lastUsedAt: now } })
      .catch((error: unknown) => log.warn({ event: "token.use-unrecorded", reason: String(error) }));
  }
  const subject = row.tokenOrgId === row.orgId ? toSubject(row, "token", now) : toOutsider(row, "token", now);
  return { ...subject, scopes: new Set(words(row.scopes ?? null)) };
}

/**
 * Impersonation is authorized again on each request. In other organizations the viewer stays themselves, but read-only.
 */
async function viewAs(viewer: Caller, row: CredentialRow): Promise<Caller> {
  const viewing = {
    id: row.userId ?? "",
    name: row.name ?? "",
    orgId: row.viewOrgId ?? "",
    until: new Date(row.viewUntil ?? 0),
  };
  const viewed = toSubject(row, "session", viewer.now);
  const here = row.viewOrgId === row.orgId;

  if (!isFuture(viewing.until, viewer.now) || (here && !(viewer.permissions.has("member:view-as") && viewed.member))) {
    await endView({ ...viewer, viewing });
    return viewer;
  }
  if (!here) return { ...viewer, viewing, readOnly: true };
  // An explanation would reveal the person's age and manager, so those are kept only if the viewer may read everyone's.
  const unknown = viewer.permissions.has("person:view:any") ? {} : { age: null, managerId: null };
  return { ...viewer, ...viewed, ...unknown, viewer, viewing, readOnly: true };
}

/** The id to store as a new record's author. */
export function idOf(caller: Subject): string {
  if (caller.id === null) throw missing();
  return caller.id;
}

export function accountOf({ account }: Caller): Account {
  if (account === null) throw unauthenticated();
  return account;
}
