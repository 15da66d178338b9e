import { PrismaLibSql } from "@prisma/adapter-libsql";
import { PrismaClient } from "./generated/prisma/client";

// One client for the process, however often Next.js loads this file.
const shared = globalThis as { prisma?: PrismaClient };

/** Sees every row, so it is only for signing in and seeding. Everything else uses the `db` that a guard gives it. */
export const prisma = (shared.prisma ??= new PrismaClient({
  adapter: new PrismaLibSql({ url: process.env.DATABASE_URL ?? "file:blog.db", timeout: 5000 }),
}));
