import { PrismaLibSql } from "@prisma/adapter-libsql";
import { PrismaClient } from "./generated/prisma/client";

const shared = globalThis as { prisma?: PrismaClient };

export const prisma = (shared.prisma ??= new PrismaClient({
  adapter: new PrismaLibSql({ url: process.env.DATABASE_URL ?? "file:notes.db" }),
}));
