import { auditPolicy } from "@/lib/features/audit/policy";
import { type Pattern, step } from "../pattern";
import { from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const auditLog: Pattern = {
  id: "audit-log",
  title: "Keep an audit log of changes and refusals",
  problem:
    "After an incident, you will be asked who had access, who granted it and who was refused. The log must not miss a change, leak a secret, or give anyone a way to fill the disk.",
  keywords: ["audit trail", "logging", "history", "compliance", "append-only", "who changed", "who did", "track"],
  rule: [says(auditPolicy, "view"), "A change and its audit row are saved in one transaction."],
  allowed: opens(
    "admin",
    "admin/audit",
    "Adam can read the log. The sign-in that this button makes is at the top.",
    "Adam Osei",
  ),
  refused: answers(
    403,
    "manager",
    "admin/audit",
    "Mara can't, and this refusal is recorded too.",
    "you don't have audit:view",
  ),
  inYourApp:
    "Two options of `createGuards` see every write and every refusal. `AuditEvent` has no policy, so `db` can neither read nor change the log.",
  steps: [
    step(
      "Give the log no action but viewing",
      "No rule can then allow an edit, even for the superuser.",
      from("lib/features/audit/policy.ts", ["auditPolicy"]),
    ),
    step(
      "Record refusals in the guards",
      "Every guard reports each 401, 403 and 404 within an organization. A refusal costs its sender nothing, so the number that is stored each minute is limited.",
      from("lib/requests/checks.ts", ["auditRefusal"], "await recordRefusal("),
      from("lib/audit/refusals.ts", ["REFUSAL_BUDGET", "recordRefusal"], "count > limit"),
    ),
    step(
      "Record changes in the scoped client",
      "The kit calls `afterWrite` for every record that `db` writes, so a change is logged without any code in its handler.",
      from("lib/writes/db.ts", ["scopeOptions"], "const afterWrite", "return logWrite("),
    ),
    step(
      "Log field names, and not their values",
      "Whoever reads the log may have no right to the data. Only the fields that a resource declares under `decidesAccess` are stored with their before and after.",
      from("lib/features/products/index.ts", ["product"], "decidesAccess: {"),
      from("lib/audit/events.ts", ["recordChange", "recordAccessChange"]),
    ),
    step(
      "Store whom each row concerns",
      "A change to a team or a role names none of the people who gain or lose by it. Work them out when you write the row, because later they may have left the team.",
      from("lib/audit/subjects.ts", ["subjectsOf", "reachedBy"], "roster.inTeams([target])"),
    ),
  ],
  mistake: {
    text: "Logging whole records. Every reader of the log then sees everyone's salary.",
    code: `await prisma.auditEvent.create({ data: { action: "person.update", after: JSON.stringify(person) } });`,
  },
  whenNot:
    "It isn't evidence against whoever runs the database. For that, send the log to a store that they can't write to.",
  aspNet:
    "Use an EF Core `SaveChangesInterceptor` for changes, and an `IAuthorizationMiddlewareResultHandler` for refusals.",
};
