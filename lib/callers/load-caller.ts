import type { Account, Caller } from "@/lib/access";
import type { Credential, VerifiedJwt } from "@/lib/access/caller";
import { readClock } from "@/lib/base/clock";
import { isFuture } from "@/lib/base/days";
import { sameItems, words } from "@/lib/base/lists";
import { log } from "@/lib/base/log";
import { settings } from "@/lib/base/settings";
import { prisma } from "@/lib/db/prisma";
import { type CredentialRow, queryCredential } from "./access-query";
import { mappingsOf } from "./groups";
import { loadRoleGraph, rolesHeld } from "./role-graph";
import { type HeldRole, rolesFrom, toCaller, toOutsider } from "./to-caller";
import { viewAs } from "./view-as";

/**
 * Loads the caller and their access in one query. Nothing is cached beyond the request. To load someone else during a
 * request, pass that request's `now`.
 */
export async function loadCaller(credential: Credential, slug: string, now = readClock()): Promise<Caller> {
  const rows = await queryCredential(credential, slug, now);
  const row = rows.find(({ userId, holderId }) => userId === holderId);
  if (row === undefined) throw new Error("The access query always returns the holder's row.");

  const org = { slug, name: row.orgName ?? "", accessVersion: Number(row.accessVersion) };
  const request = { credential, org, groupsUnknown: Boolean(row.groupsUnknown) };
  const account = accountIn(row, now);
  if (account === null) return { ...toOutsider(row, "nobody", now), ...request, account };
  if (credential.kind === "token") return { ...(await holderOfToken(row, credential.hash, now)), ...request, account };
  if (credential.kind === "user" && credential.jwt) {
    const { jwt } = credential;
    // Check the expiry again, because a stream resolves its caller long after the token was verified.
    if (!isFuture(jwt.expiresAt, now)) return { ...toOutsider(row, "nobody", now), ...request, account: null };
    return { ...(await bearerOf(row, jwt, now)), credential, org, account };
  }

  const authenticatedAt = row.authenticatedAt ?? row.createdAt;
  const signedInAt = authenticatedAt ? new Date(authenticatedAt) : null;
  const mapped = request.groupsUnknown ? [] : rolesFrom(row, "mapped");
  const caller = { ...toCaller(row, "session", now, mapped), ...request, account, signedInAt };
  const viewed = rows.find((other) => other !== row);
  return viewed ? viewAs(caller, viewed) : caller;
}

function accountIn({ userId, name, email, superuser, demo, expiresAt }: CredentialRow, now: Date): Account | null {
  if (userId === null || name === null) return null;
  if (expiresAt !== undefined && !isFuture(expiresAt, now)) return null;
  if (demo && !settings().demo) return null;
  return { id: userId, name, email, superuser: Boolean(superuser) };
}

const LAST_USE_PRECISION_MS = 60_000;

/** A token has its holder's current access, in one organization only, narrowed by its scopes. */
async function holderOfToken(row: CredentialRow, hash: string, now: Date): Promise<Caller> {
  if (now.getTime() - new Date(row.lastUsedAt ?? 0).getTime() > LAST_USE_PRECISION_MS) {
    await prisma()
      .token.updateMany({ where: { hash }, data: { lastUsedAt: now } })
      .catch((error: unknown) => log.warn({ event: "token.use-unrecorded", reason: String(error) }));
  }
  const holder = row.tokenOrgId === row.orgId ? toCaller(row, "token", now) : toOutsider(row, "token", now);
  return { ...holder, scopes: new Set(words(row.scopes ?? null)) };
}

/** A bearer's mapped roles come only from this token's groups, never from stored ones. */
async function bearerOf(row: CredentialRow, { groups }: VerifiedJwt, now: Date): Promise<Caller> {
  const { orgId } = row;
  const roleIds = orgId === null ? [] : (await mappingsOf(groups ?? [], orgId)).map(({ roleId }) => roleId);
  const mapped = orgId === null || roleIds.length === 0 ? [] : rolesHeld(await loadRoleGraph(orgId), roleIds);
  const asText = ({ key, permissions }: HeldRole): string => `${key} ${permissions}`;
  const groupsChanged = groups !== null && !sameItems(mapped.map(asText), rolesFrom(row, "mapped").map(asText));
  return { ...toCaller(row, "jwt", now, mapped), groupsUnknown: groups === null, groupsChanged };
}
