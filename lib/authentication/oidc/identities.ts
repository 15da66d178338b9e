import { spellingsOf } from "@/lib/base/oidc-settings";
import { isDuplicate } from "@/lib/db/errors";
import { type Identity, type User, prisma } from "@/lib/db/prisma";
import { newUser } from "../users";
import type { Claims } from "./groups";
import { nameIn, verifiedEmailIn } from "./profile";
import { Unusable } from "./refusals";

/** An issuer never gives one subject to two people. It promises nothing of the kind for an email address. */
export interface IdentityKey {
  readonly issuer: string;
  readonly subject: string;
  /** The claim that the subject was read from. */
  readonly claim: string;
}

export type StoredIdentity = Identity & { readonly user: User };

/** The subject exactly as it was sent, if it is one: OpenID Connect allows 255 characters. */
export function identityIn(claims: Claims, issuer: string, claim: string): IdentityKey {
  const subject = claims[claim];
  if (typeof subject === "string" && /^[^\p{Cc}\p{Cs}]{1,255}$/u.test(subject)) return { issuer, subject, claim };
  throw new Unusable(`The token has no usable "${claim}" claim.`);
}

export async function findIdentity({ issuer, subject }: IdentityKey): Promise<StoredIdentity | undefined> {
  const found = await prisma().identity.findMany({
    where: { issuer: { in: spellingsOf(issuer) }, subject },
    include: { user: true },
  });
  return found.find((identity) => identity.issuer === issuer) ?? found[0];
}

/**
 * Creates the account for an identity that is seen for the first time. It is never linked to an account with the same
 * email, because anyone can sign up here with an address that isn't theirs.
 */
export async function createAccount(identity: IdentityKey, claims: Claims): Promise<User> {
  const name = nameIn(claims) ?? String(claims.sub).slice(0, 100).toWellFormed();
  const verified = verifiedEmailIn(claims);
  const create = (email: string | null): Promise<User | undefined> =>
    prisma()
      .user.create({
        data: { ...newUser(name, email), emailVerified: email !== null, identities: { create: identity } },
      })
      .catch(async (error: unknown) => {
        // Another request made the account first, or the address is taken.
        if (isDuplicate(error)) return (await findIdentity(identity))?.user;
        throw error;
      });
  const user = (verified === undefined ? undefined : await create(verified)) ?? (await create(null));
  if (user === undefined) throw new Error("The directory account could not be made.");
  return user;
}

/** Gives an identity to an account, whether it is new or was another's. */
export async function assignIdentity(identity: IdentityKey, userId: string, { paused = false } = {}): Promise<void> {
  const { issuer, subject, claim } = identity;
  await prisma().identity.upsert({
    where: { issuer_subject: { issuer, subject } },
    create: { ...identity, userId, paused },
    update: { claim, userId, paused },
  });
}
