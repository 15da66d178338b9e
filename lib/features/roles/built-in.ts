import { BUILT_IN_ROLES } from "@/lib/access/roles";
import { searchText } from "@/lib/base/search";
import { type Prisma, prisma } from "@/lib/db/prisma";

/** The rows of a new organization's roles. */
export function builtInRoles(): Omit<Prisma.RoleCreateManyInput, "orgId">[] {
  return Object.entries(BUILT_IN_ROLES).map(([key, { name, permissions }]) => ({
    key,
    name,
    permissions: permissions.join(" "),
    builtIn: true,
    search: searchText(key, name),
  }));
}

/**
 * Gives the owner role any permission that was added to the code. Nobody can edit that role or grant a permission that
 * they lack, so a new permission would otherwise never reach an existing organization.
 */
export async function completeOwnerRoles(): Promise<void> {
  const permissions = BUILT_IN_ROLES.owner.permissions.join(" ");
  await prisma().role.updateMany({
    where: { key: "owner", builtIn: true, NOT: { permissions } },
    data: { permissions, version: { increment: 1 } },
  });
}
