import { type Ability, AbilityBuilder } from "@casl/ability";
import { type PrismaQueryOf, type Subjects, accessibleBy, createPrismaAbility } from "@casl/prisma/runtime";
import type { Order, Prisma, PrismaClient, Product } from "@/lib/db/prisma";
import { type Caller, type Enforcer, PAGE, firstOrders } from "./workload";

type ShopAbility = Ability<[string, Subjects<{ Product: Product; Order: Order }>], PrismaQueryOf<Prisma.TypeMap>>;

function abilityOf({ id, orgId }: Caller): ShopAbility {
  const { can, build } = new AbilityBuilder<ShopAbility>(createPrismaAbility);
  const inView = { orgId, OR: [{ archived: false }, { creatorId: id }] };
  can("view", "Product", inView);
  can("update", "Product", { orgId, creatorId: id, archived: false });
  can("view", "Order", { orgId, placedById: id, product: { is: inView } });
  return build();
}

export function casl(prisma: PrismaClient): Enforcer {
  return {
    name: "CASL with @casl/prisma",
    list: (caller) =>
      prisma.product.findMany({ ...PAGE, where: accessibleBy(abilityOf(caller), "view").ofType("Product") }),
    listWithOrders: (caller, take) => {
      const viewable = accessibleBy(abilityOf(caller), "view");
      const where = viewable.ofType("Order");
      return prisma.product.findMany({
        ...PAGE,
        where: viewable.ofType("Product"),
        include: { orders: { ...firstOrders(take), where }, _count: { select: { orders: { where } } } },
      });
    },
    rename: (caller, id, name) =>
      prisma.product.update({
        where: { id, AND: accessibleBy(abilityOf(caller), "update").ofType("Product") },
        data: { name },
      }),
  };
}
