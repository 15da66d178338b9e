import { allow, has, policy } from "@/lib/access";

/** There is no action that changes an event, so not even the superuser can be allowed one. */
export const auditPolicy = policy("AuditEvent", { actions: ["view"] }, () => [
  allow("view", "auditor", has("audit:view")),
]);
