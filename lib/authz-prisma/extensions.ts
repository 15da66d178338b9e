import { withComputedFields } from "./added";
import { endingAt, isReplaced, isWrapped, unextended } from "./client";
import { NO_ROW, nullOn } from "./errors";
import { hideUnreadable, markFiltered } from "./hide";
import type { Model } from "./model";
import { type Prisma, type Row, type Table, tableOf } from "./prisma";
import type { Selection } from "./selection";
import { keptWhole } from "./send";

export interface ExtendedWrite {
  readonly method: keyof Table;
  /** What the extensions are given. A `where` in it has the policy's filter. */
  readonly args: Row;
  /** Throws if the write is refused. It changes nothing. */
  check(): Promise<unknown>;
  /** The write with all its checks, for the arguments that the extensions pass on. */
  run(args: Row): Promise<unknown>;
  /** For a write that returns rows. */
  readonly selection?: Selection;
  /** The row to return if an extension writes by itself. By default it is the extension's, without the hidden fields. */
  instead?(): Row | undefined;
}

/**
 * Runs a write on an extended client. The extensions of the caller's own method run once, as they would in Prisma, and
 * outside the scoped client's transaction. Whatever they pass on is then checked and stored.
 *
 * An extension may write by itself instead, as a soft delete does. That can't be rolled back, so the write is checked
 * before any extension sees it. The result is null if the extension's own query matches no row.
 */
export async function throughExtensions(prisma: Prisma, model: Model, write: ExtendedWrite): Promise<unknown> {
  const { client, name } = model;
  const { method, selection } = write;
  const args = keptWhole(model, write.args);
  const isOwnMethod = isReplaced(client, name, method);
  if (isOwnMethod || isWrapped(client, name, method)) await write.check();

  const outcome: { isChecked: boolean; error?: unknown } = { isChecked: false };
  const ending = endingAt(prisma, ({ operation, args: passed, query, isBatched }) => {
    if (isBatched) return query(passed);
    if (operation !== method) return tableOf(unextended(prisma), model)[operation as keyof Table](passed);
    outcome.isChecked = true;
    return write.run(passed).catch((error: unknown) => {
      outcome.error = error;
      throw error;
    });
  });
  const result = await tableOf(isOwnMethod ? prisma : ending, model)
    [method](args)
    .catch((error: unknown) => {
      // The checked write has its own answer for a missing row, so this error is another query's, such as a hook's.
      if (error === outcome.error) throw error;
      return nullOn(NO_ROW)(error);
    });
  if (selection === undefined || result === null) return result;
  if (Array.isArray(result)) {
    if (!outcome.isChecked) return hideUnreadable(prisma, selection, result);
    markFiltered(selection, result);
    return result;
  }
  const instead = write.instead?.();
  if (!outcome.isChecked && instead === undefined) return (await hideUnreadable(prisma, selection, [result as Row]))[0];
  const row = outcome.isChecked ? (result as Row) : withComputedFields(selection, { ...instead });
  markFiltered(selection, [row]);
  return row;
}

/** The client for the statement of a checked write. A method that an extension replaces runs in that transaction. */
export function writerFor(transaction: Prisma, model: Model, method: keyof Table): Prisma {
  return isReplaced(model.client, model.name, method) ? transaction : unextended(transaction);
}

/** Whether to call `throughExtensions`. Otherwise any extension of this method runs through `writerFor`. */
export function goesThroughExtensions({ client, name }: Model, method: keyof Table): boolean {
  return client.extensions !== undefined && !isReplaced(client, name, method);
}
