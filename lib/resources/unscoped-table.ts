import type { Caller } from "@/lib/access";
import type { Condition, ModelPolicy, Policy } from "@/lib/authz";
import { EXISTS, type Step } from "@/lib/authz/condition";
import { factsOf } from "@/lib/authz/schema";
import { groupBy } from "@/lib/base/lists";
import { unscoped } from "@/lib/db/prisma";
import type { Link } from "./newest-rows";
import type { Inspection } from "./records";

export function inspectionOf(
  policy: ModelPolicy<Caller> & Policy<Caller>,
  key: string,
  withComputed: (rows: object[], caller: Caller) => Promise<object[]>,
): Inspection {
  const { model } = policy;
  const conditions = policy.actions
    .flatMap((action) => (policy as Policy<Caller>).rulesOf(action))
    .map((rule) => rule.when);
  const include = relationsReadBy(conditions);
  return {
    async row(caller, where) {
      const row = await unscoped(model).findFirst({ where, include });
      return row && ((await withComputed([row], caller))[0] ?? null);
    },
    keys: (_caller, query) => unscoped(model).findMany({ ...query, select: { [key]: true } }),
    count: (where) => unscoped(model).count({ where }),
  };
}

/** The `include` that loads every relation that these conditions follow. */
function relationsReadBy(conditions: readonly Condition<Caller>[]): object {
  const byRelation = [...groupBy(conditions.flatMap(stepsIn), (step) => step.relation)];
  return Object.fromEntries(
    byRelation.map(([relation, steps]): [string, object] => {
      // One row is enough for a rule that only checks whether any exist.
      if (steps.every(({ where }) => where === EXISTS)) return [relation, { take: 1 }];
      const inner = steps.flatMap(({ where }) => (where.kind === "referral" ? where.conditions : where));
      return [relation, { include: relationsReadBy(inner) }];
    }),
  );
}

function stepsIn(condition: Condition<Caller>): Step<Caller>[] {
  if (condition.kind === "step") return [condition];
  if (condition.kind === "fact" || condition.kind === "compare") return [];
  return condition.kind === "not" ? stepsIn(condition.of) : condition.of.flatMap(stepsIn);
}

/** The join table behind a relation. It only suggests ids: the rows themselves are then read through their policy. */
export function linkOf({ schema, model }: ModelPolicy<Caller>, relation: string): Link {
  const { model: table = "", back = "" } = factsOf(schema, model).relations[relation] ?? {};
  // A compound key starts with the tenant.
  const id = factsOf(schema, table).relations[back]?.columns.at(-1) ?? "";
  return { relation, row: back, id, load: (query) => unscoped(table).findMany(query) };
}
