import type { Subject } from "@/lib/access";
import { memberSubjects } from "@/lib/auth/members";
import { IDENTIFIER } from "@/lib/base/input";
import type { Catalog } from "@/lib/endpoints/endpoint";
import { evaluatorOf } from "@/lib/endpoints/evaluator";
import type { Records } from "@/lib/endpoints/records";
import type { DecisionPoint, ResourceType } from "./decision-point";

/**
 * The caller's organization, for one request. Members and records come from the database, and the
 * `properties` of a request are never read: nobody can claim a role or an author by sending one.
 */
export function decisionPointOf(caller: Subject, catalog: Catalog): DecisionPoint<Subject> {
  const known = new Map<string, Subject | null>();
  return {
    async subject(id) {
      if (!known.has(id) && IDENTIFIER.test(id)) known.set(id, (await memberSubjects(caller, id))[0]?.subject ?? null);
      return known.get(id) ?? null;
    },
    subjects: () => memberSubjects(caller),
    types: catalog.records.map((records) => resourceTypeOf(caller, catalog, records)),
  };
}

function resourceTypeOf(caller: Subject, catalog: Catalog, records: Records): ResourceType<Subject> {
  return {
    ...evaluatorOf(catalog, records.policy),
    draft: records.draft,
    defaults: records.defaults,
    find: ({ id }) => records.lookUp(caller, id),
    ids: (where, pageRange) => records.ids(caller, where, pageRange),
  };
}
