import NextAuth from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { prisma } from "./prisma";

const persona = Credentials({
  id: "persona",
  credentials: { id: {} },
  authorize: ({ id }) =>
    typeof id === "string" ? prisma.user.findUnique({ where: { id, isPersona: true }, select: { id: true } }) : null,
});

export const { handlers, auth } = NextAuth(() => ({
  // Put your real providers beside it. Outside development, this one isn't registered at all.
  providers: process.env.NODE_ENV === "development" ? [persona] : [],
  callbacks: { session: ({ session, token }) => ({ ...session, user: { id: token.sub } }) },
}));
