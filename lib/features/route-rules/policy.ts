import { all, allow, has, isAdmin, resource } from "@/lib/access";
import type { RouteRule } from "@/lib/db";

/** A rule binds everyone, and lifting one widens everyone's access, so a permission alone is not enough. */
export const routeRulePolicy = resource<RouteRule>("route rule", "route-rules").policy({
  actions: ["view", "create", "update", "delete"],
  rules: () => [
    allow("view", "role manager", has("role:manage")),
    allow(["create", "update", "delete"], "admin", all(has("role:manage"), isAdmin)),
  ],
});
