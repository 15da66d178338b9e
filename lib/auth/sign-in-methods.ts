import { settings } from "@/lib/base/settings";
import { db } from "@/lib/db";

export type SignInMethod = "password" | "directory";

export async function signInMethodsOf(userId: string): Promise<SignInMethod[]> {
  const { passwordHash, identities } = await db().user.findUniqueOrThrow({
    where: { id: userId },
    select: { passwordHash: true, identities: { select: { issuer: true } } },
  });
  const methods: SignInMethod[] = [];
  if (passwordHash !== null) methods.push("password");
  if (identities.some(({ issuer }) => issuer === settings().oidc?.issuer)) methods.push("directory");
  return methods;
}
