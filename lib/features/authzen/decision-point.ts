import type { Where } from "@/lib/authz";
import type { Page } from "@/lib/resources";
import type { Evaluator } from "@/lib/resources/evaluator";
import type { Entity } from "./schema";

export const SUBJECT_TYPE = "user";

/** One page of a list: up to `limit` items after the one with the id `cursor`. */
export interface PageRange {
  readonly limit: number;
  readonly cursor?: string;
}

export interface ResourceType<Subject> extends Evaluator<Subject> {
  /** The row that a request names, as the policy reads it. */
  find(resource: Entity): Promise<object | null>;
  /** The ids of the rows that pass a filter. */
  ids(where: Where, pageRange: PageRange): Promise<Page<string>>;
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
