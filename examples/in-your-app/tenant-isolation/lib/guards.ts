import { auth } from "./auth";
import { type CallerRequest, createGuards, missing } from "./authz-next";
import { prisma } from "./prisma";
import { type Caller, projectPolicy } from "./project-policy";

async function getCaller(_headers: Headers, { params }: CallerRequest): Promise<Caller> {
  const id = (await auth())?.user?.id;
  if (!id) return null;
  // The browser chooses the organization, so look up the membership. Prisma would ignore an undefined id.
  const member = params.org && (await prisma.membership.findFirst({ where: { orgId: params.org, userId: id } }));
  if (!member) throw missing();
  return member;
}

export const { route } = createGuards({ getCaller, prisma, policies: [projectPolicy] });
