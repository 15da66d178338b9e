import { inspect } from "node:util";
import { expect } from "vitest";
import { Problem, allow, anyone, createAuthz, deny, not } from "@/lib/authz";
import { createScope } from "@/lib/authz-prisma";
import { isPostgres } from "./world";

// Turns drawn policies, extensions and queries into real ones.

const FILLER = Array.from({ length: isPostgres ? 33_000 : 1000 }, (_, at) => `filler ${at}`);

function toCondition(when, row, outer = row) {
  if (when.always) return anyone;
  if (when.not) return not(toCondition(when.not, row, outer));
  if (when.relation) {
    const follow =
      when.relation === "ancestors" ? row.orAnyAncestor : (row[when.relation].some ?? row[when.relation].matches);
    return follow((other) => toCondition(when.where, other, row));
  }
  const column = (when.outer ? outer : row)[when.column];
  return when.operator === "long" ? column.in([when.value, ...FILLER]) : column[when.operator](when.value);
}

function define(schema, policies) {
  const authz = createAuthz().withSchema(schema);
  return Object.entries(policies).map(([model, rules]) =>
    authz.policy(model[0].toUpperCase() + model.slice(1), { omit: model === "doc" ? ["hash"] : [] }, (row) =>
      rules.map(({ effect, actions, when, field }) => {
        const rule = { allow, deny }[effect](actions, effect, toCondition(when, row));
        return field ? rule.on(field) : rule;
      }),
    ),
  );
}

function extend(prisma, names) {
  const live = ({ args, query }) => query({ ...args, where: { deleted: false, ...args.where } });
  const bulk = ({ args, query }) => query({ ...args, data: { ...args.data, qty: 50 } });
  const softly = (method) => (call) => prisma.doc[method]({ where: call.args.where, data: { deleted: true } });
  const extensions = {
    logging: { query: { $allOperations: ({ args, query }) => query(args) } },
    "hides deleted": { query: { doc: { findMany: live, count: live } } },
    "soft delete": { query: { doc: { delete: softly("update"), deleteMany: softly("updateMany") } } },
    "sets qty": { query: { doc: { update: bulk, updateMany: bulk } } },
    pay: { result: { doc: { pay: { needs: { salary: true }, compute: ({ salary }) => salary } } } },
  };
  return names.reduce((client, name) => client.$extends(extensions[name]), prisma);
}

export const TOO_LONG = "too long";

function refusalFor(error) {
  expect(inspect(error, { depth: null })).not.toContain("hash-of");
  if (error instanceof Problem) return { refusal: error.status };
  if (error.code === "P2029") return { refusal: TOO_LONG };
  if (/constraint/i.test(error.message)) return { refusal: "database" };
  throw error;
}

/**
 * A function that sends a query to the scoped client, and gives `{ result }` or `{ refusal }`. There is none if the
 * policies are refused for using one record's term on another.
 */
export function clientFor({ prisma, schema }, { policies, extensions }) {
  let defined;
  try {
    defined = define(schema, policies);
  } catch (error) {
    if (JSON.stringify(policies).includes('"outer"') && /of one record in a condition on another/.test(error.message))
      return undefined;
    throw error;
  }
  const db = createScope({ prisma: extend(prisma, extensions), policies: defined })({});
  const call = (client, { model, method, args }) => {
    if (method === "authorize") return client[model].authorize(args.action, args.where);
    return client[model][method](method === "findMany" ? { ...args, orderBy: { id: "asc" } } : args);
  };
  return (query, isolationLevel) =>
    (isolationLevel ? db.$transaction((tx) => call(tx, query), { isolationLevel }) : call(db, query)).then(
      (result) => ({ result: JSON.parse(JSON.stringify(result)) }),
      refusalFor,
    );
}
