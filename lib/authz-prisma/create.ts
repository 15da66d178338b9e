import { argumentsOf, listOf, unsupported } from "./arguments";
import { isReplaced, unextended } from "./client";
import { goesThroughExtensions, throughExtensions, writerFor } from "./extensions";
import { type NewRow, checkDraft, insert, newRow } from "./insert";
import { insertMany, passAsDrafts } from "./insert-many";
import { Made } from "./made";
import type { Model } from "./model";
import { type Prisma, type Row, tableOf } from "./prisma";
import { found } from "./read";
import { LOADING, SELECTING, planSelection, withoutUndefined } from "./selection";
import { atomically, rehearse, timeFor } from "./transaction";
import { unwatched } from "./write-hooks";
import { keepingKey, planReadBack, readBack, readBackAll } from "./written";

export const CREATING = ["data", "action", ...LOADING];

export async function create(prisma: Prisma, model: Model, args: unknown): Promise<Row> {
  const query = argumentsOf(args, `${model.name}.create`, CREATING);
  return createRow(prisma, model, newRow(model, query.data, query.action), query);
}

export async function createRow(prisma: Prisma, model: Model, row: NewRow, query: Row = {}): Promise<Row> {
  // The caller may be unable to view the new row, so the plan can't assume that it meets the view rules.
  const selection = planSelection(model, query, true);
  const run = ({ data }: { data?: unknown }): Promise<Row> =>
    atomically(prisma, async (transaction) => {
      const writer = writerFor(transaction, model, "create");
      const inserted = await insert(transaction, writer, model, row, () =>
        tableOf(writer, model).create({ data, ...keepingKey(model) }),
      );
      // Hiding changes the row, and the call may still need it whole.
      return readBack(writer, selection, { ...found(inserted?.stored) }, inserted?.written === inserted?.stored);
    });

  if (!goesThroughExtensions(model, "create")) return run(row);
  const check = (): Promise<unknown> => checkDraft(prisma, model, row);
  const write = { method: "create", args: { data: row.data, ...selection.args }, check, run, selection } as const;
  return found((await throughExtensions(prisma, model, write)) as Row | null);
}

const MANY = ["data", "action", "skipDuplicates"];

/** All the rows are stored, or none. */
export async function createMany(prisma: Prisma, model: Model, args: unknown): Promise<{ count: number }> {
  const query = argumentsOf(args, `${model.name}.createMany`, MANY);
  return (await createRows(prisma, model, query, "createMany")) as { count: number };
}

export async function createManyAndReturn(prisma: Prisma, model: Model, args: unknown): Promise<Row[]> {
  const query = argumentsOf(args, `${model.name}.createManyAndReturn`, [...MANY, ...SELECTING]);
  return (await createRows(prisma, model, query, "createManyAndReturn")) as Row[];
}

function createRows(
  prisma: Prisma,
  model: Model,
  query: Row,
  method: "createMany" | "createManyAndReturn",
): Promise<unknown> {
  if (isReplaced(model.client, model.name, method)) {
    throw unsupported(`a model extension that replaces ${model.name}.${method}`, "Make it a query extension.");
  }
  const selection = method === "createMany" ? undefined : planReadBack(model, query);
  const rows = listOf(query.data).map((data) => newRow(model, data, query.action));
  const given = withoutUndefined({ data: rows.map(({ data }) => data), skipDuplicates: query.skipDuplicates });
  const time = timeFor(prisma, rows.length);

  const insertAll = async (transaction: Prisma, model: Model, { data, skipDuplicates }: Row): Promise<unknown> => {
    const passed = listOf(data);
    if (passed.length !== rows.length) {
      throw unsupported(`an extension that adds or drops rows in ${model.name}.${method}`, "Do so before the call.");
    }
    const sent = rows.map((row, at) => ({ row, data: passed[at] }));
    const options = withoutUndefined({ skipDuplicates });
    const stored = await insertMany(transaction, { made: new Made(), ...model }, sent, options);
    return selection ? readBackAll(unextended(transaction), selection, stored) : { count: stored.length };
  };
  const run = (passed: Row): Promise<unknown> => atomically(prisma, (inner) => insertAll(inner, model, passed), time);
  if (!goesThroughExtensions(model, method)) return run(given);

  // A row that doesn't pass now may depend on an earlier one of the same call.
  const check = async (): Promise<unknown> =>
    (await passAsDrafts(prisma, model, rows)) ||
    rehearse(prisma, (transaction) => insertAll(transaction, unwatched(model), given), time);
  return throughExtensions(prisma, model, { method, args: { ...given, ...selection?.args }, check, run, selection });
}
