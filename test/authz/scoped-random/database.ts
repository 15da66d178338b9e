import { afterAll } from "vitest";
import { openDatabase } from "../database";
import { MODELS, MODEL_NAMES } from "./shape";

const database = await openDatabase("scoped-random/schema.prisma");
afterAll(database.close);
export const { prisma, schema } = database;

export const tableOf = (client, model) => client[model.toLowerCase()];

/** Replaces every row. */
export async function store(tables) {
  for (const model of MODEL_NAMES.toReversed()) await tableOf(prisma, model).deleteMany();
  for (const model of MODEL_NAMES) await tableOf(prisma, model).createMany({ data: tables[model] });
  const pairs = tables.links.map(({ Note, Tag }) => `(${Note}, ${Tag})`);
  if (pairs.length > 0) await prisma.$executeRawUnsafe(`INSERT INTO "_NoteToTag" ("A", "B") VALUES ${pairs.join()}`);
}

/** Every row, in the order of `sorted`. */
export async function stored() {
  const tables = { links: await prisma.$queryRaw`SELECT "A" AS "Note", "B" AS "Tag" FROM "_NoteToTag"` };
  for (const model of MODEL_NAMES) tables[model] = await tableOf(prisma, model).findMany();
  return sorted(tables);
}

export function sorted(tables) {
  const inOrder = ([name, rows]) => {
    const keyOf = (row) => (MODELS[name]?.key ?? ["Note", "Tag"]).map((column) => row[column]).join();
    return [name, rows.toSorted((left, right) => (keyOf(left) < keyOf(right) ? -1 : 1))];
  };
  return Object.fromEntries(Object.entries(tables).map(inOrder));
}
