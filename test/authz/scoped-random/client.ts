import { Problem, all, allow, any, attribute, createAuthz, deny, fact, not } from "@/lib/authz";
import { createScope } from "@/lib/authz-prisma";
import { prisma, schema, tableOf } from "./database";
import { UNSORTABLE } from "./oracle";
import { ACTIONS, hasTenant, mapValues } from "./shape";

// Turns drawn policies and queries into real ones.

const mine = (name) => attribute(name, (caller) => caller[name]);
const authz = createAuthz({
  tenant: { column: "orgId", is: mine("orgId") },
  superuser: fact("root", (caller) => caller.root),
  cappedBy: (caller) => caller.viewer,
}).withSchema(schema);

function toCondition(data, model, row, defined) {
  const part = (inner) => toCondition(inner, model, row, defined);
  const [terms, target] = [row[data.relation], schema.models[model].relations[data.relation]?.model];
  switch (data.kind) {
    case "fact":
      return fact(data.name, (caller) => caller[data.name]);
    case "compare":
      return row[data.column][data.operator](data.attribute ? mine(data.attribute) : data.literal);
    case "step":
      return (terms.some ?? terms.matches)((other) => toCondition(data.where, target, other, defined));
    case "allows":
      return (terms.someAllows ?? terms.allows)(defined[target], data.action);
    case "not":
      return not(part(data.of));
    default:
      return { all, any }[data.kind](...data.of.map(part));
  }
}

function toRule({ effect, actions, fields, beforeOnly }, when) {
  const whole = { allow, deny }[effect](actions, effect, when);
  const rule = fields ? whole.on(...fields) : whole;
  return beforeOnly ? rule.beforeOnly() : rule;
}

function define(policies) {
  const defined = {};
  for (const { model, omit, mayPointAtHidden, rules } of policies) {
    const options = { type: model, actions: ACTIONS, omit, mayPointAtHidden, tenant: hasTenant(model) && "orgId" };
    defined[model] = authz.policy(model, options, (row) =>
      rules.map((rule) => toRule(rule, toCondition(rule.when, model, row, defined))),
    );
  }
  return defined;
}

/** A few draws pass SQLite's limit on joins, or have an empty AND inside the OR of a bulk write. */
export const NOT_RUN = "not run";

function refusalFor(error) {
  if (error.code === "P2002") return { refusal: error.code };
  if (/at most 64 tables in a join|an empty AND or NOT inside OR/.test(error.message)) return { refusal: NOT_RUN };
  if (!(error instanceof Problem)) throw error;
  if (!error.message.startsWith("You may not sort")) return { refusal: error.status };
  return { refusal: UNSORTABLE, sort: { model: error.details.rule.split(".")[0], field: error.details.fields[0] } };
}

/** A function that sends a query to the caller's scoped client, and gives `{ result }` or `{ refusal }`. */
export function clientFor({ policies, caller }) {
  const defined = define(policies);
  const db = createScope({ prisma, policies: Object.values(defined) })(caller);
  const withPolicyFilters = (value) => {
    if (!(value instanceof Object)) return value;
    if (value.POLICY) return defined[value.POLICY[0]].for(caller).where(value.POLICY[1]);
    return Array.isArray(value) ? value.map(withPolicyFilters) : mapValues(value, withPolicyFilters);
  };
  return ({ model, method, args }) =>
    tableOf(db, model)
      [method](withPolicyFilters(args))
      .then((result) => ({ result }), refusalFor);
}
