import { PrismaLibSql } from "@prisma/adapter-libsql";
import { PrismaClient } from "./generated/prisma/client";

const shared = globalThis as { prisma?: PrismaClient };

export const prisma = (shared.prisma ??= new PrismaClient({
  adapter: new PrismaLibSql({ url: "file:dev.db", timeout: 5000 }),
}));
