import type { Caller } from "@/lib/access";
import { LIMITS } from "@/lib/base/limits";
import { dbFor } from "@/lib/writes/db";
import { roleNamePolicy } from "../roles/policy";
import { accessRequestRecords } from "./resource";
import type { AccessRequestItem } from "./schema";
import { withStatus } from "./status";

export interface TemporaryRole {
  readonly role: string;
  readonly roleName: string;
  readonly until: string;
}

/** Each role that the caller holds for a limited time, and when the last of its requests ends. */
export async function temporaryRolesOf(caller: Caller): Promise<TemporaryRole[]> {
  if (caller.permanent === null) return [];
  const running = await dbFor(caller)
    .$using(roleNamePolicy)
    .accessRequest.findMany({
      where: { requesterId: caller.id ?? "", ...withStatus("approved", caller.now) },
      select: { until: true, role: { select: { key: true, name: true, active: true } } },
      orderBy: { until: "asc" },
    });
  const held = new Map<string, TemporaryRole>();
  for (const { role, until } of running) {
    if (role?.active && role.key && until)
      held.set(role.key, { role: role.key, roleName: role.name ?? "", until: until.toISOString() });
  }
  return [...held.values()];
}

/** The caller's own pending request for one of these roles, if they have one. */
export async function pendingRequestFor(
  caller: Caller,
  keys: readonly string[],
): Promise<{ id: string; roleName: string } | undefined> {
  const request = await dbFor(caller)
    .$using(roleNamePolicy)
    .accessRequest.findFirst({
      where: { requesterId: caller.id ?? "", status: "pending", role: { key: { in: [...keys] } } },
      select: { id: true, role: { select: { name: true } } },
    });
  return request ? { id: request.id, roleName: request.role?.name ?? "" } : undefined;
}

/** The inbox: of the newest pending requests, those that the caller could approve. */
export async function awaitingDecision(caller: Caller): Promise<AccessRequestItem[]> {
  if (!caller.permissions.has("member:manage")) return [];
  const { items } = await accessRequestRecords.list(
    caller,
    { limit: LIMITS.choices },
    withStatus("pending", caller.now),
  );
  return items.filter(({ can }) => can.approve || can.reject);
}
