import {
  adminOnlyTemporarily,
  all,
  allow,
  any,
  has,
  isAdmin,
  notByTemporaryRole,
  onlyTemporarily,
  policy,
  routeLimitsFor,
} from "@/lib/access";

/** A rule binds everyone, and lifting one widens everyone's access, so a permission alone is not enough. */
export const routeRulePolicy = policy(
  "RouteRule",
  { version: "version", extraRules: routeLimitsFor("route-rules") },
  () => [
    allow("view", "role manager", has("role:manage")),
    allow(["create", "update", "delete"], "admin", all(has("role:manage"), isAdmin)),
    notByTemporaryRole(["create", "update", "delete"], any(onlyTemporarily("role:manage"), adminOnlyTemporarily)),
  ],
);
