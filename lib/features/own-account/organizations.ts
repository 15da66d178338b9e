import { type Caller, accountOf } from "@/lib/access";
import { recordAccessChange } from "@/lib/audit/events";
import { LIMITS } from "@/lib/base/limits";
import { conflict, invalid } from "@/lib/base/problem";
import { ACTIVE_MEMBER } from "@/lib/callers/members";
import { prisma, transaction } from "@/lib/db/prisma";
import type { Context } from "@/lib/resources";
import { builtInRoles } from "../roles/built-in";
import type { NewOrganization } from "./schema";

/** The organizations that the real person behind a request can open. */
export async function organizationsOf({ account }: Caller): Promise<NewOrganization[]> {
  if (account === null) return [];
  const mine = { memberships: { some: { userId: account.id, ...ACTIVE_MEMBER } } };
  return prisma().organization.findMany({
    where: account.superuser ? {} : mine,
    select: { slug: true, name: true },
    orderBy: { slug: "asc" },
    take: LIMITS.maxPageSize,
  });
}

/** Makes an organization with the built-in roles and the caller as its owner. */
export function createOrganization({ caller, input }: Context<NewOrganization>): Promise<void> {
  return transaction(async () => {
    const account = accountOf(caller);
    if (
      (await prisma().memberRole.count({ where: { userId: account.id, role: { key: "owner" } } })) >=
      LIMITS.organizationsPerUser
    ) {
      throw conflict(`One person may own ${LIMITS.organizationsPerUser} organizations.`);
    }
    if (await prisma().organization.count({ where: { slug: input.slug } }))
      throw invalid("slug", "This address is taken.");

    const { id: orgId } = await prisma().organization.create({
      data: { ...input, roles: { createMany: { data: builtInRoles() } } },
    });
    const owner = { role: { connect: { orgId_key: { orgId, key: "owner" } } } };
    await prisma().membership.create({ data: { orgId, userId: account.id, roles: { create: owner } } });
    await recordAccessChange(
      { ...caller, orgId },
      { action: "organization.create", target: orgId, label: input.name, after: { owner: account.name } },
    );
  });
}
