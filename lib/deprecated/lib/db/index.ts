export {
  /** @deprecated Use `disconnect` from `@/lib/db/prisma`. */
  disconnect,
  /** @deprecated Use `dryRun` from `@/lib/db/prisma`. */
  dryRun,
  /** @deprecated Use `prisma` from `@/lib/db/prisma`. */
  prisma as db,
  /** @deprecated Use `transaction` from `@/lib/db/prisma`. */
  transaction,
} from "@/lib/db/prisma";
export type * from "@/lib/db/generated/sqlite/client";
