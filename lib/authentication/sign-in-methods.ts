import { spellingsOf } from "@/lib/base/oidc-settings";
import { settings } from "@/lib/base/settings";
import { prisma } from "@/lib/db/prisma";

export type SignInMethod = "password" | "directory";

export async function signInMethodsOf(userId: string): Promise<SignInMethod[]> {
  const { passwordHash, identities } = await prisma().user.findUniqueOrThrow({
    where: { id: userId },
    select: { passwordHash: true, identities: { where: { paused: false }, select: { issuer: true } } },
  });
  const methods: SignInMethod[] = [];
  if (passwordHash !== null) methods.push("password");
  const { oidc } = settings();
  if (oidc && identities.some(({ issuer }) => spellingsOf(oidc.issuer).includes(issuer))) methods.push("directory");
  return methods;
}
