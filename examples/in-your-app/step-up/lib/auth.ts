import NextAuth from "next-auth";

declare module "next-auth" {
  interface Session {
    signedInAt?: unknown;
  }
}

export const { handlers, auth } = NextAuth({
  providers: [], // Yours go here.
  callbacks: {
    // `account` is there only at sign-in. The token's own `iat` won't do, because each refresh renews it.
    jwt: ({ token, account }) => (account ? { ...token, signedInAt: Date.now() } : token),
    session: ({ session, token }) => ({ ...session, user: { id: token.sub }, signedInAt: token.signedInAt }),
  },
});
