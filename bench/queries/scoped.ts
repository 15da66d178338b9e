import { all, allow, attribute, createAuthz, deny } from "@/lib/authz";
import { createScope } from "@/lib/authz-prisma";
import { schema } from "@/lib/db/generated/authz/schema";
import type { PrismaClient } from "@/lib/db/prisma";
import { type Caller, type Enforcer, PAGE, firstOrders } from "./workload";

const myId = attribute("you", (caller: Caller) => caller.id);
const myOrg = attribute("your organization", (caller: Caller) => caller.orgId);
const authz = createAuthz<Caller, "orgId">({ tenant: { column: "orgId", is: myOrg } }).withSchema(schema);

const productPolicy = authz.policy("Product", (product) => [
  allow("view", "on sale", product.archived.is(false)),
  allow(["view", "update"], "creator", product.creatorId.is(myId)),
  deny("update", "archived", product.archived.is(true)),
]);

const orderPolicy = authz.policy("Order", (order) => [
  allow(["view", "update"], "buyer", all(order.placedById.is(myId), order.product.allows(productPolicy, "view"))),
]);

export function scopedClient(prisma: PrismaClient): Enforcer {
  const scope = createScope({ prisma, policies: [productPolicy, orderPolicy] });
  return {
    name: "the scoped client",
    list: (caller) => scope(caller).product.findMany(PAGE),
    listWithOrders: (caller, take) =>
      scope(caller).product.findMany({
        ...PAGE,
        include: { orders: firstOrders(take), _count: { select: { orders: true } } },
      }),
    rename: (caller, id, name) => scope(caller).product.update({ where: { id }, data: { name } }),
    reorder: (caller, id, quantity) => scope(caller).order.update({ where: { id }, data: { quantity } }),
  };
}
