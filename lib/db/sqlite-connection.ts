import { setTimeout as sleep } from "node:timers/promises";
import Database from "libsql";
import { LRUCache } from "lru-cache";

const LOCK_TIMEOUT_MS = 2000;
const RETRY_MS = 2;
const STATEMENTS_KEPT = 200;

export interface Outcome {
  readonly columns: readonly string[];
  readonly columnTypes: readonly string[];
  readonly rows: readonly unknown[];
  readonly rowsAffected: number;
}

type Prepared = (args: readonly unknown[]) => Outcome;

/** One connection that compiles each statement once, and waits for a lock without stalling the process. */
export class SqliteConnection {
  private database: Database.Database;
  /** Compiled SQL, never results. */
  private readonly statements = new LRUCache<string, Prepared>({ max: STATEMENTS_KEPT });
  private gaveUpAt = -Infinity;

  constructor(private readonly file: string) {
    this.database = new Database(file);
  }

  query(sql: string, args: readonly unknown[]): Promise<Outcome> {
    const values = args.map((value) => (typeof value === "boolean" ? Number(value) : value));
    return this.retryWhileLocked(() => this.prepared(sql)(values)).catch((error: unknown) => {
      // The driver leaves a statement unfinished after a lock error, which would keep later reads on an old snapshot.
      if (isLocked(error) && !this.database.inTransaction) this.reopen();
      throw error;
    });
  }

  /** IMMEDIATE takes the write lock now, so that what a transaction checks cannot change before it writes. */
  begin(): Promise<unknown> {
    return this.retryWhileLocked(() => this.database.exec("BEGIN IMMEDIATE"));
  }

  commit(): void {
    this.script("COMMIT");
  }

  rollback(): void {
    if (this.database.inTransaction) this.database.exec("ROLLBACK");
  }

  /** Leaves no transaction open, whether or not it succeeds. */
  script(sql: string): void {
    try {
      this.database.exec(sql);
    } finally {
      this.rollback();
    }
  }

  close(): void {
    this.statements.clear();
    this.database.close();
  }

  private reopen(): void {
    const database = new Database(this.file);
    this.close();
    this.database = database;
  }

  private prepared(sql: string): Prepared {
    let run = this.statements.get(sql);
    if (run === undefined) this.statements.set(sql, (run = prepare(this.database, sql)));
    return run;
  }

  /**
   * Retries while the database is locked. After one wait times out, queued statements fail at once instead of each
   * waiting.
   */
  private async retryWhileLocked<Result>(attempt: () => Result): Promise<Result> {
    const start = performance.now();
    const waits = start - this.gaveUpAt > LOCK_TIMEOUT_MS;
    for (;;) {
      try {
        return attempt();
      } catch (error) {
        if (!isLocked(error) || !waits) throw error;
        if (performance.now() - start > LOCK_TIMEOUT_MS) {
          this.gaveUpAt = performance.now();
          throw error;
        }
      }
      await sleep(RETRY_MS);
    }
  }
}

function prepare(database: Database.Database, sql: string): Prepared {
  const statement = database.prepare(sql);
  const described = statement.columns();
  const shape = { columns: described.map(({ name }) => name), columnTypes: described.map(({ type }) => type ?? "") };
  if (described.length === 0) return (args) => ({ ...shape, rows: [], rowsAffected: statement.run(args).changes });
  statement.raw(true);
  return (args) => ({ ...shape, rows: statement.all(args), rowsAffected: 0 });
}

function isLocked(error: unknown): boolean {
  return error instanceof Database.SqliteError && error.code.startsWith("SQLITE_BUSY");
}
