import { allow, deny, has, resource } from "@/lib/access";
import type { Category, Product } from "@/lib/db";

export const categoryPolicy = resource<Category & { products: Product[] }>("category", "categories").policy({
  actions: ["view", "create", "update", "delete"],
  columns: { products: { many: {} } },
  rules: (row) => [
    allow("view", "catalogue reader", has("product:view")),
    allow(["create", "update", "delete"], "catalogue editor", has("product:edit:any")),
    deny("delete", "in use", row.products.isNotEmpty())
      .because("This category still has products. Move or delete them first.")
      .asConflict(),
  ],
});
