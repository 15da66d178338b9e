import { AsyncLocalStorage } from "node:async_hooks";
import type { QueryHooks } from "../authz-prisma/session";
import type { Context } from "./guards";
import { isInSharedCache } from "./next-internals";
import type { AppOptions } from "./options";

/** The code behind a guard. `Guards` gives each context its exact type. */
export type Handler<Result = unknown> = (context: object, ...args: unknown[]) => Result;

export type DbFor<Caller, Db> = (caller: Caller | null, hooks: QueryHooks) => Db;

/** A guard's function that has been called, and has not yet finished. */
export interface Running<Caller, Db> {
  readonly context: Context<Caller | null, Db>;
  /** It is the same for everyone, so it may be cached. */
  readonly isPublic: boolean;
}

/** What the guards from one `createGuards` share. */
export interface Setup<Caller, Db> {
  readonly options: AppOptions<Caller>;
  readonly dbFor: DbFor<Caller, Db>;
  /** A caller and their `db`, which refuses to work in a shared cache. */
  contextFor(caller: Caller | null, onError?: QueryHooks["onError"]): Context<Caller | null, Db>;
  /** Calls a guard's function. Until it has finished, `running()` gives its context to all that it calls. */
  run<Result>(running: Running<Caller, Db>, work: () => Result | Promise<Result>): Promise<Result>;
  /** The two together. */
  runFor<Result>(
    caller: Caller | null,
    work: (context: Context<Caller | null, Db>) => Result | Promise<Result>,
  ): Promise<Result>;
  running(): Running<Caller, Db> | undefined;
}

export function setUp<Caller, Db>(options: AppOptions<Caller>, dbFor: DbFor<Caller, Db>): Setup<Caller, Db> {
  const storage = new AsyncLocalStorage<{ running?: Running<Caller, Db> }>();
  const setup: Setup<Caller, Db> = {
    options,
    dbFor,
    contextFor: (caller, onError) => ({ caller, db: dbFor(caller, { beforeQuery: assertNotInSharedCache, onError }) }),
    async run(running, work) {
      const slot: { running?: Running<Caller, Db> } = { running };
      try {
        return await storage.run(slot, work);
      } finally {
        // A timer or a connection that was started here keeps the slot, and may later do another request's work.
        // A visitor's context stays, because an image is drawn after its function has returned.
        if (!running.isPublic) slot.running = undefined;
      }
    },
    runFor(caller, work) {
      const context = setup.contextFor(caller);
      return setup.run({ context, isPublic: false }, () => work(context));
    },
    running: () => storage.getStore()?.running,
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
