import { email as emailSchema, line } from "@/lib/base/input";
import { type User, db } from "@/lib/db";
import { isDuplicate } from "@/lib/db/errors";
import { newUser } from "../users";
import type { Claims } from "./groups";

/** An issuer never gives one subject to two people. It promises nothing of the kind for an email address. */
export interface IdentityKey {
  readonly issuer: string;
  readonly subject: string;
}

/** The subject exactly as it was sent, if it is one: OpenID Connect allows 255 characters. */
export function identityIn(claims: Claims, issuer: string): IdentityKey | null {
  const { sub } = claims;
  return typeof sub === "string" && /^[^\p{Cc}\p{Cs}]{1,255}$/u.test(sub) ? { issuer, subject: sub } : null;
}

/**
 * The account of a directory identity, made the first time it is seen. It is never joined to an
 * account with the same email: anyone may sign up here under an address that is not theirs.
 */
export async function userOf(identity: IdentityKey, claims: Claims): Promise<User> {
  const find = (): Promise<User | null> => db().user.findFirst({ where: { identities: { some: identity } } });
  const known = await find();
  if (known) return known;

  const name = line(100).safeParse(claims.name).data ?? identity.subject.slice(0, 100).toWellFormed();
  const verified = verifiedEmail(claims);
  const create = (email: string | null): Promise<User | null> =>
    db()
      .user.create({ data: { ...newUser(name, email), identities: { create: identity } } })
      .catch((error: unknown) => {
        // Another request made the account first, or the address is taken.
        if (isDuplicate(error)) return find();
        throw error;
      });
  const user = (verified === undefined ? null : await create(verified)) ?? (await create(null));
  if (user === null) throw new Error("The directory account could not be made.");
  return user;
}

/** The provider vouches for one spelling. An address that would have to be cleaned may be someone else's. */
function verifiedEmail({ email, email_verified }: Claims): string | undefined {
  if (email_verified !== true || typeof email !== "string") return undefined;
  const cleaned = emailSchema.safeParse(email).data;
  return cleaned === email.trim().normalize("NFC").toLowerCase() ? cleaned : undefined;
}
