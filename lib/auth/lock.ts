import { type Organization, db } from "@/lib/db";

/** Waits for the organization's other writes, as they do for each other. An increment tells them that access changed. */
export function lockOrganization(
  orgId: string,
  increment: 0 | 1,
): Promise<Pick<Organization, "plan" | "accessVersion">> {
  return db().organization.update({
    where: { id: orgId },
    data: { accessVersion: { increment } },
    select: { plan: true, accessVersion: true },
  });
}
