import { all, allow, attribute, createAuthz } from "@/lib/authz";
import { type ScopedClient, createScope } from "@/lib/authz-prisma";
import { schema } from "@/lib/db/generated/authz/schema";
import type { Prisma, PrismaClient } from "@/lib/db/prisma";
import { CALLER, type Caller, PRODUCTS } from "./workload";

// Besides the rules in workload.ts, you may create a product in your own name, and place an order in your own name for
// a product that you may view.

const myId = attribute("you", (caller: Caller) => caller.id);
const myOrg = attribute("your organization", (caller: Caller) => caller.orgId);
const authz = createAuthz<Caller, "orgId">({ tenant: { column: "orgId", is: myOrg } }).withSchema(schema);

const users = authz.policy("User", { tenant: false }, (user) => [allow("view", "yourself", user.id.is(myId))]);
const products = authz.policy("Product", (product) => [
  allow("view", "on sale", product.archived.is(false)),
  allow(["view", "create"], "creator", product.creatorId.is(myId)),
]);
const orders = authz.policy("Order", (order) => [
  allow(["view", "create"], "buyer", all(order.placedById.is(myId), order.product.allows(products, "view"))),
]);
const policies = [users, products, orders] as const;

/** Gives a new client for each call, as each request gets one. */
export function scopeFor(prisma: PrismaClient): () => ScopedClient<PrismaClient, typeof policies> {
  const scope = createScope({ prisma, policies });
  return () => scope({ ...CALLER });
}

export const VISIBLE = PRODUCTS.filter(({ orgId, archived }) => orgId === CALLER.orgId && !archived).map(
  ({ id }) => id,
);

const ORDER = {
  orgId: CALLER.orgId,
  placedById: CALLER.id,
  productName: "New",
  priceCents: 1,
  ageRestricted: false,
  quantity: 1,
  search: "",
};

export function ordersOf(count: number): { data: Prisma.OrderCreateManyInput[] } {
  return { data: Array.from({ length: count }, () => ({ ...ORDER, productId: VISIBLE[0] })) };
}

const PRODUCT = { orgId: CALLER.orgId, creatorId: CALLER.id, name: "New", priceCents: 1, search: "" };

export const WITH_TEN_ORDERS = { data: { ...PRODUCT, orders: { create: Array.from({ length: 10 }, () => ORDER) } } };
