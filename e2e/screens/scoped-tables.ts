import path from "node:path";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { playgroundExamples } from "@/scripts/in-your-app/write-playground";
import { makeApps } from "@/test/kit/in-your-app";
import { writeFiles } from "@/test/kit/new-app";

// A program that prints what the scoped client answers for each playground example, on a real database. It tries each
// write, and doesn't use the kit's access table.

const FILLERS = { String: () => crypto.randomUUID(), Int: () => 1, DateTime: () => new Date(), Boolean: () => false };
const delegate = (client, model) => client[model[0].toLowerCase() + model.slice(1)];

class Undo extends Error {}

/** Stores the records that a row points at, and returns its own columns, with any that it lacks filled in. */
async function columnsFor(system, schema, model, row) {
  const { columns, relations } = schema.models[model];
  const data = Object.fromEntries(Object.entries(row).filter(([name]) => name in columns));
  for (const [name, relation] of Object.entries(relations)) {
    const [column] = relation.columns;
    if (!relation.foreignKey || !row[name]) continue;
    data[column] = (await store(system, schema, relation.model, { id: data[column], ...row[name] })).id;
  }
  for (const [name, facts] of Object.entries(columns)) {
    if (!facts.nullable && !facts.generated && facts.default === undefined) data[name] ??= FILLERS[facts.type]();
  }
  return data;
}

async function store(system, schema, model, row) {
  const stored = await delegate(system, model).create({ data: await columnsFor(system, schema, model, row) });
  for (const [name, { model: other, back, foreignKey }] of Object.entries(schema.models[model].relations)) {
    const [column] = schema.models[other].relations[back].columns;
    for (const child of foreignKey ? [] : (row[name] ?? [])) {
      await store(system, schema, other, { ...child, [column]: stored.id });
    }
  }
  return stored;
}

/** Whether a write is accepted. It is rolled back either way. */
async function accepts(db, model, write) {
  const outcome = await db
    .$transaction(async (tx) => {
      await write(delegate(tx, model));
      throw new Undo();
    })
    .catch((error) => error);
  if (outcome instanceof Undo) return true;
  if ([400, 403, 404, 409].includes(outcome.status)) return false;
  throw outcome;
}

/** False if the action is refused, and otherwise the columns that it reaches. */
async function answer(db, { model, schema }, action, row) {
  const { key, columns } = schema.models[model];
  const own = Object.keys(columns).filter((name) => !key.includes(name));
  const id = Object.fromEntries(key.map((name) => [name, row[name]]));
  const where = key.length > 1 ? { [key.join("_")]: id } : id;

  if (action === "create") return (await accepts(db, model, (table) => table.create({ data: row }))) && own;
  if (action === "delete") return (await accepts(db, model, (table) => table.delete({ where }))) && own;
  if (action === "view") {
    const seen = await delegate(db, model).findUnique({ where });
    return seen !== null && own.filter((name) => name in seen);
  }
  const written = [];
  for (const name of own) {
    const update = (table) => table.update({ where, data: { [name]: row[name] }, action });
    if (await accepts(db, model, update)) written.push(name);
  }
  return written.length > 0 && written;
}

/** `folder` is the example's app. Returns, by "caller, action, record", the answer and every column but the key. */
async function scopedAnswers(folder, example) {
  const { code } = example;
  writeFiles(folder, { "data.ts": `${code.callers}\n${code.records}\nexport { callers, records };` });
  const { createScope, createSystem } = await import(path.join(folder, "../lib/authz-prisma/index.ts"));
  const { PrismaClient } = await import(path.join(folder, "lib/generated/prisma/client.ts"));
  const exported = await import(path.join(folder, example.file));
  const { callers, records } = await import(path.join(folder, "data.ts"));
  const policy = exported[example.name];
  const { model, schema } = policy;
  const prisma = new PrismaClient({ adapter: new PrismaLibSql({ url: `file:${path.join(folder, "app.db")}` }) });
  const options = { prisma, policies: Object.values(exported).filter((one) => one.model) };
  const [scope, system] = [createScope(options), createSystem(options)("test data")];
  const { key, columns } = schema.models[model];

  const answers = {};
  const empty = Object.keys(schema.models).map((table) => `DELETE FROM "${table}"`);
  for (const [record, given] of Object.entries(records)) {
    for (const action of policy.actions) {
      await prisma.$transaction(
        ["PRAGMA defer_foreign_keys = ON", ...empty].map((sql) => prisma.$executeRawUnsafe(sql)),
      );
      const row = await (action === "create" ? columnsFor : store)(system, schema, model, given);
      for (const [caller, subject] of Object.entries(callers)) {
        answers[`${caller}, ${action}, ${record}`] = await answer(scope(subject), policy, action, row);
      }
    }
  }
  await prisma.$disconnect();
  return { answers, columns: Object.keys(columns).filter((name) => !key.includes(name)) };
}

const examples = playgroundExamples();
const root = await makeApps(
  "playground",
  examples.map(({ id }) => id),
);
const all = {};
for (const example of examples) all[example.id] = await scopedAnswers(path.join(root, example.id), example);
console.log(JSON.stringify(all));
