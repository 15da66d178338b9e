import { allow, has, resource } from "@/lib/access";
import type { AuditEvent } from "@/lib/db";

/** There is no action that changes an event, so not even the superuser can be allowed one. */
export const auditPolicy = resource<AuditEvent>("audit event", "audit").policy({
  actions: ["view"],
  rules: () => [allow("view", "auditor", has("audit:view"))],
});
