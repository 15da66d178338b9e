import { allow, authz, has, needsFeature, policy } from "@/lib/access";

/** There is no action that changes an event, so not even the superuser can be allowed one. */
export const auditPolicy = policy("AuditEvent", { actions: ["view"] }, () => [
  allow("view", "auditor", has("audit:view")),
]);

export const auditContextPolicy = policy("AuditContext", { type: "audit context", actions: ["view"] }, () => [
  allow("view", "auditor", has("audit:view")),
]);

export const auditSubjectPolicy = policy("AuditSubject", { type: "audit subject", actions: ["view"] }, () => [
  allow("view", "auditor", has("audit:view")),
]);

export const auditExportPolicy = authz.model("audit log").policy({
  actions: ["export"],
  rules: () => [
    allow("export", "auditor", has("audit:view")),
    needsFeature("export", "auditExport", has("audit:view")),
  ],
});
