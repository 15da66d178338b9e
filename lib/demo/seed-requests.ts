import { minutesAfter } from "@/lib/base/clock";
import { daysFromNow } from "@/lib/base/days";
import { searchText } from "@/lib/base/search";
import { prisma } from "@/lib/db/prisma";
import { ACCESS_REQUESTS, type DemoRequest, accessRequestId } from "./access-requests";
import { entriesOf } from "./ids";
import { orgId, userId } from "./personas";

export async function seedAccessRequests(): Promise<void> {
  for (const [key, request] of entriesOf<keyof typeof ACCESS_REQUESTS, DemoRequest>(ACCESS_REQUESTS)) {
    const { org, by, minutes, reason, status, decidedBy, daysAgo } = request;
    const role = await prisma().role.findUniqueOrThrow({
      where: { orgId_key: { orgId: orgId[org], key: request.role } },
    });
    const createdAt = daysFromNow(-daysAgo);
    await prisma().accessRequest.create({
      data: {
        ...{ id: accessRequestId[key], orgId: orgId[org], requesterId: userId[by], roleId: role.id },
        ...{ minutes, reason, status, createdAt, search: searchText(role.key, role.name, reason) },
        decidedById: decidedBy && userId[decidedBy],
        until: status === "approved" ? minutesAfter(createdAt, minutes) : null,
      },
    });
  }
}
