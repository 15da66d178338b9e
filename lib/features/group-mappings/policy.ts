import {
  type Caller,
  adminOnlyTemporarily,
  all,
  allow,
  any,
  deny,
  described,
  has,
  isAdmin,
  notByTemporaryRole,
  onlyTemporarily,
  policy,
  routeLimitsFor,
} from "@/lib/access";
import { fact } from "@/lib/authz";

const byJwt = fact<Caller>("you are calling with a JWT", ({ via }) => via === "jwt");

/** A mapping gives a role to people whom nobody here chooses, so a permission alone is not enough. */
export const groupMappingPolicy = policy(
  "GroupMapping",
  {
    actions: ["view", "create", "delete"],
    // Losing the mapping would change the caller's own access, or that of someone who exceeds them.
    computed: ["holderExceedsCaller"],
    extraRules: routeLimitsFor("group-mappings"),
  },
  (mapping) => [
    allow(["view", "create", "delete"], "admin", all(has("member:manage"), isAdmin)),
    notByTemporaryRole(["create", "delete"], any(onlyTemporarily("member:manage"), adminOnlyTemporarily)),
    deny(
      "create",
      "no escalation",
      mapping.role.matches((role) => role.key.is("owner")),
    ).because("A group cannot give the owner role. Only an owner gives it, to one person at a time."),

    deny(["create", "delete"], "not by JWT", byJwt).because(
      "A JWT takes its roles from group mappings, so it cannot change them.",
    ),
    deny(
      "delete",
      "no escalation",
      described("it gives a role to you or to someone with more access than you", mapping.holderExceedsCaller.is(true)),
    ).because("Removing this mapping would change your own access, or a member whose access exceeds your own."),
  ],
);

export const mappedRolePolicy = policy("MappedRole", { actions: ["view"] }, (held) => [
  allow("view", "reader of the mapping", held.mapping.allows(groupMappingPolicy, "view")),
]);
