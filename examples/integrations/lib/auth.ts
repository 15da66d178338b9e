import { betterAuth } from "better-auth";
import { prismaAdapter } from "better-auth/adapters/prisma";
import type { Caller } from "./policies";
import { prisma } from "./prisma";

export const auth = betterAuth({
  database: prismaAdapter(prisma, { provider: "sqlite" }),
  emailAndPassword: { enabled: true },
  // Without `input: false`, people could choose their own role when they sign up.
  user: { additionalFields: { role: { type: "string", defaultValue: "member", input: false } } },
  session: { cookieCache: { enabled: true } },
});

export async function getCaller(headers: Headers): Promise<Caller | null> {
  // The cookie cache would keep a revoked session, or an old role, for five more minutes.
  const session = await auth.api.getSession({ headers, query: { disableCookieCache: true } });
  return session && { id: session.user.id, role: session.user.role };
}
