import { z } from "zod";
import type { Explanation } from "@/lib/authz";
import { id, line } from "@/lib/base/input";
import { listQuery } from "@/lib/resources";

const type = line(60);

export const recordsQuery = listQuery.extend({ type });
export const decisionQuery = z.strictObject({ personId: id, type, action: line(60), recordId: id.optional() });
export const whoCanQuery = listQuery.extend({ type, recordId: id });

/** A page ignores parameters that it does not know. */
export const pageQuery = z.object({
  personId: id.optional(),
  type: type.default("post"),
  action: line(60).default("view"),
  recordId: id.optional(),
  find: listQuery.shape.q,
  cursor: listQuery.shape.cursor,
});

export const recordLabel = z.object({ id: z.string(), label: z.string() });

export const decision = z.object({
  sentence: z.string(),
  summary: z
    .array(z.object({ lead: z.string(), items: z.array(z.string()).readonly() }))
    .readonly()
    .describe("The same as `sentence`, with the alternatives kept apart"),
  explanation: z.looseObject({
    allowed: z.boolean(),
    rule: z.string(),
    reason: z.string(),
  }) as z.ZodType as z.ZodType<Explanation>,
  filter: z.unknown().describe("The Prisma `where` that selects every record this person may do this to"),
});

export const ability = z.object({
  id: z.string(),
  name: z.string(),
  actions: z
    .record(z.string(), z.object({ allowed: z.boolean(), rule: z.string() }).nullable())
    .describe("Null where the answer is withheld"),
});

export const matrixQuery = z.strictObject({
  roles: z.string().optional().describe("The keys of the roles to show, separated by commas. By default, every role."),
});

const reach = z.enum(["none", "some", "all"]);

export const matrix = z.object({
  roles: z.array(z.string()),
  rows: z.array(z.object({ route: z.string(), reach: z.array(reach) })),
});

const change = z.object({ gains: z.array(z.string()), loses: z.array(z.string()) });

export const whatIf = z.object({
  affected: z.number().describe("How many members' access would change. `people` holds the first of them."),
  people: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      permissions: change,
      pages: change,
      actions: change,
      records: z.array(z.object({ type: z.string(), action: z.string(), before: z.number(), after: z.number() })),
    }),
  ),
});

export type RecordsQuery = z.infer<typeof recordsQuery>;
export type DecisionQuery = z.infer<typeof decisionQuery>;
export type WhoCanQuery = z.infer<typeof whoCanQuery>;
export type PageQuery = z.infer<typeof pageQuery>;
export type Decision = z.infer<typeof decision>;
export type Ability = z.infer<typeof ability>;
export type Reach = z.infer<typeof reach>;
export type MatrixQuery = z.infer<typeof matrixQuery>;
export type Matrix = z.infer<typeof matrix>;
export type WhatIf = z.infer<typeof whatIf>;
