import { createScratchDatabase } from "@/scripts/scratch/postgres";

/** The PostgreSQL server to test on, set by `npm run test:postgres`. Without one, tests use SQLite. */
export const postgresServer = process.env.KEYWARD_TEST_POSTGRES;

export const scratchDatabase = (server = postgresServer ?? "") => createScratchDatabase(server);
