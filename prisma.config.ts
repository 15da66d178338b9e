import path from "node:path";
import { defineConfig } from "prisma/config";

// For Prisma's own commands, such as `migrate dev` and `studio`. Keyward starts and migrates without them.
const postgres = process.env.DATABASE_URL;

export default defineConfig({
  schema: postgres ? "prisma/generated/postgresql.prisma" : "prisma/schema.prisma",
  migrations: { path: `prisma/migrations/${postgres ? "postgresql" : "sqlite"}` },
  datasource: { url: postgres || `file:${path.resolve(process.env.KEYWARD_DATA_DIR ?? ".data", "keyward.db")}` },
});
