import type { Client, Config } from "@libsql/client";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import type { ConnectionInfo, SqlDriverAdapter } from "@prisma/driver-adapter-utils";
import { type Outcome, SqliteConnection } from "./sqlite-connection";

/**
 * Prisma's libsql adapter, on one connection that stays open.
 *
 * The adapter's own client compiles each statement anew, and opens a new connection after each
 * transaction, so that descriptors pile up. The adapter already holds a lock for the length of a
 * transaction, which makes it safe to run them all on the one connection.
 */
export class SqliteAdapter extends PrismaLibSql {
  /** Unless it is told otherwise, Prisma sends SQLite at most 999 values in a statement. */
  constructor(
    file: string,
    private readonly maxBindValues?: number,
  ) {
    super({ url: file });
  }

  override async connect(): Promise<SqlDriverAdapter> {
    const getConnectionInfo = (): ConnectionInfo => ({
      maxBindValues: this.maxBindValues,
      supportsRelationJoins: false,
    });
    return Object.assign(await super.connect(), { getConnectionInfo });
  }

  /** The part of a libsql client that the adapter calls. */
  override createClient({ url: file }: Config): Client {
    const connection = new SqliteConnection(file);
    const execute = ({ sql, args }: { sql: string; args: unknown[] }): Promise<Outcome> => connection.query(sql, args);
    const transaction = { execute, commit: () => connection.commit(), rollback: () => connection.rollback() };
    const client = {
      execute,
      executeMultiple: (sql: string) => connection.script(sql),
      transaction: () => connection.begin().then(() => transaction),
      close: () => connection.close(),
    };
    return client as unknown as Client;
  }
}
