import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { allow, anyone, createAuthz } from "@/lib/authz";
import { createScope } from "@/lib/authz-prisma";
import { openDatabase } from "../database";
import { tableOf } from "./database";
import { OPERATIONS, drawNested, operationsIn } from "./draw/nested";
import { randomNumbers, runs, tally } from "./property";

// Under a policy that allows everything, a nested write gives what Prisma gives, and stores what Prisma stores.

const numbered = (count, row) => Array.from({ length: count }, (_, at) => ({ level: at % 3, ...row(at + 1) }));

/** Parents first. */
const ROWS = {
  "schema.prisma": {
    Person: numbered(5, (id) => ({ id, orgId: 1, code: `p${id}`, bossId: id > 2 ? (id % 2) + 1 : null })),
    Card: numbered(2, (id) => ({ id, personCode: `p${id * 2}` })),
    Folder: numbered(3, (id) => ({ orgId: 1, name: `f${id}` })),
    Tag: numbered(3, (id) => ({ id })),
    Note: numbered(6, (id) => ({
      id,
      orgId: 1,
      ownerId: (id % 3) + 1,
      folderName: id > 2 ? `f${(id % 2) + 1}` : null,
      tags: { connect: { id: (id % 2) + 1 } },
    })),
  },
  "relations.prisma": {
    User: numbered(5, (id) => ({ id, email: `u${id}`, ...(id > 1 && { follows: { connect: { id: 1 + (id % 2) } } }) })),
    Team: numbered(3, (id) => ({ id })),
    Desk: numbered(4, (id) => ({ id, userId: id < 3 ? id : null, teamId: id > 1 ? 1 : null })),
    Profile: numbered(2, (id) => ({ userId: id * 2 })),
    Seat: numbered(4, (id) => ({ userId: id, teamId: (id % 2) + 1 })),
  },
};

/**
 * Prisma rejects a connectOrCreate of the record that a one-to-one relation has already, and an upsert for what is in
 * the branch that it doesn't take.
 */
const PRISMA_FAULT = Symbol();

describe.each(Object.keys(ROWS))("%s", async (file) => {
  const { prisma, schema, close } = await openDatabase(`scoped-random/${file}`);
  afterAll(close);
  const models = Object.keys(ROWS[file]);
  const authz = createAuthz().withSchema(schema);
  const policies = models.map((model) =>
    authz.policy(model, () => [allow(["view", "create", "update", "delete"], "all", anyone)]),
  );
  const db = createScope({ prisma, policies })({});

  /** Every row, with the other ends of its links. */
  async function everything(client) {
    const tables = {};
    for (const model of models) {
      const { key, relations } = schema.models[model];
      const links = Object.keys(relations).filter((name) => relations[name].columns.length === 0);
      const include = Object.fromEntries(links.map((name) => [name, { orderBy: { id: "asc" } }]));
      tables[model] = await tableOf(client, model).findMany({ include, orderBy: key.map((one) => ({ [one]: "asc" })) });
    }
    return tables;
  }

  /** What Prisma makes of a query, which is then taken back. Undefined if Prisma rejects it. */
  async function byPrisma({ model, method, args }) {
    let outcome;
    const work = async (transaction) => {
      outcome = { result: await tableOf(transaction, model)[method](args), tables: await everything(transaction) };
      throw new Error("Take it back.");
    };
    const { code, message } = await prisma.$transaction(work).catch((error) => error);
    const isAboutRelation = code === "P2014" || /connect or create on one-to-one/.test(message);
    return isAboutRelation && /connectOrCreate|upsert/.test(method + operationsIn(args)) ? PRISMA_FAULT : outcome;
  }

  test("a nested write equals Prisma's, and one that Prisma rejects changes nothing", async () => {
    const { note, expectAtLeast } = tally();
    const property = fc.asyncProperty(randomNumbers, async (random) => {
      for (const model of models.toReversed()) await tableOf(prisma, model).deleteMany();
      for (const model of models) for (const data of ROWS[file][model]) await tableOf(prisma, model).create({ data });
      let tables = await everything(prisma);
      for (let turn = 0; turn < 6; turn++) {
        const query = drawNested(schema, { ...tables, linked: (_, row, name) => row[name] ?? [] }, random);
        const plain = await byPrisma(query);
        if (plain === PRISMA_FAULT) continue;
        const outcome = await tableOf(db, query.model)
          [query.method](query.args)
          .then(
            (result) => ({ result }),
            (error) => ({ error }),
          );
        const message = `${JSON.stringify(query)} ${outcome.error?.message ?? ""}`;
        expect("error" in outcome, message).toBe(plain === undefined);
        // Prisma returns null or [] when a nested write has changed the record's key, or has deleted it.
        if (plain?.result?.level !== undefined) expect(outcome.result, message).toEqual(plain.result);
        tables = plain?.tables ?? tables;
        expect(await everything(prisma), message).toEqual(tables);
        for (const operation of operationsIn(query.args)) note(operation, plain !== undefined);
        note("rejected", plain === undefined);
      }
    });
    await fc.assert(property, runs);
    expectAtLeast({ rejected: 50, ...Object.fromEntries(OPERATIONS.map((operation) => [operation, 3])) });
  });
});
