import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { prisma } from "./prisma";
import { type Caller, userPolicy } from "./user-policy";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  return id ? prisma.user.findUnique({ where: { id }, select: { id: true, role: true } }) : null;
}

export const { action } = createGuards({
  getCaller,
  prisma,
  policies: [userPolicy],
  // This runs in the write's transaction, so no change is stored without its row. Never log whole records.
  async afterWrite({ caller, model, before, after, prisma: tx }) {
    if (model !== "User" || !after || before?.role === after.role) return;
    const event = `changed the role of ${after.id} from ${before?.role ?? "none"} to ${after.role}`;
    await tx.auditEvent.create({ data: { actorId: caller?.id, event } });
  },
  // Only for those who are signed in, so that a stranger can't fill the disk.
  async onRefusal({ message }, caller) {
    if (caller) await prisma.auditEvent.create({ data: { actorId: caller.id, event: `was refused: ${message}` } });
  },
});
