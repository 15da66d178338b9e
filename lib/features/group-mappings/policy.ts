import { type Subject, all, allow, deny, has, isAdmin, resource } from "@/lib/access";
import { fact } from "@/lib/authz";
import type { GroupMapping, Role } from "@/lib/db";

const byJwt = fact<Subject>("you are calling with a JWT", ({ via }) => via === "jwt");

/** `heldBeyondYou` is computed on loading: losing it would change the caller, or someone who exceeds them. */
type Mapping = GroupMapping & { role: Role; heldBeyondYou: boolean };

/** A mapping gives a role to people whom nobody here chooses, so a permission alone is not enough. */
export const groupMappingPolicy = resource<Mapping>("group mapping", "group-mappings").policy({
  actions: ["view", "create", "delete"],
  columns: { role: { one: { key: "required" } }, heldBeyondYou: "required" },
  rules: (row) => [
    allow(["view", "create", "delete"], "admin", all(has("member:manage"), isAdmin)),
    deny(
      "create",
      "no escalation",
      row.role.matches((role) => role.key.is("owner")),
    ).because("A group cannot give the owner role. Only an owner gives it, to one person at a time."),

    deny(["create", "delete"], "not by JWT", byJwt).because(
      "A JWT takes its roles from group mappings, so it cannot change them.",
    ),
    deny("delete", "no escalation", row.heldBeyondYou.is(true)).because(
      "Removing this mapping would change your own access, or a member whose access exceeds your own.",
    ),
  ],
});
