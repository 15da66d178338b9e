import { isDeepStrictEqual } from "node:util";
import { isPlain } from "./arguments";
import { computedFieldsOf, isReplaced, isWrapped } from "./client";
import { storedValues } from "./data";
import { and, byKeys, textOf, whereOf } from "./filter";
import { markFiltered } from "./hide";
import { type Model, isColumn, readable } from "./model";
import { planRead } from "./plan-read";
import type { Prisma, Row } from "./prisma";
import { exists, send } from "./send";
import { scopedFilter } from "./where";

// Prisma answers the `findUnique` calls of one tick with one statement, but not if they have a policy's filter. So the
// scoped client gathers them itself.

interface Request {
  readonly prisma: Prisma;
  readonly model: Model;
  readonly query: Row;
  /** The part of the query's `where` that names the record. */
  readonly unique: Row;
  /** Runs it by itself. */
  readonly alone: () => Promise<Row | null>;
}

/** Requests that differ only in the record that they name. */
interface Group {
  readonly prisma: Prisma;
  readonly columns: readonly string[];
  readonly query: Row;
  readonly wanted: Row[];
  readonly answers: Promise<Answer[]>;
}

/** Undefined for a request that has to be run by itself. */
type Answer = Row | null | undefined;

/** A model belongs to one caller's client, so no two callers share a statement. */
const waiting = new WeakMap<Model, Group[]>();

/** An extension must see each call, and what it does to other methods mustn't change the answer. */
export function canFindTogether({ client, name }: Model, method: string): boolean {
  return [method, "findMany", "findFirst"].every(
    (one) => !isWrapped(client, name, one) && !isReplaced(client, name, one),
  );
}

export async function findTogether({ prisma, model, query, unique, alone }: Request): Promise<Row | null> {
  const name = Object.keys(unique).join();
  const { [name]: value, ...rest } = query.where as Row;
  const columns = model.facts.uniques[name] ?? [];
  const values = isColumn(model, name) ? unique : (value as Row);
  if (!columns.every((column) => column in values)) return alone();

  const group = groupFor(prisma, model, columns, { ...query, where: rest });
  const at = group.wanted.push(storedValues(model, values)) - 1;
  const answer = (await group.answers)[at];
  return answer === undefined ? alone() : answer;
}

function groupFor(prisma: Prisma, model: Model, columns: readonly string[], query: Row): Group {
  const groups = waiting.get(model) ?? [];
  const known = groups.find(
    (one) => one.prisma === prisma && one.columns === columns && isDeepStrictEqual(one.query, query),
  );
  if (known) return known;
  const answers = new Promise((next) => process.nextTick(next)).then(() => {
    waiting.delete(model);
    // One bad value fails the whole statement. Then each request finds its own result, or its own error.
    return group.wanted.length > 1 ? answersFor(model, group).catch(() => []) : [];
  });
  const group: Group = { prisma, columns, query, wanted: [], answers };
  waiting.set(model, [...groups, group]);
  return group;
}

async function answersFor(model: Model, { prisma, columns, query, wanted }: Group): Promise<Answer[]> {
  // A result extension could put another value in the place of the one that was asked for.
  if (columns.some((column) => column in computedFieldsOf(model.client, model.name))) return [];
  const { selection, show } = planRead(model, query, columns);
  const filter = and([
    scopedFilter(model, query.where),
    scopedFilter(model, undefined, readable(model, columns, model.view)),
  ]);
  const distinct = new Map(wanted.map((values) => [textOf(values, columns), values]));
  const found = new Map<string, Row | undefined>();
  for (const some of byKeys(model, [...distinct.values()], columns)) {
    const where = whereOf(model, and([some, filter]));
    const loaded = await send(prisma, model, "findMany", { where, ...selection.args });
    const texts = loaded.map((row) => textOf(row, columns));
    const rows = await show(prisma, loaded);
    for (const [at, text] of texts.entries()) found.set(text, rows[at]);
  }

  // The database may take two spellings for one value, so a value that no row has exactly isn't yet known to be missing.
  const unmatched = [...distinct].flatMap(([text, values]) => (found.has(text) ? [] : [values]));
  let areMissing = true;
  for (const some of byKeys(model, unmatched, columns))
    areMissing &&= !(await exists(prisma, model, and([some, filter])));

  return wanted.map((values) => {
    const row = found.get(textOf(values, columns));
    if (row === undefined) return areMissing ? null : undefined;
    const copy = copyOf(row) as Row;
    markFiltered(selection, [copy]);
    return copy;
  });
}

/** Each request gets objects of its own, even if another named the same record. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, copyOf(part)]));
}
