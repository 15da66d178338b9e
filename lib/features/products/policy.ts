import { type Caller, all, allow, deny, has, me, policy, routeLimitsFor, withoutTemporaryRoles } from "@/lib/access";
import type { Product } from "@/lib/db/prisma";

export const productPolicy = policy(
  "Product",
  {
    actions: ["view", "create", "update", "restore", "delete"],
    version: "version",
    extraRules: routeLimitsFor("products", { restore: "PATCH products/[id]" }),
  },
  (product) => [
    allow("view", "catalogue reader", has("product:view")),
    allow("create", "contributor", all(has("product:create"), product.creatorId.is(me.id))),
    allow(["update", "restore"], "creator", all(has("product:edit:own"), product.creatorId.is(me.id))),
    allow(
      ["update", "restore"],
      "category editor",
      all(has("product:edit:category"), product.categoryId.in(me.categoryIds)),
    ),
    allow(["update", "restore"], "catalogue editor", has("product:edit:any")),
    allow("delete", "catalogue admin", has("product:delete")),
    deny("update", "archived", product.archived.is(true))
      .because("An archived product can only be restored or deleted.")
      .beforeOnly(),
    deny("restore", "not archived", product.archived.is(false))
      .because("This product is not archived.")
      .asConflict()
      .beforeOnly(),
  ],
);

/** Whether the caller could edit this product with no temporary role, and so change its category and age limit. */
export function mayChangeAccessTo(caller: Caller, product: Product): boolean {
  return productPolicy.for(withoutTemporaryRoles(caller)).can("update", product);
}

/** Whether the caller could put this product outside the categories that they hold. */
export function mayLeaveCategory(caller: Caller, product: Product): boolean {
  return mayChangeAccessTo(caller, { ...product, categoryId: null });
}
