import { allow, any, deny, has, resource } from "@/lib/access";
import type { Role } from "@/lib/db";

/** Computed on loading. */
interface Circumstances {
  /** The role has a permission that the caller lacks. */
  readonly beyondYou: boolean;
  /** Losing it would change the caller's own access, or that of a member or an invitation that exceeds them. */
  readonly heldBeyondYou: boolean;
  readonly inRouteRules: boolean;
  readonly inGroupMappings: boolean;
}

export const rolePolicy = resource<Role & Circumstances>("role", "roles").policy({
  actions: ["view", "create", "update", "delete"],
  columns: {
    key: "required",
    builtIn: "required",
    beyondYou: "required",
    heldBeyondYou: "required",
    inRouteRules: "required",
    inGroupMappings: "required",
  },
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
    deny("delete", "no escalation", row.heldBeyondYou.is(true)).because(
      "Deleting this role would change your own access, or a member or an invitation whose access exceeds your own.",
    ),
    // Mappings have a stricter rule than roles, so they do not go with one.
    deny("delete", "in use", row.inGroupMappings.is(true))
      .because("A group mapping gives this role. Remove that mapping first.")
      .asConflict(),
    // Otherwise a new role with the same key would inherit the rule.
    deny("delete", "in use", row.inRouteRules.is(true))
      .because("A route rule names this role. Change that rule first.")
      .asConflict(),
  ],
});
