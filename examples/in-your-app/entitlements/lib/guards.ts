import { auth } from "./auth";
import { type CallerRequest, Problem, createGuards, missing } from "./authz-next";
import { prisma } from "./prisma";
import { type Caller, projectPolicy } from "./project-policy";

async function getCaller(_headers: Headers, { params }: CallerRequest): Promise<Caller> {
  const id = (await auth())?.user?.id;
  if (!id) return null;
  // The browser chooses the organization, so look up the membership. Prisma would ignore an undefined id.
  const member =
    params.org &&
    (await prisma.membership.findFirst({ where: { orgId: params.org, userId: id }, include: { org: true } }));
  if (!member) throw missing();
  return { orgId: member.orgId, plan: member.org.plan };
}

export const { action, route } = createGuards({
  getCaller,
  prisma,
  policies: [projectPolicy],
  // This runs in the write's transaction, however the project was created, and counts hidden projects too.
  async afterWrite({ model, before, after, prisma: tx }) {
    if (model !== "Project" || before || !after) return;
    // Writing the organization's row locks it, so two requests can't both take the last place.
    const { id: orgId, plan } = await tx.org.update({ where: { id: after.orgId }, data: { id: after.orgId } });
    const isOver = (await tx.project.count({ where: { orgId } })) > (plan === "team" ? 100 : 3);
    if (isOver) throw new Problem(403, "Your plan has no room for another project.", { rule: "plan" });
  },
});
