import type { Credential } from "@/lib/access/caller";
import type { Actor } from "@/lib/audit/events";
import { readClock } from "@/lib/base/clock";
import { daysFromNow } from "@/lib/base/days";
import { spellingsOf } from "@/lib/base/oidc-settings";
import { digest } from "@/lib/base/secrets";
import { type User, prisma, transaction } from "@/lib/db/prisma";
import { replaceMappedRoles } from "@/lib/directory/mapped-roles";
import { SESSION_DAYS } from "../sessions";
import { recordAccountChange } from "../users";
import type { Claims } from "./groups";
import { type IdentityKey, assignIdentity, findIdentity } from "./identities";
import { verifiedEmailIn } from "./profile";

/** A refusal whose reason the account page or the sign-in page turns into a message. */
export class LinkRefused extends Error {
  constructor(readonly reason: "taken" | "linked" | "paused" | "stale") {
    super(`The identity cannot be used: ${reason}.`);
  }
}

/**
 * Marks the company sign-in that starts at this address as one that links accounts. It is identified by its nonce, so a
 * later sign-in by someone else in the same browser is an ordinary one.
 */
export async function expectLink(session: Credential, providerAddress: string): Promise<void> {
  const nonce = new URL(providerAddress).searchParams.get("nonce");
  if (session.kind !== "session" || nonce === null) throw new Error("Linking needs a session and a nonce.");
  await prisma().session.update({ where: { id: session.id }, data: { linkNonce: digest(nonce) } });
}

/** The signed-in account that asked to be linked by the sign-in with this nonce, if any did. */
export async function accountToLink(session: Credential, nonce: unknown, now: Date): Promise<User | null> {
  if (session.kind !== "session" || typeof nonce !== "string") return null;
  return prisma().user.findFirst({
    where: { sessions: { some: { id: session.id, linkNonce: digest(nonce), expiresAt: { gt: now } } } },
  });
}

/** Lets a company identity sign in as this account. `holder` is the account that it has had so far. */
export function linkIdentity(user: User, identity: IdentityKey, holder: User | undefined): Promise<void> {
  return transaction(async () => {
    const others = { userId: user.id, issuer: { in: spellingsOf(identity.issuer) }, paused: false };
    if (holder?.id !== user.id && (await prisma().identity.count({ where: others }))) throw new LinkRefused("linked");
    if (holder !== undefined && holder.id !== user.id) await takeFrom(holder, user);
    await assignIdentity(identity, user.id);
    await recordAccountChange(user, {
      action: "identity.link",
      label: user.name,
      after: { subject: identity.subject },
    });
  });
}

/** An identity can be taken only from an unused account. Otherwise linking would be a way to escape a suspension. */
async function takeFrom(holder: User, user: User): Promise<void> {
  const inUse = holder.passwordHash !== null || holder.superuser;
  if (inUse || (await prisma().membership.count({ where: { userId: holder.id } }))) throw new LinkRefused("taken");
  await prisma().identity.updateMany({ where: { userId: holder.id }, data: { userId: user.id } });
  await prisma().session.deleteMany({ where: { userId: holder.id } });
  await prisma().user.update({
    where: { id: holder.id },
    data: { email: null, emailSearch: "", emailVerified: false },
  });
}

/**
 * Whoever knew an account's old password may have linked their own identity to it. That identity stays linked but can
 * no longer sign in. Unlinking it would let a suspended member start again with a new account.
 */
export async function pauseLinks(account: NonNullable<Actor["account"]>): Promise<void> {
  const where = { userId: account.id, paused: false, user: { passwordHash: { not: null } } };
  const { count } = await prisma().identity.updateMany({ where, data: { paused: true } });
  if (count > 0) await recordAccountChange(account, { action: "identity.pause", label: account.name });
}

/** A paused identity signs in only if it has the account's address, and so could have reset the password itself. */
export async function resumeIfPaused(user: User, identity: IdentityKey, claims: Claims): Promise<void> {
  if (!(await findIdentity(identity))?.paused) return;
  if (verifiedEmailIn(claims) !== user.email) throw new LinkRefused("paused");
  await linkIdentity(user, identity, user);
}

/**
 * Call this at a password sign-in. Only a company sign-in refreshes someone's groups, so a linked account that always
 * used its password would otherwise keep its mapped roles forever.
 */
export async function dropStaleGroups(userId: string, now = readClock()): Promise<void> {
  const recent = { paused: false, signedInAt: { gt: daysFromNow(-SESSION_DAYS, now) } };
  const user = await prisma().user.findFirst({
    where: { id: userId, identities: { some: { groups: { not: "[]" } }, none: recent } },
  });
  if (user) await replaceMappedRoles(user, [], now);
}
