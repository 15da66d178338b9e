import { PrismaLibSql } from "@prisma/adapter-libsql";
import { PrismaClient } from "./generated/prisma/client";

export const prisma = new PrismaClient({ adapter: new PrismaLibSql({ url: process.env.KIT_PAGES_DATABASE ?? "" }) });
