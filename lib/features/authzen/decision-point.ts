import type { Policy, Where } from "@/lib/authz";
import type { Page } from "@/lib/service/paging";
import type { Entity } from "./schema";

export const SUBJECT_TYPE = "user";

/** A stretch of a list: up to `limit` items that follow the one with the id `cursor`. */
export interface Stretch {
  readonly limit: number;
  readonly cursor?: string;
}

export interface ResourceType<Subject> {
  readonly policy: Policy<Subject>;
  /** The row that a request names, as the policy reads it. */
  find(resource: Entity): Promise<object | null>;
  /** The ids of the rows that pass a filter. */
  ids(where: Where, stretch: Stretch): Promise<Page<string>>;
  /** Whatever stands between a subject and an action before the policy is asked. */
  reaches?(subject: Subject, action: string): boolean;
}

/** The people and policies that AuthZEN questions are about. The handlers know nothing else. */
export interface DecisionPoint<Subject> {
  subject(id: string): Promise<Subject | null>;
  subjects(): Promise<readonly { readonly id: string; readonly subject: Subject }[]>;
  readonly types: readonly ResourceType<Subject>[];
}

export function subjectOf<Subject>(point: DecisionPoint<Subject>, { type, id }: Entity): Promise<Subject | null> {
  return type === SUBJECT_TYPE ? point.subject(id) : Promise.resolve(null);
}

export function typeOf<Subject>(point: DecisionPoint<Subject>, name: string): ResourceType<Subject> | undefined {
  return point.types.find(({ policy }) => policy.type === name);
}

/** Services answer 404 for a record that one may not view, so nothing else can be done to it either. */
function needs<Subject>({ policy }: ResourceType<Subject>, action: string): string[] {
  return action !== "create" && action !== "view" && policy.actions.includes("view") ? ["view", action] : [action];
}

function isOpen<Subject>(type: ResourceType<Subject>, subject: Subject, action: string): boolean {
  return type.policy.actions.includes(action) && (type.reaches?.(subject, action) ?? true);
}

/** Without a row there is only `create` to allow, and only to someone who may create any record at all. */
export function allows<Subject>(
  type: ResourceType<Subject>,
  subject: Subject,
  action: string,
  row: object | null,
): boolean {
  if (!isOpen(type, subject, action)) return false;
  const access = type.policy.for(subject);
  if (row === null) return action === "create" && access.canEvery(action);
  return needs(type, action).every((needed) => access.can(needed, row));
}

/** The same question of every row at once. Null where no stored row can be the answer. */
export function filterOf<Subject>(type: ResourceType<Subject>, subject: Subject, action: string): Where | null {
  if (action === "create" || !isOpen(type, subject, action)) return null;
  return { AND: needs(type, action).map((needed) => type.policy.for(subject).where(needed)) };
}
