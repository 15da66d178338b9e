import { minutesAfter } from "@/lib/base/clock";
import { formatMinutes } from "@/lib/base/days";
import { LIMITS } from "@/lib/base/limits";
import { conflict, invalid } from "@/lib/base/problem";
import type { AccessRequest } from "@/lib/db/prisma";
import type { Context, Feature } from "@/lib/resources";
import { endRequests } from "@/lib/writes/cascades";
import { loadRoleLabels } from "../roles/labels";
import { roleNamePolicy } from "../roles/policy";
import { mailApprovers, mailRequester } from "./mail";
import { accessRequest } from "./resource";
import { accessRequestsQuery, newAccessRequest } from "./schema";
import { withStatus } from "./status";

export const accessRequests = {
  list: accessRequest.list({
    summary: "List one's own access requests, or everyone's with member:manage",
    input: accessRequestsQuery,
    where: ({ caller, input }) => input.status && withStatus(input.status, caller.now),
    searchComputed: async ({ caller }) => {
      const labelOf = await loadRoleLabels(caller);
      return {
        textsOf: (items) =>
          items.map((one) => [`${labelOf(one.role)} for ${formatMinutes(one.minutes)}`, one.requesterName, one.status]),
      };
    },
  }),
  read: accessRequest.read(),
  create: accessRequest.create(
    newAccessRequest,
    async ({ caller, input: { role: key, minutes, reason }, ...context }) => {
      const db = context.db.$using(roleNamePolicy);
      const role = await db.role.findFirst({ where: { key } });
      if (role === null) throw invalid("role", `There is no role "${key}".`);
      if (!role.active) throw invalid("role", `The role "${key}" is switched off, so it would give you nothing.`);
      const mine = { requesterId: caller.id, status: "pending" };
      if ((await db.accessRequest.count({ where: mine })) >= LIMITS.pendingRequestsPerMember) {
        throw conflict(`You can have ${LIMITS.pendingRequestsPerMember} pending requests. Withdraw one first.`);
      }
      const data = { ...mine, orgId: caller.orgId, roleId: role.id, minutes, reason, createdAt: caller.now };
      const request = await db.accessRequest.create({ data });
      await mailApprovers(caller, request, role.name ?? key);
      return request;
    },
  ),
  // The record stays, to show what was held and when.
  delete: accessRequest.delete(
    async (context) => {
      const { requesterId, roleId, status } = context.record;
      const { id, now } = context.caller;
      if (status === "pending") {
        return save(
          context,
          "delete",
          requesterId === id ? { status: "withdrawn" } : { status: "rejected", decidedById: id },
        );
      }
      await save(context, "delete", { status: "ended", until: now });
      // The member may hold the same role through another request too.
      return endRequests(context.caller, { requesterId, roleId, status: "approved" });
    },
    { summary: "Withdraw an access request, or end its role early" },
  ),
  // The minutes count from now. Only the end time is stored, so no job has to run when the role expires.
  approve: accessRequest.action(
    "approve",
    (context) => {
      const until = minutesAfter(context.caller.now, context.record.minutes);
      return save(context, "approve", { status: "approved", until, decidedById: context.caller.id });
    },
    { summary: "Approve an access request, which starts its time" },
  ),
  reject: accessRequest.action(
    "reject",
    (context) => save(context, "reject", { status: "rejected", decidedById: context.caller.id }),
    {
      summary: "Reject an access request",
    },
  ),
};

/** Stores a decision, and tells the requester if it was someone else's. */
async function save(
  { db, caller, id, record }: Context & { record: AccessRequest & { roleName: string } },
  action: "approve" | "reject" | "delete",
  data: Pick<AccessRequest, "status"> & Partial<Pick<AccessRequest, "until" | "decidedById">>,
): Promise<AccessRequest> {
  const saved = await db.accessRequest.update({ action, where: { id }, data });
  if (record.requesterId !== caller.id) await mailRequester(caller, record, record.roleName, data.status);
  return saved;
}

export const accessRequestsFeature: Feature = {
  api: Object.values(accessRequests),
  pages: {
    "access-requests": accessRequests.list,
    "access-requests/new": accessRequests.create,
    "access-requests/[id]": accessRequests.read,
  },
};
