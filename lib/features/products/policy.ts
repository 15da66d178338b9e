import { all, allow, deny, has, me, resource } from "@/lib/access";
import type { Product } from "@/lib/db";

// #region product-policy
export const productPolicy = resource<Product>("product", "products", { restore: "PATCH products/[id]" }).policy({
  actions: ["view", "create", "update", "restore", "delete"],
  columns: { creatorId: "required", categoryId: "nullable", archived: "required" },
  rules: (row) => [
    allow("view", "catalogue reader", has("product:view")),
    allow("create", "contributor", has("product:create")),
    allow(["update", "restore"], "creator", all(has("product:edit:own"), row.creatorId.is(me.id))),
    allow(
      ["update", "restore"],
      "category editor",
      all(has("product:edit:category"), row.categoryId.in(me.categoryIds)),
    ),
    allow(["update", "restore"], "catalogue editor", has("product:edit:any")),
    allow("delete", "catalogue admin", has("product:delete")),
    deny("update", "archived", row.archived.is(true)).because("An archived product can only be restored or deleted."),
    deny("restore", "not archived", row.archived.is(false)).because("This product is not archived.").asConflict(),
  ],
});
// #endregion
