import { accountOf } from "@/lib/access";
import { signInMethodsOf } from "@/lib/authentication/sign-in-methods";
import { renameUser } from "@/lib/authentication/users";
import { LIMITS } from "@/lib/base/limits";
import { missing } from "@/lib/base/problem";
import { prisma } from "@/lib/db/prisma";
import type { Context } from "@/lib/resources";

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
export async function readProfile({ caller }: Context): Promise<Profile> {
  const { id, name, email, emailVerified, passwordHash, sessions } = await prisma().user.findUniqueOrThrow({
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

export function rename({ caller, input }: Context<{ name: string }>): Promise<void> {
  return renameUser(accountOf(caller), input.name);
}

export async function endOwnSession({ caller, id }: Context): Promise<void> {
  const { count } = await prisma().session.deleteMany({ where: { id, userId: accountOf(caller).id } });
  if (count === 0) throw missing();
}
