import type { Caller } from "@/lib/access";
import { unique } from "@/lib/base/lists";
import type { AccessRequest } from "@/lib/db/prisma";
import { asGrantor, exceeds, loadMemberAccess, mayGrantRoles } from "@/lib/escalation";
import { NAME, nameOf, resource } from "@/lib/resources";
import { accessRequestPolicy } from "./policy";
import { accessRequestItem } from "./schema";
import { statusOf } from "./status";

interface Computed {
  readonly exceedsCaller: boolean;
  readonly roleIsOff: boolean;
  readonly roleKey: string;
  readonly roleName: string;
}

/** The same two checks as for granting a role permanently. `asGrantor` leaves out the caller's own temporary roles. */
async function compute(requests: readonly AccessRequest[], caller: Caller): Promise<Computed[]> {
  if (requests.length === 0) return [];
  const grantor = await asGrantor(caller);
  const requesterIds = unique(requests.map(({ requesterId }) => requesterId));
  const accessByMember = await loadMemberAccess(caller, requesterIds, grantor.structure);
  return requests.map(({ roleId, requesterId }) => {
    const role = grantor.structure.roles.get(roleId);
    const requester = accessByMember.get(requesterId);
    const mayGrant = role && requester && mayGrantRoles(grantor, [role]) && !exceeds(requester, grantor);
    return { exceedsCaller: !mayGrant, roleIsOff: !role?.active, roleKey: role?.key ?? "", roleName: role?.name ?? "" };
  });
}

const REQUESTER = { requester: { select: { user: NAME } } };

export const accessRequest = resource(accessRequestPolicy, {
  path: "access-requests",
  item: accessRequestItem,
  include: REQUESTER,
  compute,
  show: (request, caller) => ({
    role: request.roleKey,
    roleName: request.roleName,
    status: statusOf(request, caller.now),
    requesterName: nameOf(request.requester?.user),
  }),
  label: ({ roleName, requester }) => `${roleName} for ${nameOf(requester?.user)}`,
  related: { ...REQUESTER, role: true },
  search: ({ role, reason }) => [role.key, role.name, reason],
  decidesAccess: {
    actions: {
      create: "logged",
      approve: "gives",
      reject: "logged",
      // Giving up one's own role is always safe, so it needs no step-up.
      delete: ({ caller, before }) =>
        before?.status === "approved" && before.requesterId !== caller.id ? "takes" : "logged",
    },
    fields: ({ requesterId, role: { key: role }, minutes, reason, status, until }, action) =>
      action === "create" ? { role, minutes, reason, status } : { requesterId, role, status, until },
    label: ({ role, requester }) => `${role.key} for ${requester.user.name}`,
    affects: "record",
  },
});

export const accessRequestRecords = accessRequest.records;
