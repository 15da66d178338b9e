import type { Subject } from "@/lib/access";
import { unique } from "@/lib/base/lists";
import { containsEachWord } from "@/lib/base/search";
import type { AccessRequest } from "@/lib/db";
import { asGrantor, exceeds, mayGrantRoles } from "../delegation/grantor";
import { loadMemberAccess } from "../delegation/member-access";
import { records } from "../records";
import { NAME, nameOf } from "../users/name";
import { accessRequestPolicy } from "./policy";
import { statusOf } from "./status";

interface Computed {
  readonly exceedsCaller: boolean;
  readonly roleKey: string;
  readonly roleName: string;
}

/** The same two checks as for granting a role permanently. `asGrantor` leaves out the caller's own temporary roles. */
export async function compute(requests: readonly AccessRequest[], caller: Subject): Promise<Computed[]> {
  if (requests.length === 0) return [];
  const grantor = await asGrantor(caller);
  const requesterIds = unique(requests.map(({ requesterId }) => requesterId));
  const accessByMember = await loadMemberAccess(caller, requesterIds, grantor.structure);
  return requests.map(({ roleId, requesterId }) => {
    const role = grantor.structure.roles.get(roleId);
    const requester = accessByMember.get(requesterId);
    const mayGrant = role && requester && mayGrantRoles(grantor, [role]) && !exceeds(requester, grantor);
    return { exceedsCaller: !mayGrant, roleKey: role?.key ?? "", roleName: role?.name ?? "" };
  });
}

export const include = { requester: { select: { user: NAME } } };

export const accessRequestRecords = records(accessRequestPolicy, {
  include,
  compute,
  label: ({ roleName, requester }) => `${roleName} for ${nameOf(requester?.user)}`,
  search: (text) => ({ OR: [{ search: { contains: text } }, { requester: { user: containsEachWord(text) } }] }),
  show: (request, caller) => ({
    role: request.roleKey,
    roleName: request.roleName,
    minutes: request.minutes,
    reason: request.reason,
    status: statusOf(request, caller.now),
    until: request.until?.toISOString() ?? null,
    requesterId: request.requesterId,
    requesterName: nameOf(request.requester?.user),
    decidedById: request.decidedById,
    createdAt: request.createdAt.toISOString(),
    version: request.version,
  }),
});
