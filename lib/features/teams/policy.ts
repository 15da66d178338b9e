import {
  allow,
  deny,
  described,
  has,
  isMemberOrSuperuser,
  notByTemporaryRole,
  onlyTemporarily,
  policy,
  routeLimitsFor,
} from "@/lib/access";

/** The handler checks what a change would grant, so that its refusal can name it. */
export const teamPolicy = policy("Team", { version: "version", extraRules: routeLimitsFor("teams") }, (team) => [
  allow("view", "colleague", isMemberOrSuperuser),
  allow(["create", "update", "delete"], "member manager", has("member:manage")),
  notByTemporaryRole(["create", "update", "delete"], onlyTemporarily("member:manage")),
  deny("delete", "not empty", described("other teams are part of it", team.children.isNotEmpty()))
    .because("Other teams are part of this one. Move or delete them first.")
    .asConflict(),
]);

export const teamMemberPolicy = policy("TeamMember", { actions: ["view"] }, (place) => [
  allow("view", "reader of the team", place.team.allows(teamPolicy, "view")),
]);
