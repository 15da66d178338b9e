import type { Caller } from "@/lib/access";
import { IDENTIFIER } from "@/lib/base/input";
import { membersAsCallers } from "@/lib/callers/members";
import type { Catalog, Records } from "@/lib/resources";
import { evaluatorOf } from "@/lib/resources/evaluator";
import type { DecisionPoint, ResourceType } from "./decision-point";

/**
 * The caller's organization, for one request. Members and records come from the database, and the
 * `properties` of a request are never read: nobody can claim a role or an author by sending one.
 */
export function decisionPointOf(caller: Caller, catalog: Catalog): DecisionPoint<Caller> {
  const known = new Map<string, Caller | null>();
  return {
    async subject(id) {
      if (!known.has(id) && IDENTIFIER.test(id)) known.set(id, (await membersAsCallers(caller, id))[0]?.caller ?? null);
      return known.get(id) ?? null;
    },
    subjects: async () => (await membersAsCallers(caller)).map(({ id, caller: subject }) => ({ id, subject })),
    types: catalog.records.map((records) => resourceTypeOf(caller, catalog, records)),
  };
}

function resourceTypeOf(caller: Caller, catalog: Catalog, records: Records): ResourceType<Caller> {
  return {
    ...evaluatorOf(catalog, records.policy),
    draft: records.draft,
    defaults: records.defaults,
    find: ({ id }) => records.lookUp(caller, id),
    ids: (where, pageRange) => records.ids(caller, where, pageRange),
  };
}
