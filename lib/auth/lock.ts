import { type Organization, db } from "@/lib/db";

/**
 * Takes the lock that serializes the organization's writes. An increment tells waiting writes that access has changed.
 */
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
