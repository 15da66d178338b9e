import { recordAccessChange } from "@/lib/audit/events";
import { type Caller, idOf } from "@/lib/auth/caller";
import { endRequestsOf } from "@/lib/auth/lost-access";
import { minutesAfter } from "@/lib/base/clock";
import { LIMITS } from "@/lib/base/limits";
import { conflict, invalid } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import type { AccessRequest } from "@/lib/db";
import type { Call } from "@/lib/endpoints/endpoint";
import type { Page } from "@/lib/endpoints/paging";
import { NEXT_VERSION, changeAccess, revokeAccess, write } from "@/lib/endpoints/write";
import { scoped } from "../scoped";
import { nameOf } from "../users/name";
import { mailApprovers, mailRequester } from "./mail";
import { accessRequestPolicy, roleNamePolicy } from "./policy";
import { accessRequestRecords, compute, include } from "./records";
import type { AccessRequestItem, AccessRequestsQuery, NewAccessRequest } from "./schema";
import { withStatus } from "./status";

export function listRequests(caller: Caller, { input }: Call<AccessRequestsQuery>): Promise<Page<AccessRequestItem>> {
  return accessRequestRecords.list(caller, input, input.status && withStatus(input.status, caller.now));
}

export function requestAccess(caller: Caller, { input }: Call<NewAccessRequest>): Promise<AccessRequestItem> {
  return write(caller, async (caller) => {
    const { role: key, minutes, reason } = input;
    const db = scoped(caller).$using(roleNamePolicy).$using(accessRequestPolicy, compute);
    const role = await db.role.findFirst({ where: { key } });
    if (role === null) throw invalid("role", `There is no role "${key}".`);
    if (!role.active) throw invalid("role", `The role "${key}" is switched off, so it would give you nothing.`);

    const mine = { requesterId: idOf(caller), status: "pending" };
    if ((await db.accessRequest.count({ where: mine })) >= LIMITS.pendingRequestsPerMember) {
      throw conflict(`You can have ${LIMITS.pendingRequestsPerMember} pending requests. Withdraw one first.`);
    }
    const { orgId, now: createdAt } = caller;
    const data = {
      ...mine,
      orgId,
      roleId: role.id,
      minutes,
      reason,
      createdAt,
      search: searchText(key, role.name, reason),
    };
    const request = await db.accessRequest.create({ data, include });
    await recordAccessChange(caller, {
      action: "access-request.create",
      target: request.id,
      label: `${key} for ${nameOf(request.requester?.user)}`,
      after: { ...input, status: "pending" },
    });
    await mailApprovers(caller, request, role.name ?? key);
    return accessRequestRecords.written(caller, request);
  });
}

/** The minutes count from now. Only the end time is stored, so no job has to run when the role expires. */
export function approveRequest(caller: Caller, { id, version }: Call): Promise<AccessRequestItem> {
  return write(caller, async (caller) => {
    const request = await accessRequestRecords.require(caller, "approve", { id, version });
    const changes = { status: "approved", until: minutesAfter(caller.now, request.minutes), decidedById: caller.id };
    return changeAccess(caller, (caller) => save(caller, "approve", request, changes));
  });
}

export function rejectRequest(caller: Caller, { id, version }: Call): Promise<AccessRequestItem> {
  return write(caller, async (caller) => {
    const request = await accessRequestRecords.require(caller, "reject", { id, version });
    return save(caller, "reject", request, { status: "rejected", decidedById: caller.id });
  });
}

/** Withdraws a pending request, or ends its role. The record stays, to show what was held and when. */
export function endRequest(caller: Caller, { id, version }: Call): Promise<void> {
  return write(caller, async (caller) => {
    const request = await accessRequestRecords.require(caller, "delete", { id, version });
    const isOwn = request.requesterId === caller.id;
    if (request.status === "pending") {
      await save(
        caller,
        "delete",
        request,
        isOwn ? { status: "withdrawn" } : { status: "rejected", decidedById: caller.id },
      );
      return;
    }
    // Giving up one's own role is always safe, so it needs no step-up.
    const end = async (caller: Caller): Promise<void> => {
      await save(caller, "delete", request, { status: "ended", until: caller.now });
      // The member may hold the same role through another request too.
      await endRequestsOf(caller, { requesterId: request.requesterId, roleId: request.roleId, status: "approved" });
    };
    await revokeAccess(caller, end, { stepUp: !isOwn });
  });
}

type Stored = Awaited<ReturnType<typeof accessRequestRecords.require>>;

async function save(
  caller: Caller,
  action: "approve" | "reject" | "delete",
  before: Stored,
  changes: Pick<AccessRequest, "status"> & Partial<Pick<AccessRequest, "until" | "decidedById">>,
): Promise<AccessRequestItem> {
  const { id, requesterId, roleKey: role } = before;
  const after = await scoped(caller)
    .$using(accessRequestPolicy, compute)
    .accessRequest.update({ action, where: { id }, data: { ...changes, ...NEXT_VERSION }, include });
  await recordAccessChange(caller, {
    action: `access-request.${action}`,
    target: id,
    label: `${role} for ${nameOf(before.requester?.user)}`,
    before: { requesterId, role, status: before.status, until: before.until },
    after: { requesterId, role, status: after.status, until: after.until },
  });
  if (requesterId !== caller.id) await mailRequester(caller, before, before.roleName, after.status);
  return accessRequestRecords.written(caller, after);
}
