import NextAuth from "next-auth";
import { storeGroups } from "./groups";

export const { handlers, auth } = NextAuth({
  providers: [{ id: "company", name: "Company", type: "oidc", issuer: process.env.AUTH_COMPANY_ISSUER }],
  callbacks: {
    // `profile` is there only at sign-in.
    jwt: async ({ token, profile }) => (profile ? { ...token, sub: await storeGroups(profile) } : token),
    session: ({ session, token }) => ({ ...session, user: { id: token.sub } }),
  },
});
