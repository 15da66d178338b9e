import { type Caller, accountOf } from "@/lib/auth/caller";
import { signInMethodsOf } from "@/lib/auth/sign-in-methods";
import { renameUser } from "@/lib/auth/users";
import { LIMITS } from "@/lib/base/limits";
import { missing } from "@/lib/base/problem";
import { db } from "@/lib/db";
import type { Call } from "@/lib/endpoints/endpoint";

export interface Profile {
  readonly name: string;
  readonly email: string | null;
  readonly emailVerified: boolean;
  readonly hasPassword: boolean;
  /** Whether this account can be used with company sign-in. */
  readonly linked: boolean;
  readonly sessions: readonly { id: string; userAgent: string; createdAt: string; current: boolean }[];
}

/**
 * It is safe to list session ids. One is useless by itself, because a cookie holds it encrypted with the server's
 * secret.
 */
export async function readProfile(caller: Caller): Promise<Profile> {
  const { id, name, email, emailVerified, passwordHash, sessions } = await db().user.findUniqueOrThrow({
    where: { id: accountOf(caller).id },
    include: {
      sessions: { where: { expiresAt: { gt: caller.now } }, orderBy: { createdAt: "desc" }, take: LIMITS.maxPageSize },
    },
  });
  const { credential } = caller;
  return {
    name,
    email,
    emailVerified,
    hasPassword: passwordHash !== null,
    linked: (await signInMethodsOf(id)).includes("directory"),
    sessions: sessions.map(({ id, userAgent, createdAt }) => ({
      id,
      userAgent,
      createdAt: createdAt.toISOString(),
      current: credential.kind === "session" && credential.id === id,
    })),
  };
}

export function rename(caller: Caller, { input }: Call<{ name: string }>): Promise<void> {
  return renameUser(accountOf(caller), input.name);
}

export async function endOwnSession(caller: Caller, { id }: Call): Promise<void> {
  const { count } = await db().session.deleteMany({ where: { id, userId: accountOf(caller).id } });
  if (count === 0) throw missing();
}
