import {
  allow,
  any,
  deny,
  described,
  has,
  isMemberOrSuperuser,
  needsFeature,
  notByTemporaryRole,
  onlyTemporarily,
  policy,
  routeLimitsFor,
} from "@/lib/access";

const COMPUTED = [
  // The role, or one that it includes, gives something that the caller lacks.
  "exceedsCaller",
  // Losing it would change the caller's own access, or that of a member or an invitation that exceeds them.
  "holderExceedsCaller",
  "inRouteRules",
] as const;

export const rolePolicy = policy(
  "Role",
  { computed: COMPUTED, version: "version", extraRules: routeLimitsFor("roles") },
  (role) => [
    allow("view", "administrator", any(has("role:manage"), has("member:manage"))),
    allow(["create", "update", "delete"], "role manager", has("role:manage")),
    notByTemporaryRole(["create", "update", "delete"], onlyTemporarily("role:manage")),
    // Roles that were made on a larger plan still work, and can still be edited and deleted.
    needsFeature("create", "customRoles", has("role:manage")),
    deny("update", "owner role", role.key.is("owner")).because("The owner role cannot be edited or switched off."),
    deny("delete", "built in", role.builtIn.is(true)).because(
      "A built-in role cannot be deleted. Switch it off instead.",
    ),
    deny(
      ["update", "delete"],
      "no escalation",
      described("it has permissions that you lack", role.exceedsCaller.is(true)),
    ).because("This role has permissions that you lack."),
    deny(
      "delete",
      "no escalation",
      described("you hold it, or someone with more access than you does", role.holderExceedsCaller.is(true)),
    ).because(
      "Deleting this role would change your own access, or a member or an invitation whose access exceeds your own.",
    ),
    // Mappings have a stricter rule than roles, so they do not go with one.
    deny("delete", "in use", described("a group mapping gives it", role.mappings.isNotEmpty()))
      .because("A group mapping gives this role. Remove that mapping first.")
      .asConflict(),
    deny("delete", "in use", described("a team holds it", role.teams.isNotEmpty()))
      .because("A team holds this role. Take it from that team first.")
      .asConflict(),
    deny("delete", "in use", described("another role includes it", role.includedIn.isNotEmpty()))
      .because("Another role includes this one. Change that role first.")
      .asConflict(),
    // Otherwise a new role with the same key would inherit the rule.
    deny("delete", "in use", described("a route rule names it", role.inRouteRules.is(true)))
      .because("A route rule names this role. Change that rule first.")
      .asConflict(),
  ],
);

/** To ask for a role, a member needs its name. Only administrators see what it allows. */
export const roleNamePolicy = policy("Role", { type: "role name", actions: ["view"] }, () => [
  allow("view", "colleague", isMemberOrSuperuser).on("key", "name", "active"),
]);
