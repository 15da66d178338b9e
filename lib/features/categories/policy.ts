import { allow, deny, has, policy, routeLimitsFor } from "@/lib/access";

export const categoryPolicy = policy(
  "Category",
  { version: "version", extraRules: routeLimitsFor("categories") },
  (category) => [
    allow("view", "catalogue reader", has("product:view")),
    allow(["create", "update", "delete"], "catalogue editor", has("product:edit:any")),
    deny("delete", "in use", category.products.isNotEmpty())
      .because("This category still has products. Move or delete them first.")
      .asConflict(),
  ],
);
