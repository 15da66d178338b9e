import { z } from "zod";
import { AUDIT_KINDS } from "@/lib/audit/events";
import { id, timeZone } from "@/lib/base/input";
import { dayRangeQuery, itemOf } from "@/lib/resources";

export const auditQuery = dayRangeQuery.safeExtend({
  kind: z.enum(AUDIT_KINDS).optional(),
  actorId: id.optional().describe("Who did it"),
  personId: id.optional().describe("Whom it concerns, directly or through a team, a role or a folder"),
  timeZone: timeZone.optional(),
});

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
    actorName: text.describe("As it was at the time. Anyone may take any name."),
    actorEmail: text.describe("Null for an outsider, and for an account without one"),
    asId: text.describe("Whom the actor was viewing as"),
    asName: text,
    superuser: z.boolean(),
    before: state,
    after: state,
  },
  [],
);

export type AuditItem = z.infer<typeof auditItem>;
