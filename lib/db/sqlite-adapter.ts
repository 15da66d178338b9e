import { pathToFileURL } from "node:url";
import type { Client, Config, Transaction } from "@libsql/client";
import { PrismaLibSql } from "@prisma/adapter-libsql";

/** The driver waits for a lock without yielding, so this also bounds how long the process can stall. */
const BUSY_TIMEOUT_MS = 1000;

/**
 * Prisma's libsql adapter, kept to one connection.
 *
 * The driver opens a new connection after each transaction and leaves the old one to the garbage
 * collector, so descriptors pile up. The adapter already holds a lock for the length of a
 * transaction, which makes it safe to run them on the connection that is open.
 */
export class SqliteAdapter extends PrismaLibSql {
  constructor(file: string) {
    super({ url: pathToFileURL(file).href, timeout: BUSY_TIMEOUT_MS });
  }

  override createClient(config: Config): Client {
    const client = super.createClient(config);
    client.transaction = () => begin(client);
    return client;
  }
}

async function begin(client: Client): Promise<Transaction> {
  // IMMEDIATE takes the write lock now, so that what a transaction checks cannot change before it writes.
  await client.execute("BEGIN IMMEDIATE");
  const rollback = async (): Promise<void> => {
    await client.execute("ROLLBACK");
  };
  const transaction: Pick<Transaction, "execute" | "commit" | "rollback"> = {
    execute: (statement) => client.execute(statement),
    rollback,
    commit: async () => {
      await client.execute("COMMIT").catch(async (error: unknown) => {
        await rollback().catch(() => undefined);
        throw error;
      });
    },
  };
  return transaction as Transaction;
}
