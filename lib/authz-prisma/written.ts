import type { Problem } from "../authz/problem";
import { storedArguments } from "./added";
import { unsupported } from "./arguments";
import { storedTableOf } from "./catalog";
import { isExtended, unextended } from "./client";
import { ChangedMeanwhile } from "./errors";
import { byKeys, pick, textOf } from "./filter";
import { hideUnreadable } from "./hide";
import type { Model } from "./model";
import type { Prisma, Row } from "./prisma";
import { found } from "./read";
import { type Selection, planSelection } from "./selection";
import { findAgain, send } from "./send";

/** The result of an allowed write: the row, without any field or related record that the caller may not read. */
export async function readBack(prisma: Prisma, selection: Selection, stored: Row, isCurrent = true): Promise<Row> {
  const { model } = selection;
  const args = isExtended(prisma) ? selection.args : storedArguments(selection);
  const isWhole = isCurrent && Object.keys(args).length === 0;
  const where = pick(stored, model.facts.key);
  const row = isWhole ? stored : found(await send(prisma, model, "findFirst", { where, ...args }));
  return found((await hideUnreadable(prisma, selection, [row]))[0]);
}

/** The plan for `readBackAll`. The caller may be unable to view the rows, so it assumes nothing of them. */
export function planReadBack(model: Model, query: Row): Selection {
  return planSelection(model, query, true, [], model.facts.key);
}

/** `readBack` for many rows, on a client without extensions. They keep their order. */
export async function readBackAll(prisma: Prisma, selection: Selection, stored: readonly Row[]): Promise<Row[]> {
  const { model } = selection;
  const { key } = model.facts;
  const args = storedArguments(selection);
  if (Object.keys(args).length === 0) return hideUnreadable(prisma, selection, stored);
  const loaded = new Map<string, Row>();
  for (const where of byKeys(model, stored)) {
    for (const row of await send(prisma, model, "findMany", { where, ...args })) loaded.set(textOf(row, key), row);
  }
  return hideUnreadable(
    prisma,
    selection,
    stored.map((row) => found(loaded.get(textOf(row, key)))),
  );
}

/**
 * The rows as they are stored, given what a statement on `writer` returned. That lacks what the client omits, and what
 * an AFTER trigger has changed since. The same array comes back if it is right already.
 */
export async function asStored(writer: Prisma, model: Model, rows: Row[]): Promise<Row[]> {
  const isWhole = (row: Row): boolean => Object.keys(model.facts.columns).every((column) => column in row);
  const isRight = !isExtended(writer) && rows.every(isWhole) && !(await storedTableOf(writer, model)).changesItself;
  if (isRight) return rows;
  const stored = await findAgain(unextended(writer), model, rows);
  const byKey = new Map(stored.map((row) => [textOf(row, model.facts.key), row]));
  if (stored.length === rows.length)
    return rows.map((row, at) => found(byKey.get(textOf(row, model.facts.key)) ?? stored[at]));
  throw unsupported(`a trigger or an extension that removes the ${model.name} just written`, "It can't be checked.");
}

/**
 * Rules about the record that a row points at are evaluated before the write. This throws if the row has come to point
 * at another one. The database compares, because it may store the same key in another spelling.
 */
export async function assertPointsAsChecked(
  prisma: Prisma,
  model: Model,
  stored: Row,
  checked: Row,
  columns: readonly string[],
): Promise<void> {
  for (const column of columns.filter((one) => textOf(stored, [one]) !== textOf(checked, [one]))) {
    if ((await findAgain(prisma, model, [stored], pick(checked, [column]), [])).length > 0) continue;
    throw unsupported(
      `a trigger or an extension that sets ${model.name}.${column}, which a rule or a hierarchy follows`,
      'Give the value in "data".',
    );
  }
}

/** For a record that passed its check, but was changed by someone else before the write. */
export function changedMeanwhile(): Problem {
  return new ChangedMeanwhile();
}

/** Arguments that make a statement return its row's key, even if the client omits that. */
export function keepingKey({ client, facts }: Model): Row {
  return client.omit ? { omit: Object.fromEntries(facts.key.map((column) => [column, false])) } : {};
}
