import { allows, filterOf } from "@/lib/resources/evaluator";
import { type DecisionPoint, SUBJECT_TYPE, subjectOf, typeOf } from "./decision-point";
import { pageRangeOf, paged } from "./page-token";
import type { ActionResults, ActionSearch, EntityResults, ResourceSearch, SubjectSearch } from "./schema";

const NOTHING = { items: [], next: null };

/** Who may do this to that record? This runs the single check for each subject. */
export async function searchSubjects<Subject>(
  point: DecisionPoint<Subject>,
  request: SubjectSearch,
): Promise<EntityResults> {
  const { subject: sought, action, resource } = request;
  const { page, results } = await paged(request, async (pageRange) => {
    const type = typeOf(point, resource.type);
    if (type === undefined || sought.type !== SUBJECT_TYPE) return NOTHING;
    const row = await type.find(resource);
    const able = (await point.subjects()).filter(({ subject }) => allows(type, subject, action.name, row));
    return pageRangeOf(
      able.map(({ id }) => id),
      pageRange,
    );
  });
  return { page, results: results.map((id) => ({ type: SUBJECT_TYPE, id })) };
}

/** To which records may they do this? The policy's own filter, run by the database. */
export async function searchResources<Subject>(
  point: DecisionPoint<Subject>,
  request: ResourceSearch,
): Promise<EntityResults> {
  const { subject: who, action, resource } = request;
  const { page, results } = await paged(request, async (pageRange) => {
    const type = typeOf(point, resource.type);
    const subject = await subjectOf(point, who);
    const where = type && subject && filterOf(type, subject, action.name);
    return where ? type.ids(where, pageRange) : NOTHING;
  });
  return { page, results: results.map((id) => ({ type: resource.type, id })) };
}

/** What may they do to that record? It exists already, so `create` is not among the answers. */
export async function searchActions<Subject>(
  point: DecisionPoint<Subject>,
  request: ActionSearch,
): Promise<ActionResults> {
  const { subject: who, resource } = request;
  const { page, results } = await paged(request, async (pageRange) => {
    const type = typeOf(point, resource.type);
    const subject = await subjectOf(point, who);
    if (type === undefined || subject === null) return NOTHING;
    const row = await type.find(resource);
    return pageRangeOf(
      type.policy.actions.filter((action) => action !== "create" && allows(type, subject, action, row)),
      pageRange,
    );
  });
  return { page, results: results.map((name) => ({ name })) };
}
