import type { Prisma, PrismaClient } from "@/lib/db/prisma";
import { type Caller, type Enforcer, PAGE, firstOrders } from "./workload";

function inView({ id, orgId }: Caller): Prisma.ProductWhereInput {
  return { orgId, OR: [{ archived: false }, { creatorId: id }] };
}

export function byHand(prisma: PrismaClient): Enforcer {
  return {
    name: "a hand-written filter",
    list: (caller) => prisma.product.findMany({ ...PAGE, where: inView(caller) }),
    listWithOrders: (caller, take) => {
      // The list's own filter has already shown that each order's product is in view.
      const where = { orgId: caller.orgId, placedById: caller.id };
      return prisma.product.findMany({
        ...PAGE,
        where: inView(caller),
        include: { orders: { ...firstOrders(take), where }, _count: { select: { orders: { where } } } },
      });
    },
    rename: (caller, id, name) =>
      prisma.product.update({
        where: { id, orgId: caller.orgId, creatorId: caller.id, archived: false },
        data: { name },
      }),
    reorder: (caller, id, quantity) =>
      prisma.order.update({
        where: { id, orgId: caller.orgId, placedById: caller.id, product: inView(caller) },
        data: { quantity },
      }),
  };
}
