import { allow, has, resource } from "@/lib/access";
import type { Category } from "@/lib/db";

export const categoryPolicy = resource<Category>("category", "categories").policy({
  actions: ["view", "create", "update", "delete"],
  rules: () => [
    allow("view", "catalogue reader", has("product:view")),
    allow(["create", "update", "delete"], "catalogue editor", has("product:edit:any")),
  ],
});
