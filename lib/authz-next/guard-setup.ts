import { AsyncLocalStorage } from "node:async_hooks";
import type { QueryHooks } from "../authz-prisma/session";
import type { Context } from "./guards";
import { isInSharedCache, requestIdentity } from "./next-internals";
import type { AppOptions } from "./options";
import type { GuardedRequest } from "./run-guarded";

/** The code behind a guard. `Guards` gives each context its exact type. */
export type Handler<Result = unknown> = (context: object, ...args: unknown[]) => Result;

export type DbFor<Caller, Db> = (caller: Caller | null, hooks: QueryHooks) => Db;

/** What a guard has given to its function. */
export interface Running<Caller, Db> {
  readonly context: Context<Caller | null, Db>;
  /** Undefined for `forVisitors`, whose context is the same for everyone and may be cached. */
  readonly request: GuardedRequest | undefined;
}

/** What the guards from one `createGuards` share. */
export interface Setup<Caller, Db> {
  readonly options: AppOptions<Caller>;
  readonly dbFor: DbFor<Caller, Db>;
  /** A caller and their `db`, which refuses to work in a shared cache. */
  contextFor(caller: Caller | null, onError?: QueryHooks["onError"]): Context<Caller | null, Db>;
  /** Calls a guard's function. `running()` then gives its context to all that it calls or starts. */
  run<Result>(running: Running<Caller, Db>, work: () => Result | Promise<Result>): Promise<Result>;
  /** The two together. */
  runFor<Result>(
    request: GuardedRequest,
    caller: Caller | null,
    work: (context: Context<Caller | null, Db>) => Result | Promise<Result>,
  ): Promise<Result>;
  running(): Running<Caller, Db> | undefined;
}

export function setUp<Caller, Db>(options: AppOptions<Caller>, dbFor: DbFor<Caller, Db>): Setup<Caller, Db> {
  const storage = new AsyncLocalStorage<{ running: Running<Caller, Db>; identity: object | undefined }>();
  const setup: Setup<Caller, Db> = {
    options,
    dbFor,
    contextFor: (caller, onError) => ({ caller, db: dbFor(caller, { beforeQuery: assertNotInSharedCache, onError }) }),
    run: async (running, work) => storage.run({ running, identity: requestIdentity() }, work),
    runFor(request, caller, work) {
      const context = setup.contextFor(caller);
      return setup.run({ context, request }, () => work(context));
    },
    running() {
      const stored = storage.getStore();
      // A timer or a connection keeps what was stored when it was started, and may go on to do another request's work.
      return stored?.identity === requestIdentity() ? stored?.running : undefined;
    },
  };
  return setup;
}

export function assertNotInSharedCache(): void {
  if (!isInSharedCache()) return;
  throw new TypeError(
    "A caller's db or context was used in a shared cache, which would give their data to the next caller. " +
      'Query outside the cache, or use "use cache: private", or cache what anyone may see with asVisitor().',
  );
}
