import { allow, any, deny, has, resource } from "@/lib/access";
import type { Role } from "@/lib/db";

/** Computed on loading. `beyondYou`: the role has a permission that the caller lacks. */
export const rolePolicy = resource<Role & { beyondYou: boolean; inRouteRules: boolean }>("role", "roles").policy({
  actions: ["view", "create", "update", "delete"],
  columns: { key: "required", builtIn: "required", beyondYou: "required", inRouteRules: "required" },
  rules: (row) => [
    allow("view", "administrator", any(has("role:manage"), has("member:manage"))),
    allow(["create", "update", "delete"], "role manager", has("role:manage")),
    deny("update", "owner role", row.key.is("owner")).because("The owner role cannot be edited or switched off."),
    deny("delete", "built in", row.builtIn.is(true)).because(
      "A built-in role cannot be deleted. Switch it off instead.",
    ),
    deny(["update", "delete"], "no escalation", row.beyondYou.is(true)).because(
      "This role has permissions that you lack.",
    ),
    // Otherwise a new role with the same key would inherit the rule.
    deny("delete", "in use", row.inRouteRules.is(true))
      .because("A route rule names this role. Change that rule first.")
      .asConflict(),
  ],
});
