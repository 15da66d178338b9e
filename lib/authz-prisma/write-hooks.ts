import { unextended } from "./client";
import type { Model } from "./model";
import type { Prisma, Row } from "./prisma";
import type { Write } from "./session";

/** One record's part in a write. The rows are whole and as stored, whatever the caller may read. */
export interface RecordWrite<Caller, Stored = Row, Client = unknown> extends Write<Caller> {
  /** Null for a create. */
  readonly before: Stored | null;
  /** Null for a delete, and in `beforeWrite`. */
  readonly after: Stored | null;
  /** The write's own transaction. It is not scoped. */
  readonly prisma: Client;
}

export interface WriteHooks<Written = RecordWrite<unknown>> {
  /** Called for each record that is about to be updated or deleted, once the caller is known to be allowed. */
  readonly beforeWrite?: (write: Written) => void | Promise<void>;
  /** Called for each record that was written, inside the write's transaction. If it throws, the write is undone. */
  readonly afterWrite?: (write: Written) => void | Promise<void>;
}

/** The hooks, with the caller to tell them of. */
export interface Watcher extends WriteHooks {
  readonly caller: unknown;
}

type Doing = Pick<Write<unknown>, "action" | "fields">;

export async function tellBefore(prisma: Prisma, model: Model, doing: Doing, rows: readonly Row[]): Promise<void> {
  for (const row of rows) await model.watcher?.beforeWrite?.(describe(prisma, model, doing, row, null));
}

export async function tellAfter(
  prisma: Prisma,
  model: Model,
  doing: Doing,
  changes: readonly (readonly [before: Row | null, after: Row | null])[],
): Promise<void> {
  for (const [before, after] of changes)
    await model.watcher?.afterWrite?.(describe(prisma, model, doing, before, after));
}

/** For a rehearsal, which is always undone. */
export function unwatched(model: Model): Model {
  return { ...model, watcher: undefined };
}

function describe(
  prisma: Prisma,
  model: Model,
  doing: Doing,
  before: Row | null,
  after: Row | null,
): RecordWrite<unknown> {
  return {
    caller: model.watcher?.caller,
    model: model.name,
    policy: model.policy as Write<unknown>["policy"],
    action: doing.action,
    fields: doing.fields,
    // Copies, because the caller's hidden fields are later taken out of the rows.
    before: before && { ...before },
    after: after && { ...after },
    prisma: unextended(prisma),
  };
}
