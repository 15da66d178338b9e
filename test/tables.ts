import { schema } from "@/lib/db/generated/authz/schema";
import { readModels } from "@/scripts/database/schema";

const MODELS = new Map([...readModels().matchAll(/^model (\w+) \{(.*?)^\}/gms)].map(([, name, body]) => [name, body]));

/** A table, after those that it refers to. */
function withParents(table) {
  const parents = [...MODELS.get(table).matchAll(/(\w+)\?? +@relation\(.*fields:/g)].map(([, name]) => name);
  return [...parents.filter((name) => name !== table).flatMap(withParents), table];
}

/** The app's tables, parents first. */
export const TABLES = [...new Set([...MODELS.keys()].flatMap(withParents))];

/** Even a refused request may write to these. It may also note a token's last use, and audit its own refusal. */
export const BOOKKEEPING = ["Session", "Throttle", "Submission", "AuditContext", "AuditSubject"];

export const columnsOf = (table) => Object.keys(schema.models[table].columns);
