import { z } from "zod";
import { AUDIT_KINDS } from "@/lib/audit/events";
import { id } from "@/lib/base/input";
import { dayRangeQuery, itemOf } from "@/lib/service/paging";

export const auditQuery = dayRangeQuery.safeExtend({ kind: z.enum(AUDIT_KINDS).optional(), actorId: id.optional() });

const text = z.string().nullable();
const state = z.record(z.string(), z.unknown()).nullable();

export const auditItem = itemOf(
  {
    at: z.string(),
    kind: z.string(),
    action: z.string(),
    target: z.string(),
    detail: z.string(),
    actorId: text,
    actorName: text,
    asId: text.describe("Whom the actor was viewing as"),
    asName: text,
    superuser: z.boolean(),
    before: state,
    after: state,
  },
  [],
);

export type AuditQuery = z.infer<typeof auditQuery>;
export type AuditItem = z.infer<typeof auditItem>;
