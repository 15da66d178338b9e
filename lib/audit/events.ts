import type { Account } from "@/lib/access";
import type { Claim } from "@/lib/access/caller";
import { searchText } from "@/lib/base/search";
import { isDryRun, prisma, transaction } from "@/lib/db/prisma";
import { contextRowsOf, storeContextRows } from "./context";
import { presentRoster } from "./roster";
import { statesOf } from "./stored";

export const AUDIT_KINDS = ["sign-in", "sign-in-failure", "refusal", "access", "change"] as const;

export type AuditKind = (typeof AUDIT_KINDS)[number];

/** Who acted. A caller is one. */
export interface Actor {
  readonly account: (Omit<Account, "email"> & Partial<Pick<Account, "email">>) | null;
  readonly viewing: { readonly id: string; readonly name: string; readonly orgId: string } | null;
  readonly now?: Date;
}

export interface AuditEntry {
  readonly orgId: string;
  readonly kind: AuditKind;
  readonly action: string;
  readonly target: string;
  readonly detail: string;
  readonly before?: object;
  readonly after?: object;
  readonly outsider?: boolean;
  /** By default, now. */
  readonly at?: Date;
}

/** Adds one row to the log, with whom it concerns and their names, as part of the open transaction if there is one. */
export function record(
  { account, viewing: anywhere, now }: Actor,
  { before, after, ...entry }: AuditEntry,
): Promise<void> {
  // It would be rolled back, and it may have thousands of subjects.
  if (isDryRun()) return Promise.resolve();
  // Whom one is viewing as is no business of another organization's.
  const viewing = anywhere?.orgId === entry.orgId ? anywhere : null;
  return transaction(async () => {
    const stored = await prisma().auditEvent.create({
      data: {
        ...entry,
        actorId: account?.id,
        actorName: account?.name,
        superuser: account?.superuser,
        asId: viewing?.id,
        asName: viewing?.name,
        before: before && JSON.stringify(before),
        after: after && JSON.stringify(after),
        search: searchText(entry.action, entry.target, entry.detail, account?.name, viewing?.name),
      },
    });
    const event = { ...stored, ...statesOf(stored), actorEmail: entry.outsider ? null : account?.email };
    await storeContextRows([await contextRowsOf(event, presentRoster(entry.orgId, now ?? stored.at))]);
  });
}

export type ActorIn = Actor & { readonly orgId: string };

/** Who made a change, where and when. */
export type TimedActor = ActorIn & { readonly now: Date };

/**
 * Records a change to a record. It names the fields but not their values: whoever reads the log
 * may have no right to a draft, a message or a salary.
 */
export function recordChange(actor: ActorIn, action: string, target: string, fields: object = {}): Promise<void> {
  const detail = (Array.isArray(fields) ? fields : Object.keys(fields)).join(", ");
  return record(actor, { orgId: actor.orgId, kind: "change", action, target, detail });
}

export interface AccessChange {
  readonly action: string;
  readonly target: string;
  /** What was changed, for people: a member's or a role's name. */
  readonly label: string;
  readonly before?: object;
  readonly after?: object;
}

/** Records a change of access, with what was there before and after. */
export function recordAccessChange(actor: ActorIn, { label, before, after, ...change }: AccessChange): Promise<void> {
  const states = { before: withoutRoomKeys(before, before), after: withoutRoomKeys(after, before) };
  return record(actor, { ...change, ...states, orgId: actor.orgId, kind: "access", detail: label });
}

/** A member's `key` claim holds a room's key. The log numbers those that they had, and says which are new. */
function withoutRoomKeys(state: { claims?: Claim[] } | undefined, before: typeof state): object | undefined {
  if (state?.claims === undefined) return state;
  const earlier = (before?.claims ?? []).filter(({ type }) => type === "key").map(({ value }) => value);
  const standIn = (key: string): string => (earlier.includes(key) ? `key ${earlier.indexOf(key) + 1}` : "a new key");
  const claims = state.claims.map(({ type, value }) => ({ type, value: type === "key" ? standIn(value) : value }));
  return { ...state, claims };
}
