import { type OidcSettings, spellingsOf } from "@/lib/base/oidc-settings";
import { type Prisma, type User, prisma, transaction } from "@/lib/db/prisma";
import { mergeAccounts } from "@/lib/directory/merge";
import type { Claims } from "./groups";
import { type IdentityKey, type StoredIdentity, assignIdentity, findIdentity, identityIn } from "./identities";
import { Unusable } from "./refusals";

// Accounts are stored under `sub` until the operator names a better claim, such as Entra's `oid` or Okta's `uid`. A
// token holds both claims, so the first token that arrives after the change can move its account to the new one.

/** The account of an ID token, if it has one. OpenID Connect never reuses an ID token's `sub`, so that is trusted. */
export async function accountOfIdToken(identity: IdentityKey, claims: Claims): Promise<User | undefined> {
  const { current, earlier } = await findAccounts(identity, claims);
  assertNotAnothersSub(current, identity, claims);
  if (earlier === undefined || earlier.userId === current?.user.id) return current?.user;
  await join(identity, earlier.user, current?.user);
  return earlier.user;
}

/** The account of an access token, if it has one. Throws if accepting the token could bypass a suspension or a deny. */
export async function accountOfAccessToken(
  identity: IdentityKey,
  claims: Claims,
  { subjectClaim }: OidcSettings,
): Promise<User | undefined> {
  const { current, earlier } = await findAccounts(identity, claims);
  if ((current ?? earlier)?.paused)
    throw new Unusable("The bearer's identity is paused, as its account's password was reset.");
  if (identity.subject === claims.sub) return current?.user;

  // Their browser account is stored under a different `sub`, which only an ID token contains. So it could be any
  // account that hasn't been carried over yet.
  if (subjectClaim !== "sub" && !current?.signedInAt) {
    assertNotAnothersSub(current, identity, claims);
    const ownIds = [current?.user.id ?? "", earlier?.userId ?? ""];
    const identities = {
      some: { issuer: { in: spellingsOf(identity.issuer) } },
      every: { claim: "sub" },
    };
    await refuseIfRestricted(
      identity,
      { id: { notIn: ownIds }, identities },
      "The bearer can sign in with a browser once",
    );
  }
  if (earlier === undefined || earlier.userId === current?.user.id) return current?.user;

  // Entra never reuses a `sub`. Okta's is a login, which may since have gone to someone else.
  if (identity.claim !== "oid") {
    await refuseIfRestricted(identity, { id: earlier.userId }, "An admin can lift that");
    return current?.user;
  }
  const kept = current?.user ?? earlier.user;
  await join(identity, kept, earlier.user);
  return kept;
}

/** Links a stored account to an identity on the operator's word, for cases that no token can prove. */
export async function carryOver(user: User, identity: IdentityKey): Promise<User> {
  const current = await findIdentity(identity);
  // Where ID tokens still use `sub`, the account that has this subject is the one that signs in.
  const kept = current && identity.claim === "sub" ? current.user : user;
  await transaction(async () => {
    await join(identity, kept, kept === user ? current?.user : user);
    if (identity.claim !== "sub") return;
    // Free the login that the account was stored under, in case the provider gives it to someone else.
    const login = { issuer: { in: spellingsOf(identity.issuer) }, subject: { not: identity.subject } };
    await prisma().identity.deleteMany({ where: { userId: kept.id, ...login } });
  });
  return kept;
}

async function findAccounts(
  identity: IdentityKey,
  claims: Claims,
): Promise<{ current: StoredIdentity | undefined; earlier: StoredIdentity | undefined }> {
  const current = await findIdentity(identity);
  if (identity.subject === claims.sub) return { current, earlier: undefined };
  const earlier = await findIdentity(identityIn(claims, identity.issuer, "sub"));
  return { current, earlier: earlier?.claim === "sub" ? earlier : undefined };
}

/** Values of two different claims can collide, as numeric employee numbers and user ids do. */
function assertNotAnothersSub(
  stored: StoredIdentity | undefined,
  { subject, claim }: IdentityKey,
  { sub }: Claims,
): void {
  if (stored?.claim !== "sub" || subject === sub) return;
  throw new Unusable(
    `The "${claim}" ${subject} is stored as the "sub" of account ${stored.userId}, who may be someone else.`,
  );
}

function join(identity: IdentityKey, kept: User, spare: User | undefined): Promise<void> {
  return transaction(async () => {
    if (spare !== undefined && spare.id !== kept.id) await mergeAccounts(kept, spare);
    // The new identity inherits a pause, so that changing the subject can't bypass it.
    const paused = (await prisma().identity.count({ where: { userId: kept.id, paused: true } })) > 0;
    await assignIdentity(identity, kept.id, { paused });
  });
}

async function refuseIfRestricted({ subject }: IdentityKey, who: Prisma.UserWhereInput, remedy: string): Promise<void> {
  const restricted = { some: { OR: [{ active: false }, { denies: { not: "" } }] } };
  const user = await prisma().user.findFirst({ where: { ...who, memberships: restricted }, select: { id: true } });
  if (user === null) return;
  throw new Unusable(
    `Subject ${subject} may be the account ${user.id}, which has not been carried over and is suspended or has a deny. ${remedy}, or the operator can run keyward carry-over.`,
  );
}
