import type { Subject } from "@/lib/access";
import { recordChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { type Write, createScope } from "@/lib/authz-prisma";
import { db } from "@/lib/db";
import { changeAccess, revokeAccess, write } from "@/lib/endpoints/write";
import { policies } from "./policies";

/** The database as one caller may use it. Every write takes the organization's lock and is audited. */
export const scoped = createScope({
  prisma: db,
  policies,
  aroundWrite: lockAndAudit,
  aroundTransaction: (caller, run) => write(asCaller(caller), run),
});

function lockAndAudit<Result>(change: Write<Subject>, run: (caller: Subject) => Promise<Result>): Promise<Result> {
  const { policy, action } = change;
  const caller = asCaller(change.caller);
  if (GRANTS.includes(policy.type)) return action === "delete" ? revokeAccess(caller, run) : changeAccess(caller, run);
  if (CHANGES_ACCESS.includes(policy.type) || CHANGES_ACCESS.includes(action)) return changeAccess(caller, run);
  return write(caller, async (caller) => {
    const result = await run(caller);
    const fields = change.fields.filter((field) => field !== "search" && field !== "version");
    const named = Object.fromEntries(fields.map((field) => [field, true]));
    if (!AUDITS_ITSELF.includes(policy.type))
      await recordChange(caller, `${policy.type}.${action}`, targetOf(result), named);
    return result;
  });
}

/** Kinds of record, and actions, that decide what others may do. Their services audit them, with before and after. */
const CHANGES_ACCESS = [
  "member",
  "role",
  "team",
  "group mapping",
  "route rule",
  "organization plan",
  "move",
  "lock",
  "transfer",
];

/** These also decide what others may do, but deleting one can only take access away. */
const GRANTS = ["invitation", "token", "share", "link"];

/** Their services write their own audit rows, with facts that aren't in the record, such as who was added to a room. */
const AUDITS_ITSELF = ["organization", "logo", "room", "access request"];

function asCaller(subject: Subject): Caller {
  if ("credential" in subject) return subject as Caller;
  throw new TypeError("Only the caller of a request can write, as the audit log must name them.");
}

function targetOf(result: unknown): string {
  if (Array.isArray(result)) return `${result.length} records`;
  const { id, userId, count } = result as { id?: string; userId?: string; count?: number };
  const target = id ?? userId ?? (count === undefined ? undefined : `${count} records`);
  if (target === undefined) throw new TypeError("A write must select its record's id, for the audit log.");
  return target;
}
