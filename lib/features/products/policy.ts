import { all, allow, deny, has, me, policy, routeLimitsFor } from "@/lib/access";

export const productPolicy = policy(
  "Product",
  {
    actions: ["view", "create", "update", "restore", "delete"],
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
