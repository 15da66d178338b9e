import { z } from "zod";
import { LIMITS } from "@/lib/base/limits";

// OpenID AuthZEN Authorization API 1.0. Unlike the rest of the API, it ignores unknown fields.

const properties = z.record(z.string(), z.unknown()).optional();
const entity = z.object({ type: z.string(), id: z.string(), properties });
const sought = entity.omit({ id: true });
const action = z.object({ name: z.string(), properties });

export const evaluation = z.object({ subject: entity, action, resource: entity, context: properties });

export const evaluations = evaluation.partial().extend({
  evaluations: z
    .array(z.unknown().describe("Any of subject, action, resource and context. Each replaces the default whole."))
    .max(LIMITS.evaluationsPerBatch, `Ask at most ${LIMITS.evaluationsPerBatch} questions at once.`)
    .optional(),
  options: z
    .object({
      evaluations_semantic: z.enum(["execute_all", "deny_on_first_deny", "permit_on_first_permit"]).optional(),
    })
    .optional(),
});

const page = z
  .object({
    token: z.string().optional().describe("The `next_token` of the page before"),
    limit: z.int().min(0, "Must be 0 or more.").optional().describe(`More than ${LIMITS.searchResults} counts as that`),
  })
  .optional();

export const subjectSearch = evaluation.extend({ subject: sought, page });
export const resourceSearch = evaluation.extend({ resource: sought, page });
export const actionSearch = evaluation.omit({ action: true }).extend({ page });

export const decision = z.object({
  decision: z.boolean(),
  context: z
    .object({ error: z.object({ status: z.number(), message: z.string() }) })
    .optional()
    .describe("Why the question could not be put to a policy"),
});

export const decisions = z.union([z.object({ evaluations: z.array(decision) }), decision]);

const nextPage = z.object({ next_token: z.string().describe("Empty on the last page") });

export const entityResults = z.object({ page: nextPage, results: z.array(entity.omit({ properties: true })) });
export const actionResults = z.object({ page: nextPage, results: z.array(action.omit({ properties: true })) });

export const configuration = z.object({
  policy_decision_point: z.string(),
  access_evaluation_endpoint: z.string(),
  access_evaluations_endpoint: z.string(),
  search_subject_endpoint: z.string(),
  search_resource_endpoint: z.string(),
  search_action_endpoint: z.string(),
});

export type Entity = z.infer<typeof entity>;
export type Evaluation = z.infer<typeof evaluation>;
export type Evaluations = z.infer<typeof evaluations>;
export type PageRequest = z.infer<typeof page>;
export type SubjectSearch = z.infer<typeof subjectSearch>;
export type ResourceSearch = z.infer<typeof resourceSearch>;
export type ActionSearch = z.infer<typeof actionSearch>;
export type Decision = z.infer<typeof decision>;
export type Decisions = z.infer<typeof decisions>;
export type EntityResults = z.infer<typeof entityResults>;
export type ActionResults = z.infer<typeof actionResults>;
export type Configuration = z.infer<typeof configuration>;
