import { verify } from "@node-rs/argon2";
import NextAuth from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { prisma } from "./prisma";

export const { handlers, auth } = NextAuth({
  providers: [
    Credentials({
      name: "a password",
      credentials: { name: { label: "Name" }, password: { label: "Password", type: "password" } },
      async authorize({ name, password }) {
        if (typeof name !== "string" || typeof password !== "string") return null;
        const user = await prisma.user.findUnique({ where: { name } });
        return user && (await verify(user.passwordHash, password)) ? { id: user.id, name: user.name } : null;
      },
    }),
  ],
  callbacks: { session: ({ session, token }) => ({ ...session, user: { id: token.sub, name: token.name } }) },
});
